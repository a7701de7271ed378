package i750.assembler.encode;

import i750.assembler.expand.Evaluator;
import i750.assembler.expand.Term;
import i750.assembler.object.Value;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.Mistake;
import i750.assembler.syntax.Reserved;
import i750.assembler.syntax.Shifts;
import i750.isa.AluOp;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.fit.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the ALU operations that an expression can be. */
final class AluForms {
    /** An operation, and what must be in each latch for it. Its mirror image will do as well. */
    record Choice(
            AluOp operation, @Nullable Input a, @Nullable Input b) {}

    private static final String FORMS = "the ALU computes 0, X, ~X, -X, X + 1, X - 1, X + Y, X - Y, X + Y + 1,"
            + " X - Y - 1, X + Y + carry, X - Y - borrow, X & Y, ~X & Y, X & ~Y, X | Y, ~(X | Y), X ^ Y, X +] Y and X -] Y";

    private final Evaluator evaluator;
    private final Inputs inputs;
    private final Term whole;
    private final List<Choice> choices = new ArrayList<>();

    private AluForms(Evaluator evaluator, Inputs inputs, Term whole) {
        this.evaluator = evaluator;
        this.inputs = inputs;
        this.whole = whole;
    }

    /** The choices for {@code alu = value}; the first has X in {@code a}. */
    static List<Choice> of(Term value, Evaluator evaluator, Inputs inputs, Format format) {
        AluForms forms = new AluForms(evaluator, inputs, inputs.unwrapped(value));
        forms.match(value.expr());
        if (!forms.choices.get(0).operation().existsIn(format)) {
            throw forms.whole.mistake(
                    Inputs.pbOnly(forms.choices.get(0).operation() == AluOp.DUAL_SUBTRACT ? "-]" : "this operation"));
        }
        return forms.choices;
    }

    /** Whether {@code term}, written as {@code written}, is a form and not an argument that stands for a constant. */
    private boolean isForm(Expr written, Term term) {
        return !(written instanceof Expr.Name) || evaluator.mentionsMachine(term);
    }

    private void match(Expr written) {
        Expr expr = whole.expr();
        if (expr instanceof Expr.Numeral numeral && numeral.value() == 0) {
            choices.add(new Choice(AluOp.ZERO, null, null));
        } else if (expr instanceof Expr.Infix infix && isForm(written, whole)) {
            infix(infix);
        } else if (expr instanceof Expr.Prefix prefix
                && (isForm(written, whole) || prefix.operand() instanceof Expr.Numeral)) {
            prefix(prefix);
        } else if (expr instanceof Expr.Choice && isForm(written, whole)) {
            throw noSuchForm(whole);
        } else {
            refuseWide();
            unary(AluOp.A, inputs.input(whole));
        }
    }

    private void prefix(Expr.Prefix prefix) {
        if (prefix.operator().equals("-")) {
            unary(AluOp.MINUS_A, atom(whole, prefix.operand()));
        } else if (!prefix.operator().equals("~")) {
            throw noSuchForm(whole);
        } else if (prefix.operand() instanceof Expr.Group group
                && group.inner() instanceof Expr.Infix or
                && or.operator().equals("|")
                && (evaluator.mentionsMachine(whole) || (isAtom(or.left()) && isAtom(or.right())))) {
            binary(AluOp.A_NOR_B, or.left(), or.right());
        } else {
            unary(AluOp.NOT_A, atom(whole, prefix.operand()));
        }
    }

    private void infix(Expr.Infix infix) {
        Expr left = infix.left();
        Expr right = infix.right();
        switch (infix.operator()) {
            case "+", "-" -> sum(infix.operator(), left, right);
            case "&" -> {
                if (left instanceof Expr.Prefix not && not.operator().equals("~")) {
                    binary(AluOp.NOT_A_AND_B, not.operand(), right);
                } else if (right instanceof Expr.Prefix not && not.operator().equals("~")) {
                    binary(AluOp.A_AND_NOT_B, left, not.operand());
                } else {
                    binary(AluOp.A_AND_B, left, right);
                }
            }
            case "|" -> binary(AluOp.A_OR_B, left, right);
            case "^" -> binary(AluOp.A_XOR_B, left, right);
            case "+]" -> binary(AluOp.DUAL_ADD, left, right);
            case "-]" -> binary(AluOp.DUAL_SUBTRACT, left, right);
            default -> throw noSuchForm(whole);
        }
    }

