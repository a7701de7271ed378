package i750.assembler.scan;

import i750.assembler.Assembler;
import i750.isa.Field;
import i750.isa.Format;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Words for the scanner's parts to look at, in PB format. */
final class Dumps {
    static final Plausibility PB = new Plausibility(Format.PB);

    /** A word with a reserved code, which goes to address 511. */
    static final long RESERVED = going(Format.PB.bits(Field.ADST).set(0, 1), 511);

    private static final long[] VARIED = new Random(750)
            .longs(0, Format.WORD_MASK)
            .map(word -> Format.PB.bits(Field.CFSEL).set(word, 0))
            .filter(word -> PB.accepts(word) && Format.PB.get(Field.ADST, word) != 0)
            .limit(5000)
            .toArray();

    private Dumps() {}

    /** The {@code i}th of a series of plausible words that test nothing and have little in common. */
    static long varied(int i) {
        return VARIED[i];
    }

    static long line(String text) {
        return Assembler.line(Format.PB, text).bits();
    }

    static long going(long word, int next) {
        return Format.PB.bits(Field.NADDR).set(word, next);
    }

    /** Varied words, each going to {@code next} of its number. */
    static long[] words(int count, IntUnaryOperator next) {
        return IntStream.range(0, count)
                .mapToLong(i -> going(varied(i), next.applyAsInt(i)))
                .toArray();
    }

    /** A loop of words that fall through, for loading at {@code address}. */
    static long[] falling(int count, int address) {
        return words(count, i -> address + (i + 1) % count);
    }

    static long[] junk(int count) {
        return LongStream.generate(() -> RESERVED).limit(count).toArray();
    }

    static long[] joined(long[]... parts) {
        return Arrays.stream(parts).flatMapToLong(Arrays::stream).toArray();
    }

    static WordRun stretch(long... words) {
        return new WordRun(words, PB);
    }
}
