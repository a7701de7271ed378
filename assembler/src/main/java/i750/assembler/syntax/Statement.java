package i750.assembler.syntax;

import i750.common.text.Diagnostic;
import i750.common.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a line says after its labels. */
public sealed interface Statement {
    Span span();

    /** Its expressions, from left to right. */
    List<Expr> parts();

    /** The directive that it is, or was meant to be. */
    default @Nullable Directive directive() {
        return null;
    }

    /** Clauses. One name alone is also how a macro without arguments is called. */
    record Instruction(List<Clause> clauses, Span span) implements Statement {
        @Override
        public List<Expr> parts() {
            List<Expr> parts = new ArrayList<>();
            for (Clause clause : clauses) {
                parts.addAll(clause.parts());
            }
            return parts;
        }
    }

    /** A directive with as many arguments as it takes. A macro's name is the first of {@code .macro}'s. */
    record Command(Directive directive, List<Expr> parts, Span span) implements Statement {}

    record Call(Expr macro, List<Expr> arguments, Span span) implements Statement {
        @Override
        public List<Expr> parts() {
            List<Expr> parts = new ArrayList<>(arguments);
            parts.add(0, macro);
            return parts;
        }
    }

    /** A statement with a syntax error. Its parts are the names in it. */
    record Broken(Diagnostic error, @Nullable Directive directive, List<Expr> parts, Span span) implements Statement {}
}
