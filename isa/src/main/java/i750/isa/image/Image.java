package i750.isa.image;

import i750.isa.Format;
import java.util.List;

/** What a {@code .bin} holds: all that is needed to run a program. */
public record Image(Format format, int entry, List<Segment> segments) {
    /** The overlay number of the part that is always loaded. Overlays count from 1. */
    public static final int RESIDENT = 0;

    public enum Memory {
        CODE,
        DATA
    }

    /** Words at rising addresses: 48-bit ones in microcode RAM, or 16-bit ones in data RAM. */
    public record Segment(Memory memory, int overlay, int address, List<Long> words) {
        public Segment {
            words = List.copyOf(words);
        }
    }

    public Image {
        segments = List.copyOf(segments);
    }
}
