package i750.editor;

import java.util.List;

/**
 * What became of one line.
 *
 * @param words how many instructions it makes, itself or through a macro
 * @param addresses of those and their copies; empty while the program does not link
 * @param encoded the bits of each word; until the program links, their address fields are zero
 * @param aBus what its word moves on the A bus, such as {@code *in1 -> r3, a}; empty if nothing, or if its words differ
 * @param loop such as {@code 3 cycles per pass; lower bound 2 (the ALU)}, if a loop starts here; otherwise empty
 * @param packed such as {@code words 2, 4-6}: those of its packed block that it has a clause in, or for a {@code .pack}
 *     all of them; otherwise empty. Its buses are then only those that work for it.
 */
public record LineInfo(
        int line,
        int words,
        List<Integer> addresses,
        List<Long> encoded,
        String aBus,
        String bBus,
        String loop,
        String packed) {}
