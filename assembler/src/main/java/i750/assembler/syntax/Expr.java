package i750.assembler.syntax;

import i750.common.text.Backticks;
import i750.common.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression as written. Operands, ALU forms and conditions are expressions too. */
public sealed interface Expr {
    Span span();

    /** The expressions directly inside this one, from left to right. */
    default List<Expr> parts() {
        return List.of();
    }

    record Numeral(long value, Span span) implements Expr {}

    record Text(String value, Span span) implements Expr {}

    record Word(Reserved word, Span span) implements Expr {}

    /** A symbol or a parameter, with any {@code [index]}. */
    record Name(String text, @Nullable Expr index, Span span) implements Expr {
        /** The name without its index or backticks. */
        public Span nameSpan() {
            int start = span.column() + (isQuoted() ? 1 : 0);
            return new Span(span.file(), span.line(), start, start + text.length(), span.lineText());
        }

        public boolean isQuoted() {
            return span.lineText().startsWith("`", span.column() - 1);
        }

        /** The name without its index, in backticks if it was written in them. */
        public String written() {
            return isQuoted() ? Backticks.around(text) : text;
        }

        public boolean isLocal() {
            return text.charAt(0) == '@';
        }

        @Override
        public List<Expr> parts() {
            return index == null ? List.of() : List.of(index);
        }
    }

    /** A word or name with {@code *} before it, or {@code ++} or {@code --} after it, that is not itself an operand. */
    record Access(String prefix, Expr base, String suffix, Span span) implements Expr {
        @Override
        public List<Expr> parts() {
            return List.of(base);
        }
    }

    /** A function of one argument; {@code function} is in lower case. */
    record Call(String function, Expr argument, Span span) implements Expr {
        @Override
        public List<Expr> parts() {
            return List.of(argument);
        }
    }

    record Group(Expr inner, Span span) implements Expr {
        @Override
        public List<Expr> parts() {
            return List.of(inner);
        }
    }

    record Prefix(String operator, Expr operand, Span span) implements Expr {
        @Override
        public List<Expr> parts() {
            return List.of(operand);
        }
    }

    record Infix(String operator, Expr left, Expr right, Span span) implements Expr {
        @Override
        public List<Expr> parts() {
            return List.of(left, right);
        }
    }

    record Choice(Expr test, Expr then, Expr otherwise, Span span) implements Expr {
        @Override
        public List<Expr> parts() {
            return List.of(test, then, otherwise);
        }
    }
}
