package i750.compiler.ir;

import i750.common.text.Span;
import i750.compiler.syntax.Headers;
import org.jspecify.annotations.Nullable;

/**
 * A place in the C source.
 *
 * @param function the function that it is in
 * @param caller the call that was replaced by that function's body, if it was inlined
 */
public record SourcePoint(
        Span span, String function, @Nullable SourcePoint caller) {
    /** This place, in a body that is inlined at {@code call}. A built-in header's lines count as their caller's. */
    public SourcePoint inlinedAt(SourcePoint call) {
        return Headers.holds(span.file())
                ? call
                : new SourcePoint(span, function, caller == null ? call : caller.inlinedAt(call));
    }
}
