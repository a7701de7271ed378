package i750.debugger.trace;

import i750.common.text.Span;
import i750.isa.image.DebugInfo;
import i750.isa.image.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One placed word of a program, with its source.
 *
 * @param original the word that it is a copy of, or itself
 * @param routine the last ordinary label before it, or empty
 * @param packed what it does, if it is in a packed block
 */
public record Site(
        DebugInfo.Word word, DebugInfo.Word original, long value, String routine, DebugInfo.@Nullable Packed packed) {
    public int address() {
        return word.address();
    }

    /** The lines at which a breakpoint stops here: its own or, in a packed block, those whose first work it does. */
    public List<Origin> begins() {
        return packed == null ? List.of(word.origin()) : packed.work().begins();
    }

    /** The lines that it works for, of which there is at least one. */
    public List<Origin> lines() {
        List<Origin> lines = packed == null ? List.of() : packed.work().lines();
        return lines.isEmpty() ? List.of(word.origin()) : lines;
    }

    /** The one line that stands for it. */
    public Origin origin() {
        return begins().isEmpty() ? word.origin() : begins().get(0);
    }

    public Span span() {
        return origin().span();
    }

    // Written out, so that a look-up does not go through the whole block.
    @Override
    public int hashCode() {
        return word.hashCode();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Site that
                && value == that.value
                && word.equals(that.word)
                && original.equals(that.original)
                && routine.equals(that.routine);
    }
}
