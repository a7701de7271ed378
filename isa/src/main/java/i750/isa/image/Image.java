package i750.isa.image;

import i750.isa.Format;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a {@code .bin} holds: all that is needed to run a program. */
public record Image(Format format, int entry, List<Segment> segments) {
    /** The overlay number of the part that is always loaded. Overlays count from 1. */
    public static final int RESIDENT = 0;

    /** The highest number of an overlay. */
    public static final int MOST_OVERLAYS = 1000;

    public enum Memory {
        CODE,
        DATA
    }

    /** Words at rising addresses: 48-bit ones in microcode RAM, or 16-bit ones in data RAM. */
    public record Segment(Memory memory, int overlay, int address, List<Long> words) {
        public Segment {
            words = List.copyOf(words);
        }

        /** One segment for each unbroken run of addresses in {@code words}. */
        public static List<Segment> runs(Memory memory, int overlay, SortedMap<Integer, Long> words) {
            List<Segment> segments = new ArrayList<>();
            List<Long> run = new ArrayList<>();
            for (Map.Entry<Integer, Long> word : words.entrySet()) {
                run.add(word.getValue());
                if (!words.containsKey(word.getKey() + 1)) {
                    segments.add(new Segment(memory, overlay, word.getKey() + 1 - run.size(), run));
                    run.clear();
                }
            }
            return segments;
        }
    }

    public Image {
        segments = List.copyOf(segments);
    }

    /** The words of one memory in the resident part or one overlay, by address. */
    public NavigableMap<Integer, Long> words(Memory memory, int overlay) {
        NavigableMap<Integer, Long> words = new TreeMap<>();
        for (Segment segment : segments) {
            if (segment.memory() == memory && segment.overlay() == overlay) {
                for (int i = 0; i < segment.words().size(); i++) {
                    words.put(segment.address() + i, segment.words().get(i));
                }
            }
        }
        return words;
    }

    /** The numbers of the overlays that hold any words, rising. */
    public List<Integer> overlays() {
        return segments.stream()
                .map(Segment::overlay)
                .filter(overlay -> overlay != RESIDENT)
                .distinct()
                .sorted()
                .toList();
    }
}
