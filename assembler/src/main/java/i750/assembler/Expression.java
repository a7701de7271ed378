package i750.assembler;

import i750.assembler.expand.Arithmetic;
import i750.assembler.expand.Scope;
import i750.assembler.expand.Term;
import i750.assembler.object.Value;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.LineParser;
import i750.assembler.syntax.Mistake;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Span;
import java.util.List;
import java.util.OptionalLong;

/** An expression of the microcode language, parsed once, whose names the caller gives meaning to. */
public final class Expression {
    /** Where an expression finds its names. */
    public interface Names {
        /**
         * The value of {@code name}, if it has one. Operands and flags come in their canonical spelling ({@code r1},
         * {@code *dram1}, {@code in1-lo}, {@code carry}); symbols come as written, backticks and all, with any
         * index worked out.
         */
        OptionalLong value(String name);

        /** The names to offer for a misspelt one. */
        default Iterable<String> known() {
            return List.of();
        }
    }

    private final Expr expr;

    private Expression(Expr expr) {
        this.expr = expr;
    }

    /**
     * Parses the text of {@code span}.
     *
     * @throws InputException if it is not an expression
     */
    public static Expression parse(Span span) {
        try {
            return new Expression(new LineParser().expression(span));
        } catch (Mistake mistake) {
            throw new InputException(mistake.diagnostic());
        }
    }

    /**
     * Works the expression out, in signed 64-bit numbers.
     *
     * @throws InputException if a name has no value, or the arithmetic has no result
     */
    public long evaluate(Names names) {
        try {
            return new Lookup(names).number(Scope.TOP.term(expr));
        } catch (Mistake mistake) {
            throw new InputException(mistake.diagnostic());
        }
    }

    private static final class Lookup extends Arithmetic {
        private final Names names;

        Lookup(Names names) {
            this.names = names;
        }

        long number(Term term) {
            return ((Value.Constant) value(term)).value();
        }

        @Override
        protected Value leaf(Term term) {
            OptionalLong value = names.value(name(term));
            if (value.isEmpty()) {
                throw new Mistake(
                        Diagnostic.undefined(term.expr().span(), name(term)).suggesting(names.known()));
            }
            return new Value.Constant(value.getAsLong());
        }

        @Override
        protected boolean isDefined(Term name) {
            return names.value(name(name)).isPresent();
        }

        private String name(Term term) {
            if (term.expr() instanceof Expr.Name name && name.index() != null) {
                return name.text() + "[" + number(term.part(name.index())) + "]";
            }
            return term.expr() instanceof Expr.Word word ? word.word().spelling() : term.text();
        }
    }
}
