package i750.assembler.scan;

import i750.isa.Format;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Searches any file for microcode, at every byte offset and in each of the given layouts and formats. */
public final class RomScanner {
    /**
     * A run of words that looks like a program.
     *
     * @param offset of its first byte
     * @param address where its first word seems to load
     * @param score the evidence in bits
     */
    public record Hit(int offset, int words, Format format, DumpLayout layout, int address, int score) {
        int end() {
            return offset + (words - 1) * layout.spacing() + DumpLayout.WORD_BYTES;
        }
    }

    private RomScanner() {}

    /** The hits, best first. Of readings of the same bytes, only the best is kept; of equals, the first asked for. */
    public static List<Hit> scan(byte[] bytes, List<Format> formats, List<DumpLayout> layouts) {
        List<Sweep> sweeps = new ArrayList<>();
        for (Format format : formats) {
            Plausibility plausibility = new Plausibility(format);
            layouts.forEach(layout -> sweeps.add(new Sweep(bytes, layout, plausibility)));
        }
        return apart(sweeps.parallelStream()
                .flatMap(sweep -> hits(sweep).stream())
                .sorted(Comparator.comparingInt(Hit::score).reversed())
                .toList());
    }

    private static List<Hit> hits(Sweep sweep) {
        List<Hit> hits = new ArrayList<>();
        sweep.run((stretch, offset) -> {
            for (Reading fit : ProgramFinder.programs(stretch)) {
                hits.add(new Hit(
                        offset + fit.start() * sweep.layout.spacing(),
                        fit.size(),
                        stretch.format,
                        sweep.layout,
                        fit.start() - fit.origin(),
                        (int) Math.round(fit.score())));
            }
        });
        return hits;
    }

    /** Each of {@code all} that does not lie over one that came before it and was kept. */
    static List<Hit> apart(List<Hit> all) {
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
}
