package i750.isa.image;

import static java.util.function.UnaryOperator.identity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.common.text.Span;
import i750.isa.Format;
import i750.isa.Operand;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class DebugFileTest {
    private static final Image IMAGE = new Image(Format.PB, 0, List.of());
    private static final Origin ORIGIN = new Origin(new Span("a.uc", 2, 1, 4, "nop"));

    private static DebugInfo.Symbol symbol(String name, long value, boolean global) {
        return new DebugInfo.Symbol(name, DebugInfo.Kind.CODE, value, 0, global, List.of(511), ORIGIN);
    }

    private static byte[] file(DebugInfo debug) {
        return DebugFile.write(new Program(IMAGE, debug), identity());
    }

    private static DebugInfo read(byte[] file) {
        return DebugFile.read("x", file, IMAGE, identity());
    }

    private static DebugInfo withOverlays(int count) {
        return new DebugInfo(
                List.of(new DebugInfo.Word(count, 511, true, ORIGIN)),
                List.of(symbol("x", -5, true)),
                List.of(new DebugInfo.Alias("sum", Operand.R4, ORIGIN)),
                Collections.nCopies(count, "o"),
                List.of());
    }

    @Test
    void overlaysGoUpToTheLimit() {
        assertThat(read(file(withOverlays(1000)))).isEqualTo(withOverlays(1000));
        assertThatThrownBy(() -> read(file(withOverlays(1001)))).hasMessageContaining("too many overlays");
    }

    @Test
    void nothingMayFollowTheEnd() {
        byte[] file = file(DebugInfo.NONE);
        byte[] longer = Envelope.DEBUG.seal(Arrays.copyOfRange(file, 6, file.length - 3));
        assertThatThrownBy(() -> read(longer)).hasMessageContaining("goes on after its end");
    }

    @Test
    void aNameMeansTheGlobalSymbolOrElseTheFirst() {
        DebugInfo debug = new DebugInfo(
                List.of(),
                List.of(symbol("x", 1, false), symbol("y", 2, false), symbol("x", 3, true), symbol("y", 4, false)),
                List.of(),
                List.of(),
                List.of());
        assertThat(debug.symbol("x").map(DebugInfo.Symbol::value)).contains(3L);
        assertThat(debug.symbol("y").map(DebugInfo.Symbol::value)).contains(2L);
        assertThat(debug.symbol("z")).isEmpty();
    }

    @Test
    void aFileIsRefusedIfItIsChangedOrMadeForAnotherImage() {
        byte[] file = file(DebugInfo.NONE);
        Image other = new Image(Format.PB, 1, List.of());
        assertThatThrownBy(() -> DebugFile.read("x", file, other, identity())).hasMessageContaining("another build");
        file[file.length - 1]++;
        assertThatThrownBy(() -> read(file)).hasMessageContaining("checksum");
    }
}
