package i750.compiler.ir;

import i750.common.text.Span;
import i750.compiler.syntax.Headers;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A place in the C source.
 *
 * @param function the function that it is in
 * @param caller the call that was replaced by that function's body, if it was inlined
 * @param values for debuggers: what the words that are not in memory hold as the line starts. They are no uses, so they keep
 *     nothing alive, and two points that differ only in them are equal.
 */
public record SourcePoint(
        Span span, String function, @Nullable SourcePoint caller, Map<VariableWord, Instr> values) {
    public SourcePoint(Span span, String function, @Nullable SourcePoint caller) {
        this(span, function, caller, Map.of());
    }

    public SourcePoint with(Map<VariableWord, Instr> others) {
        return new SourcePoint(span, function, caller, others);
    }

    /** This place, in a body that is inlined at {@code call}. A built-in header's lines count as their caller's. */
    public SourcePoint inlinedAt(SourcePoint call) {
        if (Headers.holds(span.file())) {
            return call;
        }
        Map<VariableWord, Instr> both = new HashMap<>(call.values);
        both.putAll(values);
        return new SourcePoint(span, function, caller == null ? call : caller.inlinedAt(call), both);
    }

    public boolean isOnTheLineOf(SourcePoint other) {
        return span.line() == other.span.line()
                && function.equals(other.function)
                && Objects.equals(caller, other.caller);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SourcePoint that && span.equals(that.span) && isOnTheLineOf(that);
    }

    @Override
    public int hashCode() {
        return Objects.hash(span, function, caller);
    }
}
