package i750.isa.image;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.text.Span;
import i750.isa.image.DebugInfo.Kind;
import i750.isa.image.DebugInfo.Symbol;
import i750.isa.image.DebugInfo.Word;
import java.util.List;
import org.junit.jupiter.api.Test;

class DebugInfoTest {
    private static final Origin HERE = new Origin(Span.wholeFile("p.uc"));

    private static final List<Word> WORDS = List.of(
            new Word(0, 0, false, HERE),
            new Word(1, 4, true, HERE),
            new Word(2, 5, true, HERE),
            new Word(1, 1, false, HERE),
            new Word(0, 2, true, HERE),
            new Word(2, 4, false, HERE),
            new Word(2, 1, false, HERE),
            new Word(0, 3, true, HERE));

    private static List<Word> places(Kind kind, int overlay, int value) {
        Symbol symbol = new Symbol("x", kind, value, overlay, false, List.of(), HERE);
        return new DebugInfo(WORDS, List.of(symbol), List.of(), List.of("one", "two"), List.of()).places(symbol);
    }

    @Test
    void aLabelsPlacesAreItsWordAndTheCopiesInEveryPart() {
        assertThat(places(Kind.CODE, 0, 0)).isEqualTo(WORDS.subList(0, 3));
        assertThat(places(Kind.CODE, 1, 1)).isEqualTo(WORDS.subList(3, 5));
        assertThat(places(Kind.CODE, 2, 4)).isEqualTo(WORDS.subList(5, 6));
        assertThat(places(Kind.CODE, 2, 1)).isEqualTo(WORDS.subList(6, 8));
    }

    @Test
    void whatLabelsNoWordHasNoPlaces() {
        assertThat(places(Kind.DATA, 0, 0)).isEmpty();
        assertThat(places(Kind.CODE, 0, 9)).isEmpty();
    }
}
