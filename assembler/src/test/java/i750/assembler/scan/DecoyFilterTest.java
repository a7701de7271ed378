package i750.assembler.scan;

import static i750.assembler.scan.Dumps.falling;
import static i750.assembler.scan.Dumps.going;
import static i750.assembler.scan.Dumps.joined;
import static i750.assembler.scan.Dumps.junk;
import static i750.assembler.scan.Dumps.line;
import static i750.assembler.scan.Dumps.stretch;
import static i750.assembler.scan.Dumps.varied;
import static i750.assembler.scan.Dumps.words;
import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.Field;
import i750.isa.Format;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each rule at its edge. The words stand after five others. */
class DecoyFilterTest {
    private static final long SAME = line("r1 = r2, r3 = r4, alu = a + b");

    private static boolean mayHold(long[] words) {
        return new DecoyFilter(stretch(joined(junk(5), words))).mayHoldProgram(5, 5 + words.length);
    }

    private static boolean isProgram(long[] words, int address) {
        return new DecoyFilter(stretch(joined(junk(5), words)))
                .isProgram(new Reading(5, 5 + words.length, 5 - address, 0));
    }

    /** {@code words} with each doing what {@code doing} gives for its number, and going where it went. */
    private static long[] doing(long[] words, IntToLongFunction doing) {
        return IntStream.range(0, words.length)
                .mapToLong(i -> going(doing.applyAsLong(i), Format.PB.get(Field.NADDR, words[i])))
                .toArray();
    }

    /** The first {@code falling} words fall through, and the others each go to the word before. */
    private static long[] partlyFalling(int count, int falling, int address) {
        return words(count, i -> address + (i < falling ? i + 1 : i - 1));
    }

    @Test
    void theWordsMustGoToManyAddresses() {
        assertThat(mayHold(words(16, i -> 100 + i % 6))).isTrue();
        assertThat(mayHold(words(16, i -> 100 + i % 5))).isFalse();
        assertThat(mayHold(words(99, i -> 100 + i % 12))).isTrue();
        assertThat(mayHold(words(99, i -> 100 + i % 11))).isFalse();
    }

    @Test
    void sixteenVariedWordsAnywhereAreEnough() {
        assertThat(mayHold(doing(falling(40, 100), i -> SAME))).isFalse();
        assertThat(mayHold(doing(falling(40, 100), i -> i < 16 ? varied(i) : SAME)))
                .isTrue();
        assertThat(mayHold(doing(falling(40, 100), i -> i < 24 ? SAME : varied(i))))
                .isTrue();
    }

    @Test
    void soAreEightThatFallThroughFromNearAddressZero() {
        assertThat(mayHold(doing(words(16, i -> i < 8 ? 7 + i : 300 - i), i -> SAME)))
                .isTrue();
        assertThat(mayHold(doing(words(16, i -> i < 8 ? 8 + i : 300 - i), i -> SAME)))
                .isFalse();
        assertThat(mayHold(doing(words(16, i -> i < 7 ? 7 + i : 300 - i), i -> SAME)))
                .isFalse();
    }

    @Test
    void aProgramReachesHalfOfItsWordsAndGapsDoNotCount() {
        assertThat(isProgram(words(40, i -> i % 20), 0)).isTrue();
        assertThat(isProgram(words(40, i -> i % 19), 0)).isFalse();
        assertThat(isProgram(joined(words(40, i -> i % 20), new long[9]), 0)).isTrue();
    }

    @Test
    void aThirdOfItsWordsMoveSomething() {
        for (String move : List.of("r%d = r1 via a", "r%d = r1 via b", "a = r%d")) {
            for (int moving : List.of(11, 12)) {
                long[] words = doing(
                        falling(36, 0),
                        i -> i % 3 == 0 && i / 3 < moving
                                ? line(move.formatted(i % 16))
                                : Format.PB.bits(Field.ALUOP).set(0, 1 + i % 20));
                assertThat(isProgram(words, 0)).as(move).isEqualTo(moving == 12);
            }
        }
    }

    @Test
    void itDoesSixDifferentThings() {
        assertThat(isProgram(doing(falling(40, 0), i -> varied(i % 6)), 0)).isTrue();
        assertThat(isProgram(doing(falling(40, 0), i -> varied(i % 5)), 0)).isFalse();
    }

    @Test
    void belowThirtyTwoWordsAThirdMustFallThrough() {
        assertThat(isProgram(partlyFalling(30, 10, 0), 0)).isTrue();
        assertThat(isProgram(partlyFalling(30, 9, 0), 0)).isFalse();
        assertThat(isProgram(partlyFalling(31, 1, 0), 0)).isFalse();
        assertThat(isProgram(partlyFalling(32, 1, 0), 0)).isTrue();
    }

    @Test
    void itShowsTwoOfTheThreeSignsThatASortedTableLacks() {
        IntToLongFunction rows = i -> i % 4 < 2 ? varied(i % 4) : varied(i);
        assertThat(isProgram(partlyFalling(40, 20, 100), 100)).isTrue();
        assertThat(isProgram(partlyFalling(40, 19, 100), 100)).isFalse();
        assertThat(isProgram(doing(partlyFalling(40, 20, 100), rows), 100)).isFalse();
        assertThat(isProgram(doing(partlyFalling(40, 20, 0), rows), 0)).isTrue();
        assertThat(isProgram(doing(partlyFalling(40, 19, 0), rows), 0)).isFalse();
    }

    @Test
    void andIsNeverMonotonous() {
        assertThat(isProgram(doing(falling(40, 0), i -> varied(i / 2)), 0)).isTrue();
        assertThat(isProgram(doing(falling(40, 0), i -> varied(i / 4)), 0)).isFalse();
    }
}
