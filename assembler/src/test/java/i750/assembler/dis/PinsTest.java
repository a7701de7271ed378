package i750.assembler.dis;

import static org.assertj.core.api.Assertions.assertThat;

import i750.assembler.Assembler;
import i750.common.text.Source;
import java.util.BitSet;
import org.junit.jupiter.api.Test;

/** The first guess at the pins. That the final ones put every word back is tested with the linker. */
class PinsTest {
    /** The lines to pin, of words at these addresses. A slash starts an overlay. */
    private static BitSet guess(String addresses, BitSet kept) {
        String source = addresses.replaceAll("(\\d+) ?", ".org $1\nnop\n").replace("/ ", ".overlay o\n");
        return Pins.outOfOrder(
                Assembler.assemble(new Source("x.uc", source)).objectOrThrow().code(), kept);
    }

    @Test
    void theWordsOutsideTheLongestRisingSeriesArePinned() {
        assertThat(guess("0 2 40 4 6 8", new BitSet())).hasToString("{2}");
        assertThat(guess("40 2 4 6 0", new BitSet())).hasToString("{0, 4}");
        assertThat(guess("2 4 6 0 8", new BitSet())).hasToString("{3}");
    }

    @Test
    void theWordsOfAPairMayComeInEitherOrder() {
        assertThat(guess("0 3 2 4", new BitSet())).hasToString("{}");
    }

    @Test
    void eachOverlayRisesByItself() {
        assertThat(guess("20 22 24 / 2 30 4 6", new BitSet())).hasToString("{4}");
    }

    @Test
    void linesThatAreKeptStayPinned() {
        assertThat(guess("0 2 4", BitSet.valueOf(new long[] {1 << 1}))).hasToString("{1}");
    }
}
