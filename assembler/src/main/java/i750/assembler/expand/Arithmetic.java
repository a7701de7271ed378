package i750.assembler.expand;

import i750.assembler.object.BinaryOperator;
import i750.assembler.object.UnaryOperator;
import i750.assembler.object.Value;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.Limits;
import i750.assembler.syntax.Mistake;
import i750.common.text.InputException;
import java.util.List;

/** Works out expressions as far as their names allow. A subclass says what the names are. */
public abstract class Arithmetic {

    private int depth;

    /** The value of a name, a reserved word or an access. */
    protected abstract Value leaf(Term term);

    protected abstract boolean isDefined(Term name);

    /** Whether the source is in the format that {@code name} is. */
    protected boolean isFormat(Term name) {
        throw name.mistake("only a source has a format");
    }

    /** Called for each term that is evaluated. */
    protected void visit(Term term) {}

    /** Called for each term whose value turns out not to matter. */
    protected void skip(Term term) {}

    /**
     * A constant, or what the linker must work out.
     *
     * @throws Mistake if it has no value
     * @throws InputException past a limit
     */
    public final Value value(Term written) {
        Term term = written.resolved();
        visit(term);
        if (depth > Limits.NESTING) {
            throw new InputException(term.origin()
                    .error(
                            "this expression, with the constants and arguments in it, is nested deeper than the limit of "
                                    + Limits.NESTING));
        }
        depth++;
        try {
            return compute(term);
        } catch (ArithmeticException e) {
            throw term.mistake(String.valueOf(e.getMessage()));
        } finally {
            depth--;
        }
    }

    private Value compute(Term term) {
        Expr expr = term.expr();
        if (expr instanceof Expr.Numeral numeral) {
            return new Value.Constant(numeral.value());
        }
        if (expr instanceof Expr.Infix infix) {
            return infix(term, infix);
        }
        if (expr instanceof Expr.Group group) {
            return value(term.part(group.inner()));
        }
        if (expr instanceof Expr.Prefix prefix) {
            Value operand = value(term.part(prefix.operand()));
            return switch (prefix.operator()) {
                case "-" -> unary(UnaryOperator.NEGATE, operand);
                case "~" -> unary(UnaryOperator.COMPLEMENT, operand);
                case "!" -> unary(UnaryOperator.NOT, operand);
                default -> operand;
            };
        }
        if (expr instanceof Expr.Call call) {
            return call(term, call);
        }
        if (expr instanceof Expr.Choice choice) {
            Value test = value(term.part(choice.test()));
            if (test instanceof Value.Constant known) {
                skip(term.part(known.value() != 0 ? choice.otherwise() : choice.then()));
                return value(term.part(known.value() != 0 ? choice.then() : choice.otherwise()));
            }
            return new Value.Choice(test, value(term.part(choice.then())), value(term.part(choice.otherwise())));
        }
        if (expr instanceof Expr.Text) {
            throw term.mistake("text is not a number", "one character is written in single quotes: 'c'");
        }
        return leaf(term);
    }

    private Value call(Term term, Expr.Call call) {
        Term argument = term.part(call.argument());
        return switch (call.function()) {
            case "lo" -> unary(UnaryOperator.LO, value(argument));
            case "hi" -> unary(UnaryOperator.HI, value(argument));
            case "defined" -> new Value.Constant(isDefined(argument) ? 1 : 0);
            case "format" -> new Value.Constant(isFormat(argument) ? 1 : 0);
            case "swap" -> throw term.mistake("only r0 can swap bytes, as it is loaded", "write r0 = swap(X)");
            default ->
                throw term.mistake(
                        "there is no function " + call.function(),
                        "the functions are lo(), hi(), defined() and format()");
        };
    }

    private static Value unary(UnaryOperator operator, Value operand) {
        return operand instanceof Value.Constant known
                ? new Value.Constant(operator.apply(known.value()))
                : new Value.Unary(operator, operand);
    }

    private Value infix(Term term, Expr.Infix infix) {
        Value left = value(term.part(infix.left()));
        BinaryOperator operator = operator(term, infix.operator());
        if (left instanceof Value.Constant known && operator.isDecidedBy(known.value())) {
            skip(term.part(infix.right()));
            return new Value.Constant(known.value() == 0 ? 0 : 1);
        }
        Value right = value(term.part(infix.right()));
        return left instanceof Value.Constant x && right instanceof Value.Constant y
                ? new Value.Constant(operator.apply(x.value(), y.value()))
                : new Value.Binary(operator, left, right);
    }

    private static BinaryOperator operator(Term term, String spelling) {
        BinaryOperator operator = BinaryOperator.named(spelling);
        if (operator != null) {
            return operator;
        }
        throw term.mistake(spelling + " is an operation of the "
                + (List.of("+]", "-]").contains(spelling) ? "ALU" : "barrel shifter") + ", not of constants");
    }
}
