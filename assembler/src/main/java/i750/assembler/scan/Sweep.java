package i750.assembler.scan;

import i750.isa.Format;
import java.util.function.IntToLongFunction;
import java.util.function.ObjIntConsumer;

/** One pass over a file in one layout and format, which picks out the stretches that are worth a closer look. */
final class Sweep {
    /** A stretch grows from this many plausible words in a row, so most of a file's words are never looked at. */
    private static final int SEED = 12;

    /** A seed with more equal steps from word to word than this is a counter. */
    private static final int MOST_EVEN_STEPS = 8;

    private static final int LONGEST_STRETCH = 4096;

    /** Every alignment goes through this many words before any goes on, so that the bytes stay in the cache. */
    private static final int BLOCK = 4096;

    /** A stretch ends once the words after its last one are this much in debt. */
    private static final int PATIENCE = 40;

    private static final int ZERO_DEBT = 1;
    private static final int IMPLAUSIBLE_DEBT = 8;
    private static final int PLAUSIBLE_DEBT = -4;

    final DumpLayout layout;

    private final byte[] bytes;
    private final IntToLongFunction reader;
    private final Plausibility plausibility;

    Sweep(byte[] bytes, DumpLayout layout, Plausibility plausibility) {
        this.bytes = bytes;
        reader = layout.reader(bytes);
        this.layout = layout;
        this.plausibility = plausibility;
    }

    /** Gives {@code examine} each stretch, with the offset of its first byte. */
    void run(ObjIntConsumer<WordRun> examine) {
        int[] starts = new int[layout.spacing()];
        int[] examined = new int[layout.spacing()];
        for (int block = 0; block < layout.wordsIn(bytes.length); block += BLOCK) {
            for (int phase = 0; phase < layout.spacing(); phase++) {
                int count = layout.wordsIn(Math.max(0, bytes.length - phase));
                int limit = Math.min(block + BLOCK, count - SEED + 1);
                int start = nextSeed(phase, starts[phase], limit);
                for (; start < limit; start = nextSeed(phase, examined[phase], limit)) {
                    int first = extent(phase, start, -1, Math.max(examined[phase], start - Format.RAM_WORDS) - 1);
                    examined[phase] = extent(phase, start + SEED - 1, 1, Math.min(count, start + LONGEST_STRETCH)) + 1;
                    if (examined[phase] - first >= WordRun.FEWEST_WORDS) {
                        examine.accept(stretch(phase, first, examined[phase]), offset(phase, first));
                    }
                }
                starts[phase] = start;
            }
        }
    }

    private int offset(int phase, int index) {
        return phase + index * layout.spacing();
    }

    private long word(int phase, int index) {
        return reader.applyAsLong(offset(phase, index));
    }

    /** The first seed from {@code from} on or, if none starts below {@code limit}, where to go on. */
    private int nextSeed(int phase, int from, int limit) {
        int start = from;
        while (start < limit) {
            int flaw = lastFlaw(phase, start);
            if (flaw < start) {
                break;
            }
            start = flaw + 1;
        }
        return start;
    }

    /** The last word that spoils the seed at {@code start}, or {@code start - 1}. Fills and counters spoil it too. */
    private int lastFlaw(int phase, int start) {
        long after = 0;
        long afterThat = 0;
        int evenSteps = 0;
        int index = start + SEED - 1;
        for (; index >= start; index--) {
            long word = word(phase, index);
            if (word == 0 || word == after || word == afterThat || !plausibility.accepts(word)) {
                break;
            }
            evenSteps += after - word == afterThat - after ? 1 : 0;
            afterThat = after;
            after = word;
        }
        return evenSteps > MOST_EVEN_STEPS ? start + SEED - 2 : index;
    }

    /** The furthest word from {@code from} towards {@code limit} that still belongs to the stretch. */
    private int extent(int phase, int from, int step, int limit) {
        int furthest = from;
        int debt = 0;
        for (int index = from + step; index != limit && debt < PATIENCE; index += step) {
            long word = word(phase, index);
            debt += word == 0 ? ZERO_DEBT : plausibility.accepts(word) ? PLAUSIBLE_DEBT : IMPLAUSIBLE_DEBT;
            if (debt <= 0) {
                debt = 0;
                furthest = index;
            }
        }
        return furthest;
    }

    private WordRun stretch(int phase, int first, int end) {
        return new WordRun(layout.words(bytes, offset(phase, first), end - first), plausibility);
    }
}
