package i750.debugger.trace;

import i750.common.text.Span;
import i750.isa.image.DebugInfo;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.List;

/**
 * One placed word of a program, with its source.
 *
 * @param original the word that it is a copy of, or itself
 * @param routine the last ordinary label before it, or empty
 */
public record Site(DebugInfo.Word word, DebugInfo.Word original, long value, String routine) {
    public int address() {
        return word.address();
    }

    /** The line that it was assembled from. */
    public Span span() {
        return word.origin().span();
    }

    /** The macro calls that it stands in, outermost first. */
    public List<Origin.Expansion> macros() {
        return word.origin().macros();
    }

    /** The lines of its macro calls, outermost first, and then its own. */
    public List<Origin> path() {
        List<Origin> path = new ArrayList<>();
        macros().forEach(macro -> path.add(macro.site()));
        path.add(word.origin());
        return path;
    }
}
