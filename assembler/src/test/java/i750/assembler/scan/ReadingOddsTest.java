package i750.assembler.scan;

import static i750.assembler.scan.Dumps.RESERVED;
import static i750.assembler.scan.Dumps.falling;
import static i750.assembler.scan.Dumps.going;
import static i750.assembler.scan.Dumps.joined;
import static i750.assembler.scan.Dumps.junk;
import static i750.assembler.scan.Dumps.stretch;
import static i750.assembler.scan.Dumps.varied;
import static i750.assembler.scan.Dumps.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

/** In a program of 64 of the 512 words, each kind of jump is this much likelier than by chance. */
class ReadingOddsTest {
    private static final double OUTSIDE = 0.03;
    private static final double INSIDE = OUTSIDE + 0.37 * 512 / 64;
    private static final double NEAR = INSIDE + 0.2 * 512 / 9;
    private static final double FALLS = NEAR + 0.4 * 512;

    private static double bits(double odds) {
        return Math.log(odds) / Math.log(2);
    }

    /** The program stands after ten other words, with {@code word} at its address 20. */
    private static ReadingOdds with(long word) {
        long[] program = falling(64, 0);
        program[20] = word;
        return new ReadingOdds(stretch(joined(junk(10), program, junk(10))));
    }

    private static void assertGives(long word, double bits) {
        double others = 62 * (1.3 + bits(FALLS)) + 1.3 + bits(INSIDE);
        assertThat(with(word).byDistance(10, 74, 10).score() - others).isCloseTo(bits, within(1e-9));
    }

    @Test
    void aWordCountsByHowFarItJumps() {
        assertGives(going(varied(0), 21), 1.3 + bits(FALLS));
        for (int next : List.of(16, 20, 24)) {
            assertGives(going(varied(0), next), 1.3 + bits(NEAR));
        }
        for (int next : List.of(0, 15, 25, 63)) {
            assertGives(going(varied(0), next), 1.3 + bits(INSIDE));
        }
        assertGives(going(varied(0), 64), 1.3 + bits(OUTSIDE));
    }

    @Test
    void aGapCostsLittleAndAnImplausibleWordGainsNothingByFallingThrough() {
        assertGives(0, -0.5);
        assertGives(going(RESERVED, 21), -6 + bits(INSIDE));
        assertGives(RESERVED, -6 + bits(OUTSIDE));
    }

    @Test
    void aLoadAddressCostsTheNineBitsThatGuessIt() {
        double atZero =
                new ReadingOdds(stretch(falling(64, 0))).byDistance(0, 64, 0).score();
        assertThat(new ReadingOdds(stretch(falling(64, 100)))
                        .byDistance(0, 64, -100)
                        .score())
                .isCloseTo(atZero - 9, within(1e-9));
    }

    @Test
    void byReachEveryJumpInsideCountsAlikeAndAWordLeftOutCounts() {
        double all = 64 * (1.3 + bits(512 / 64.0));
        assertThat(with(going(varied(0), 21)).byReach(10, 74, 10).score()).isCloseTo(all, within(1e-9));
        assertThat(with(going(varied(0), 50)).byReach(10, 74, 10).score()).isCloseTo(all - 3, within(1e-9));
    }

    @Test
    void sixteenWordsThatAllJumpEquallyFarBelongToANeighbour() {
        assertThat(new ReadingOdds(stretch(words(16, i -> i + 5)))
                        .byDistance(0, 16, 0)
                        .score())
                .isEqualTo(-16);
        assertThat(new ReadingOdds(stretch(words(15, i -> i + 5)))
                        .byDistance(0, 15, 0)
                        .score())
                .isPositive();
        assertThat(new ReadingOdds(stretch(words(16, i -> i + 4)))
                        .byDistance(0, 16, 0)
                        .score())
                .isPositive();
    }

    @Test
    void theRoughRangeLeavesOutWhatCountsAgainstIt() {
        Reading fit = with(RESERVED).rough(0, 84, 10);
        assertThat(List.of(fit.start(), fit.end())).containsExactly(10, 74);
        WordRun loadedHigher = stretch(joined(junk(10), falling(64, 30)));
        assertThat(new ReadingOdds(loadedHigher).rough(0, 74, -20).start()).isEqualTo(10);
    }

    @Test
    void roughlyAJumpOfUpTo64WordsIsInside() {
        assertThat(new ReadingOdds(stretch(going(varied(0), 64))).rough(0, 1, 0).size())
                .isEqualTo(1);
        assertThat(new ReadingOdds(stretch(going(varied(0), 65))).rough(0, 1, 0).size())
                .isZero();
    }
}
