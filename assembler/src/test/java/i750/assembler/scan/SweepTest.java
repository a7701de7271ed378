package i750.assembler.scan;

import static i750.assembler.scan.Dumps.PB;
import static i750.assembler.scan.Dumps.going;
import static i750.assembler.scan.Dumps.joined;
import static i750.assembler.scan.Dumps.junk;
import static i750.assembler.scan.Dumps.varied;
import static i750.assembler.scan.Dumps.words;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SweepTest {
    private static final DumpLayout LAYOUT = DumpLayout.parse("123,be,6");

    /** Each stretch in the words' own alignment, as its first word and its size. */
    private static List<String> found(long[]... parts) {
        long[] words = joined(parts);
        ByteBuffer file = ByteBuffer.allocate(1 + 6 * words.length).position(1);
        for (long word : words) {
            file.putShort((short) (word >>> 32)).putInt((int) word);
        }
        List<String> found = new ArrayList<>();
        new Sweep(file.array(), LAYOUT, PB).run((stretch, offset) -> {
            if (offset % 6 == 1) {
                assertThat(stretch.word(0)).isEqualTo(words[offset / 6]);
                found.add(offset / 6 + "+" + stretch.size());
            }
        });
        return found;
    }

    private static long[] good(int count) {
        return words(count, i -> i % 512);
    }

    @Test
    void aStretchHasSixteenWordsOfWhichTwelveInARowArePlausible() {
        assertThat(found(junk(9), good(16), junk(9))).containsExactly("9+16");
        assertThat(found(junk(9), good(15), junk(9))).isEmpty();
        assertThat(found(good(11), junk(1), good(12))).containsExactly("0+24");
        assertThat(found(good(11), junk(1), good(11))).isEmpty();
    }

    @Test
    void twoPlausibleWordsMakeUpForOneThatIsNot() {
        assertThat(found(good(20), junk(4), good(8), junk(9))).containsExactly("0+32");
        assertThat(found(good(20), junk(4), good(7), junk(9))).containsExactly("0+20");
        assertThat(found(junk(9), good(8), junk(4), good(20))).containsExactly("9+32");
    }

    @Test
    void fiveImplausibleWordsOrFortyZerosEndIt() {
        assertThat(found(good(20), junk(5), good(20))).containsExactly("0+20", "25+20");
        assertThat(found(good(20), new long[39], good(20))).containsExactly("0+79");
        assertThat(found(good(20), new long[40], good(20))).containsExactly("0+20", "60+20");
    }

    @Test
    void fillsAndCountersStartNone() {
        assertThat(found(LongStream.range(0, 99).map(i -> varied(0)).toArray())).isEmpty();
        assertThat(found(LongStream.range(0, 99).map(i -> varied((int) i % 2)).toArray()))
                .isEmpty();
        long[] counter =
                LongStream.range(0, 99).map(i -> going(varied(0), 3 * (int) i)).toArray();
        assertThat(found(counter)).isEmpty();
        assertThat(found(Arrays.copyOf(counter, 98), good(2))).containsExactly("0+100");
        assertThat(found(counter, good(1))).isEmpty();
    }

    @Test
    void aStretchMayCrossABlockAndALongOneIsCut() {
        assertThat(found(junk(4090), good(30), junk(9))).containsExactly("4090+30");
        assertThat(found(good(4200))).containsExactly("0+4096", "4096+104");
    }
}
