package i750.assembler.scan;

import i750.isa.Field;
import i750.isa.FieldBits;
import i750.isa.Format;
import java.util.BitSet;

/** A run of mostly plausible words, numbered from 0, and what can be counted in it. */
final class WordRun {
    /** Nothing shorter is taken for a program. */
    static final int FEWEST_WORDS = 16;

    /** A program that loads at address 0 is sought in this many words from where it seems to start. */
    static final int STARTS_TRIED = 8;

    final Format format;

    private final long[] words;
    private final boolean[] plausible;
    private final int[] next;
    private final boolean[] tests;

    /** How many words there are with each difference between their number and their NADDR. */
    private final int[] steps;

    WordRun(long[] words, Plausibility plausibility) {
        this.words = words;
        format = plausibility.format();
        plausible = new boolean[words.length];
        next = new int[words.length];
        tests = new boolean[words.length];
        steps = new int[words.length + Format.RAM_WORDS];
        FieldBits condition = format.bits(Field.CFSEL);
        FieldBits literal = format.bits(Field.LIT);
        FieldBits address = format.bits(Field.NADDR);
        for (int i = 0; i < words.length; i++) {
            plausible[i] = plausibility.accepts(words[i]);
            next[i] = address.get(words[i]);
            tests[i] = condition.get(words[i]) != 0 && literal.get(words[i]) == 0;
            steps[step(i)]++;
        }
    }

    int size() {
        return words.length;
    }

    long word(int i) {
        return words[i];
    }

    boolean isPlausible(int i) {
        return plausible[i];
    }

    /** The NADDR of word {@code i}. */
    int next(int i) {
        return next[i];
    }

    /** How far word {@code i} jumps if word {@code origin} has address 0: 1 if it falls through. */
    int distance(int i, int origin) {
        return origin + next[i] - i;
    }

    /** How many words jump just as far as word {@code i}, itself among them. */
    int inStepWith(int i) {
        return steps[step(i)];
    }

    private int step(int i) {
        return i - next[i] + Format.RAM_WORDS;
    }

    /** How many of the words from {@code start} up to {@code end} one of them goes to. */
    int reached(int start, int end, int origin) {
        BitSet reached = new BitSet();
        for (int i = start; i < end; i++) {
            reached.set(next[i]);
            reached.set(tests[i] ? next[i] & ~1 : next[i]);
        }
        return reached.get(start - origin, end - origin).cardinality();
    }

    /** How many words go to the word after them. */
    int falling(Reading fit) {
        int falling = 0;
        for (int i = fit.start(); i < fit.end(); i++) {
            falling += distance(i, fit.origin()) == 1 ? 1 : 0;
        }
        return falling;
    }

    /** The share of the bytes that are not zero, the lowest aside, which repeat those {@code lag} words before. */
    double sameness(int from, int to, int lag) {
        int bytes = 0;
        int repeated = 0;
        for (int i = from + lag; i < to; i++) {
            for (long mask = 0xFF00; mask < Format.WORD_MASK; mask <<= 8) {
                if ((words[i] & mask) != 0) {
                    bytes++;
                    repeated += ((words[i] ^ words[i - lag]) & mask) == 0 ? 1 : 0;
                }
            }
        }
        return bytes == 0 ? 1 : (double) repeated / bytes;
    }
}
