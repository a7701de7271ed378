package i750.assembler.expand;

import i750.assembler.syntax.Expr;
import i750.assembler.syntax.Node;
import i750.assembler.syntax.SyntaxTree;
import i750.common.text.Span;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the expander read, kept so that editors can ask about it afterwards. */
public final class ExpansionLog {
    /**
     * One reading of one line. It is not {@code active} if a condition skipped it, or it is a macro's definition.
     *
     * @param block the packed block that was open before it
     */
    public record Visit(
            Node.Line line,
            Scope scope,
            boolean active,
            @Nullable PackSource block) {}

    /** A macro. {@code scope} is that of its definition. */
    public record Macro(Expr.Name name, List<Expr.Name> parameters, Node.Block block, Scope scope) {
        public Origin origin() {
            return scope.origin(name.span());
        }

        /** How it is called, such as {@code load16 DEST, VALUE}. */
        public String signature() {
            return (name.text() + " " + parameters.stream().map(Expr.Name::text).collect(Collectors.joining(", ")))
                    .strip();
        }
    }

    /** An {@code .include} or {@code .incbin} whose quoted name is at {@code span}, and the name of the file that it found. */
    public record Link(Span span, String file) {}

    /** Each file by name, in the order of first reading. */
    public final Map<String, SyntaxTree> files = new LinkedHashMap<>();

    public final Map<String, Macro> macros = new LinkedHashMap<>();
    public final List<Visit> visits = new ArrayList<>();
    public final List<Link> links = new ArrayList<>();
}
