package i750.assembler.syntax;

import i750.common.text.Span;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A line, or a block of them. */
public sealed interface Node {
    /** Its first line. */
    default Line head() {
        return (Line) this;
    }

    /**
     * One line.
     *
     * @param number counted from 1
     * @param allowed the warnings that an {@code allow(name)} in its comment silences
     */
    record Line(int number, List<Expr> labels, @Nullable Statement statement, Set<String> allowed) implements Node {
        public @Nullable Directive directive() {
            return statement == null ? null : statement.directive();
        }

        /** The place of its statement or, with none, of its first label. An empty line has none. */
        public Span span() {
            return statement != null ? statement.span() : labels.get(0).span();
        }

        public boolean isEmpty() {
            return statement == null && labels.isEmpty();
        }
    }

    /**
     * A macro, repetition or conditional.
     *
     * @param otherwise the lines after {@code .else}
     * @param lastLine the number of the line that ends it
     */
    record Block(Line head, List<Node> body, List<Node> otherwise, int lastLine) implements Node {}
}