    private void sum(String sign, Expr left, Expr right) {
        boolean adds = sign.equals("+");
        Term last = whole.part(right);
        Reserved word = evaluator.word(last);
        if (left instanceof Expr.Infix first && first.operator().equals(sign)) {
            if (word != null && word.is(adds ? "carry" : "borrow")) {
                binary(adds ? AluOp.A_PLUS_B_CARRY : AluOp.A_MINUS_B_BORROW, first.left(), first.right());
            } else if (!evaluator.mentionsMachine(last) && isOne(evaluator.value(last))) {
                binary(adds ? AluOp.A_PLUS_B_PLUS_1 : AluOp.A_MINUS_B_MINUS_1, first.left(), first.right());
            } else {
                throw noSuchForm(
                        evaluator.mentionsMachine(whole.part(left)) || !evaluator.mentionsMachine(last)
                                ? whole
                                : whole.part(left));
            }
            return;
        }
        if (word != null && (word.is("carry") || word.is("borrow"))) {
            throw whole.mistake("the ALU has no such operation", "write X + 0 + carry, or X - 0 - borrow");
        }
        // A name whose value is 1 is a constant like any other, but the ALU's own operation will do if no bus is free.
        if (!(last.expr() instanceof Expr.Numeral numeral && numeral.value() == 1)) {
            binary(adds ? AluOp.A_PLUS_B : AluOp.A_MINUS_B, left, right);
        }
        if (atom(whole, right) instanceof Input.Constant constant && constant.value() == 1) {
            unary(adds ? AluOp.A_PLUS_1 : AluOp.A_MINUS_1, atom(whole, left));
        }
    }

    private static boolean isOne(Value value) {
        return value instanceof Value.Constant known && known.value() == 1;
    }

    private void unary(AluOp onA, Input x) {
        choices.add(new Choice(onA, x, null));
    }

    private void binary(AluOp operation, Expr left, Expr right) {
        Optional<WideConstant> first = inputs.wide(whole.part(left));
        Optional<WideConstant> second = inputs.wide(whole.part(right));
        if (first.isPresent() || second.isPresent()) {
            refuseWide();
            Expr other = second.isPresent() ? left : right;
            throw second.isPresent() || operation.mirrored() == operation
                    ? second.or(() -> first)
                            .orElseThrow()
                            .in(
                                    operation,
                                    whole,
                                    atom(whole, other),
                                    whole.part(other).text())
                    : first.orElseThrow().beside(atom(whole, other));
        }
        choices.add(new Choice(operation, atom(whole, left), atom(whole, right)));
    }

    /** Refuses the whole expression if it is one constant, and too wide. */
    private void refuseWide() {
        Optional<WideConstant> wide = inputs.wide(whole);
        if (wide.isPresent()) {
            throw wide.get().into(Operand.ALU);
        }
    }

    static boolean isAtom(Expr expr) {
        return !(expr instanceof Expr.Infix || expr instanceof Expr.Prefix || expr instanceof Expr.Choice);
    }

    private Input atom(Term form, Expr part) {
        Term term = inputs.unwrapped(form.part(part));
        if (!inputs.isAtom(part) || (!isAtom(term.expr()) && evaluator.mentionsMachine(term))) {
            throw noSuchForm(term);
        }
        return inputs.input(term);
    }

    static Mistake needsParentheses(Term constant) {
        return constant.mistake(
                "in an ALU or shift clause, a constant with operators in it needs parentheses",
                "write (" + constant.text() + ")");
    }

    private Mistake noSuchForm(Term part) {
        if (!evaluator.mentionsMachine(part)) {
            refuseWide();
            return inputs.wide(part).map(wide -> wide.beside(null)).orElseGet(() -> needsParentheses(part));
        }
        boolean shifts = Shifts.shifter(whole.expr()) != null;
        return whole.mistake("the ALU cannot compute " + whole.text(), shifts ? inputs.shiftHelp() : FORMS);
    }
}
