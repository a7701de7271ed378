package i750.assembler.expand;

import i750.assembler.syntax.Expr;
import i750.assembler.syntax.Mistake;
import i750.common.text.Diagnostic;
import i750.common.text.Span;
import i750.isa.image.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression, with the scope in which to read it. */
public record Term(Expr expr, Scope scope) {
    private static final int LONGEST_TEXT = 400;

    /** The argument, if this is a parameter; otherwise this. */
    public Term resolved() {
        Term term = this;
        while (term.expr instanceof Expr.Name name && name.index() == null) {
            Scope.Parameter parameter = term.scope.parameters().get(name.text());
            if (parameter == null) {
                break;
            }
            term = parameter.argument();
        }
        return term;
    }

    /** A part of this expression. */
    public Term part(Expr part) {
        return new Term(part, scope).resolved();
    }

    public Origin origin() {
        return scope.origin(expr.span());
    }

    public Mistake mistake(String message) {
        return mistake(message, null);
    }

    public Mistake mistake(String message, @Nullable String help) {
        return new Mistake(origin().error(message).withHelp(help));
    }

    /** A mistake that offers the nearest of {@code candidates}. */
    public Mistake misspelt(String message, Iterable<String> candidates) {
        return new Mistake(
                origin().explain(Diagnostic.error(expr.span(), message).suggesting(candidates)));
    }

    /** The expression as it would be written with each parameter replaced. */
    public String text() {
        return text(expr.span(), List.of(expr), scope);
    }

    /** The text of {@code span}, which holds {@code parts}, with each parameter replaced. */
    public static String text(Span span, List<Expr> parts, Scope scope) {
        StringBuilder out = new StringBuilder();
        write(span, parts, scope, false, 0, out);
        return out.length() > LONGEST_TEXT ? out.substring(0, LONGEST_TEXT) + "..." : out.toString();
    }

    @SuppressWarnings("ReferenceEquality") // Each expansion has a scope of its own.
    private static void write(Span span, List<Expr> parts, Scope scope, boolean nested, int depth, StringBuilder out) {
        if (depth > LONGEST_TEXT) {
            out.append("...");
            return;
        }
        int at = span.column() - 1;
        for (Expr part : parts) {
            if (out.length() > LONGEST_TEXT) {
                return;
            }
            out.append(span.lineText(), at, part.span().column() - 1);
            at = part.span().endColumn() - 1;
            Term meant = new Term(part, scope).resolved();
            Expr expr = meant.expr;
            boolean bracket =
                    nested && meant.scope != scope && (expr instanceof Expr.Infix || expr instanceof Expr.Choice);
            out.append(bracket ? "(" : "");
            if (expr instanceof Expr.Numeral index && meant.scope == Scope.TOP && meant.scope != scope) {
                out.append(index.value());
            } else {
                boolean operator = expr instanceof Expr.Infix || expr instanceof Expr.Prefix;
                write(expr.span(), expr.parts(), meant.scope, operator || expr instanceof Expr.Choice, depth + 1, out);
            }
            out.append(bracket ? ")" : "");
        }
        out.append(span.lineText(), at, span.endColumn() - 1);
    }
}
