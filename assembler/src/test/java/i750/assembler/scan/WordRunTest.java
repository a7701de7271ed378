package i750.assembler.scan;

import static i750.assembler.scan.Dumps.going;
import static i750.assembler.scan.Dumps.line;
import static i750.assembler.scan.Dumps.stretch;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WordRunTest {
    @Test
    void aBranchReachesBothWordsOfItsPairAndAConstantIsNoCondition() {
        long nop = going(0, 9);
        assertThat(stretch(nop, going(line("if zero goto x"), 3), nop, nop, nop).reached(1, 5, 1))
                .isEqualTo(2);
        assertThat(stretch(nop, going(line("r1 = 300"), 3), nop, nop, nop).reached(1, 5, 1))
                .isEqualTo(1);
        assertThat(stretch(nop, going(line("r1 = r2"), 3), nop, nop, nop).reached(1, 5, 1))
                .isEqualTo(1);
    }

    @Test
    void jumpsAreMeasuredFromWhereAddressZeroIs() {
        WordRun stretch = stretch(9, 9, 1, 2, 0, 4);
        assertThat(IntStream.range(2, 6).map(i -> stretch.distance(i, 2))).containsExactly(1, 1, -2, 1);
        assertThat(IntStream.range(0, 6).map(stretch::inStepWith)).containsExactly(1, 1, 3, 3, 1, 3);
        assertThat(stretch.falling(new Reading(2, 5, 2, 0))).isEqualTo(2);
    }

    @Test
    void samenessLeavesOutZeroBytesAndTheLowest() {
        WordRun stretch = stretch(0x11_22_00_00_33_44L, 0x11_99_00_88_33_44L, 0x11_22_00_00_33_55L, 7);
        assertThat(stretch.sameness(0, 2, 1)).isEqualTo(0.5);
        assertThat(stretch.sameness(0, 3, 2)).isEqualTo(1);
        assertThat(stretch.sameness(2, 4, 1)).as("nothing to compare").isEqualTo(1);
    }
}
