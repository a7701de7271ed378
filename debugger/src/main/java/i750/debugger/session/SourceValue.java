package i750.debugger.session;

import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * A variable, a part of one or the value of an expression, as its source language shows it.
 *
 * @param name its own name, or its part's, such as {@code x} or {@code [2]}
 * @param expression what names it in its frame
 * @param type its C type or, for a {@code .var}, where it is
 * @param text its value, with the first parts of an array or a structure; or why it has none
 * @param number the value of an integer or a pointer that has one
 * @param address where in data RAM it is or, for a pointer, where it points
 * @param opens whether {@link FrameScope#parts} has anything for it
 */
public record SourceValue(
        String name,
        String expression,
        String type,
        String text,
        OptionalLong number,
        OptionalInt address,
        boolean opens) {}
