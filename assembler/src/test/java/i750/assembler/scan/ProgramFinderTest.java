package i750.assembler.scan;

import static i750.assembler.scan.Dumps.falling;
import static i750.assembler.scan.Dumps.going;
import static i750.assembler.scan.Dumps.joined;
import static i750.assembler.scan.Dumps.junk;
import static i750.assembler.scan.Dumps.stretch;
import static i750.assembler.scan.Dumps.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgramFinderTest {
    /** Each program as its first word, its size and its address. */
    private static List<String> found(long[]... parts) {
        return ProgramFinder.programs(stretch(joined(parts))).stream()
                .map(fit -> fit.start() + "+" + fit.size() + "@" + (fit.start() - fit.origin()))
                .toList();
    }

    /** One loop through every word, in a random order. */
    private static long[] shuffled(int count, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(order, random);
        return words(count, i -> order.get((order.indexOf(i) + 1) % count));
    }

    @Test
    void sixteenWordsAreEnough() {
        assertThat(found(falling(16, 0))).containsExactly("0+16@0");
        assertThat(found(junk(20), falling(16, 0), junk(20))).containsExactly("20+16@0");
        assertThat(found(junk(20), falling(15, 0), junk(20))).isEmpty();
    }

    @Test
    void theWordsThatFallThroughGiveTheLoadAddress() {
        assertThat(found(junk(30), falling(40, 200), junk(30))).containsExactly("30+40@200");
    }

    @Test
    void theBestComesFirstThenThoseBeforeAndAfterIt() {
        assertThat(found(falling(30, 0), falling(90, 0), falling(20, 0)))
                .containsExactly("30+90@0", "0+30@0", "120+20@0");
    }

    @Test
    void aProgramEndsWithTheRam() {
        assertThat(found(falling(512, 0), words(30, i -> 511 - i))).containsExactly("0+512@0");
    }

    @Test
    void aProgramThatNeverFallsThroughIsFoundNearTheStartOfAStretch() {
        Random random = new Random(750);
        for (int before = 0; before < 8; before++) {
            int size = 40 + 10 * before;
            assertThat(found(junk(before), shuffled(size, random), junk(before)))
                    .containsExactly(before + "+" + size + "@0");
        }
    }

    @Test
    void manyJumpsOfOneLengthMoveAddressZeroByAWordAtMost() {
        Random random = new Random(750);
        for (int step : List.of(-3, 3, 5)) {
            // Every third word jumps by the step, and the others share the remaining targets.
            List<Integer> rest = new ArrayList<>(IntStream.range(0, 63)
                    .filter(i -> Math.floorMod(i - step, 3) != 0)
                    .boxed()
                    .toList());
            Collections.shuffle(rest, random);
            long[] program = words(63, i -> i % 3 == 0 ? Math.floorMod(i + step, 63) : rest.remove(0));
            assertThat(ProgramFinder.programs(stretch(joined(junk(20), program, junk(20)))))
                    .as("steps of %d", step)
                    .singleElement()
                    .satisfies(fit ->
                            assertThat(fit.origin()).isEqualTo(fit.start()).isCloseTo(20, within(1)));
        }
    }

    @Test
    void aFarJumpAtEitherEndBelongsToTheProgram() {
        for (int far = 1; far <= 7; far++) {
            int tail = 200 - far;
            long[] program = words(200, i -> i < tail - 1 ? i + 1 : i == tail - 1 ? 0 : 2 * i - 380);
            for (int i = tail; i < 200; i++) {
                program[100 + i - tail] = going(program[100 + i - tail], i);
            }
            program[0] = going(program[0], 150);
            assertThat(found(junk(20), program, junk(20))).as("%d", far).containsExactly("20+200@0");
        }
    }

    @Test
    void plausibleWordsThatLeadNowhereAreNoProgram() {
        Random random = new Random(750);
        assertThat(found(words(100, i -> random.nextInt(512)))).isEmpty();
    }
}
