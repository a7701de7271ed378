package i750.editor;

import java.util.List;

/**
 * What became of one line.
 *
 * @param words how many instructions it makes, itself or through a macro
 * @param addresses of those and their copies; empty while the program does not link
 * @param encoded the bits of each word; until the program links, their address fields are zero
 * @param aBus what its word moves on the A bus, such as {@code *in1 -> r3, a}; empty if nothing, or if its words differ
 * @param loop such as {@code 3 cycles per pass}, if a loop starts here; otherwise empty
 */
public record LineInfo(
        int line, int words, List<Integer> addresses, List<Long> encoded, String aBus, String bBus, String loop) {}
