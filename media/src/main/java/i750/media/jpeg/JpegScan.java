package i750.media.jpeg;

import java.util.List;

/**
 * One run of entropy-coded bytes, with the tables that were in force at its start.
 *
 * @param interval the minimum coded units from one restart to the next, or 0
 * @param start where the bytes are in the picture's file
 */
public record JpegScan(List<Part> parts, int interval, int start, int length) {
    /** A component, by its index in the frame. The quantisers are in zigzag order. */
    public record Part(int component, List<HuffmanCode> dc, List<HuffmanCode> ac, List<Integer> quantisers) {}
}
