package i750.assembler.dis;

import i750.isa.Format;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;

/** Searches any file for microcode, at every byte offset and in each of the given layouts and formats. */
public final class Scanner {
    /** A search starts from this many plausible words in a row, so most of a file's words are never looked at. */
    private static final int SEED = 12;

    private static final int LONGEST_STRETCH = 4096;

    /** Every alignment goes through this many words before any goes on, so that the bytes stay in the cache. */
    private static final int BLOCK = 4096;

    /** A stretch ends once its implausible words outweigh the plausible ones after them by this much. */
    private static final int PATIENCE = 40;

    /**
     * A run of words that looks like a program.
     *
     * @param offset of its first byte
     * @param address where its first word seems to load
     * @param score the evidence in bits
     */
    public record Hit(int offset, int words, Format format, Layout layout, int address, int score) {
        int end() {
            return offset + (words - 1) * layout.spacing() + Layout.WORD_BYTES;
        }
    }

    private final int size;
    private final IntToLongFunction reader;
    private final Layout layout;
    private final Plausibility plausibility;
    private final List<Hit> hits = new ArrayList<>();

    private Scanner(byte[] bytes, Layout layout, Plausibility plausibility) {
        size = bytes.length;
        reader = layout.reader(bytes);
        this.layout = layout;
        this.plausibility = plausibility;
    }

    /** The hits, best first. Of readings of the same bytes, only the best is kept; of equals, the first asked for. */
    public static List<Hit> scan(byte[] bytes, List<Format> formats, List<Layout> layouts) {
        List<Scanner> scanners = new ArrayList<>();
        for (Format format : formats) {
            Plausibility plausibility = new Plausibility(format);
            layouts.forEach(layout -> scanners.add(new Scanner(bytes, layout, plausibility)));
        }
        List<Hit> all = scanners.parallelStream()
                .flatMap(scanner -> scanner.run().stream())
                .sorted(Comparator.comparingInt(Hit::score).reversed())
                .toList();
        NavigableMap<Integer, Hit> byOffset = new TreeMap<>();
        List<Hit> best = new ArrayList<>();
        for (Hit hit : all) {
            // Neighbours may each claim a word at their border.
            int margin = 2 * hit.layout().spacing();
            Map.Entry<Integer, Hit> before = byOffset.lowerEntry(hit.end() - margin);
            if (before == null || before.getValue().end() <= hit.offset() + margin) {
                byOffset.put(hit.offset(), hit);
                best.add(hit);
            }
        }
        return best;
    }

    private List<Hit> run() {
        int[] starts = new int[layout.spacing()];
        int[] examined = new int[layout.spacing()];
        for (int block = 0; block < layout.wordsIn(size); block += BLOCK) {
            for (int phase = 0; phase < layout.spacing(); phase++) {
                int count = layout.wordsIn(Math.max(0, size - phase));
                int limit = Math.min(block + BLOCK, count - SEED + 1);
                int start = nextSeed(phase, starts[phase], limit);
                for (; start < limit; start = nextSeed(phase, examined[phase], limit)) {
                    int first = extent(phase, start, -1, Math.max(examined[phase], start - Format.RAM_WORDS) - 1);
                    examined[phase] = extent(phase, start + SEED - 1, 1, Math.min(count, start + LONGEST_STRETCH)) + 1;
                    examine(phase, first, examined[phase]);
                }
                starts[phase] = start;
            }
        }
        return hits;
    }

    private long word(int phase, int index) {
        return reader.applyAsLong(phase + index * layout.spacing());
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
        return evenSteps > SEED - 4 ? start + SEED - 2 : index;
    }

    /** The furthest word from {@code from} towards {@code limit} that still belongs to the stretch. */
    private int extent(int phase, int from, int step, int limit) {
        int furthest = from;
        int deficit = 0;
        for (int index = from + step; index != limit && deficit < PATIENCE; index += step) {
            long word = word(phase, index);
            deficit += word == 0 ? 1 : plausibility.accepts(word) ? -4 : 8;
            if (deficit <= 0) {
                deficit = 0;
                furthest = index;
            }
        }
        return furthest;
    }

    private void examine(int phase, int first, int end) {
        if (end - first < Stretch.FEWEST_WORDS) {
            return;
        }
        long[] words = new long[end - first];
        for (int i = 0; i < words.length; i++) {
            words[i] = word(phase, first + i);
        }
        for (Stretch.Fit fit : new Stretch(words, plausibility).programs()) {
            hits.add(new Hit(
                    phase + (first + fit.start()) * layout.spacing(),
                    fit.end() - fit.start(),
                    plausibility.format(),
                    layout,
                    fit.start() - fit.origin(),
                    (int) Math.round(fit.score())));
        }
    }
}
