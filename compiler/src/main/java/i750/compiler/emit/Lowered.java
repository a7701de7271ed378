package i750.compiler.emit;

import i750.common.text.Source;
import i750.common.text.Span;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.SourcePoint;
import i750.compiler.ir.Storage;
import i750.compiler.tree.Enumerator;
import i750.isa.image.Origin;
import java.util.List;

/**
 * A C program as packed blocks, with what a debugger needs to show it as C.
 *
 * @param lines one for each line of {@code source}
 * @param globals the objects that last for the whole run, each at the symbol that is its name
 */
public record Lowered(
        Source source,
        List<LoweredLine> lines,
        List<LoweredFunction> functions,
        List<Storage> globals,
        List<Enumerator> enumerators) {
    /** Whether the program starts in the C, or a command list calls it. */
    public boolean hasEntry() {
        return functions.stream().anyMatch(function -> function.role() != Procedure.Role.CALLED);
    }

    /** The place in C that a place in {@link #source} comes from, with the inlined calls that led there. */
    public Origin place(Origin origin) {
        Span span = origin.span();
        boolean isOwn = span.file().equals(source.name()) && span.line() >= 1 && span.line() <= lines.size();
        return isOwn ? origin(lines.get(span.line() - 1).point()) : origin;
    }

    private static Origin origin(SourcePoint point) {
        SourcePoint caller = point.caller();
        return new Origin(
                point.span(),
                caller == null ? null : new Origin.Expansion(Origin.Kind.INLINE, point.function(), origin(caller)));
    }
}
