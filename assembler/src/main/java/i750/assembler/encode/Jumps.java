package i750.assembler.encode;

import i750.assembler.expand.Evaluator;
import i750.assembler.expand.Term;
import i750.assembler.object.Value;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.Reserved;
import i750.isa.Condition;
import i750.isa.Operand;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the condition of a branch. */
final class Jumps {
    /** The machine's condition, whether the source asks for its opposite, and the counter that it tests. */
    record Test(
            Condition condition, boolean negated, @Nullable Operand counter) {}

    private static final String CONDITIONS =
            "a branch tests carry, overflow, sign, zero, lsb or msb, each also with !, or cnt == 0 or cnt != 0";

    private Jumps() {}

    static Test test(Term written, Evaluator evaluator) {
        Term term = written.resolved();
        boolean negated = false;
        while (term.expr() instanceof Expr.Group
                || (term.expr() instanceof Expr.Prefix not && not.operator().equals("!"))) {
            negated ^= term.expr() instanceof Expr.Prefix;
            term = term.part(term.expr().parts().get(0));
        }
        Reserved word = evaluator.word(term);
        for (Condition condition : Condition.values()) {
            if (word != null && word.is(condition.spelling())) {
                return new Test(condition, negated, null);
            }
        }
        if (term.expr() instanceof Expr.Infix infix
                && (infix.operator().equals("==") || infix.operator().equals("!="))) {
            Term left = term.part(infix.left());
            Term right = term.part(infix.right());
            Operand counter = counter(evaluator.word(left));
            if (counter == null && left.expr() instanceof Expr.Name && evaluator.word(left) == null) {
                evaluator.binding(left, List.of("cnt", "cnt2"));
            }
            if (counter != null
                    && !evaluator.mentionsMachine(right)
                    && evaluator.value(right) instanceof Value.Constant zero
                    && zero.value() == 0) {
                return new Test(
                        Condition.COUNTER_ZERO, negated != infix.operator().equals("!="), counter);
            }
        }
        if (term.expr() instanceof Expr.Name && word == null) {
            var misspelt =
                    term.misspelt(term.text() + " is not a condition", Reserved.spellings(Reserved.Kind.CONDITION));
            if (misspelt.diagnostic().fix() != null) {
                throw misspelt;
            }
        }
        throw term.mistake(term.text() + " is not a condition", CONDITIONS);
    }

    static @Nullable Operand counter(@Nullable Reserved word) {
        return word != null && (word.operand() == Operand.CNT || word.operand() == Operand.CNT2)
                ? word.operand()
                : null;
    }
}
