package i750.compiler.syntax;

import i750.compiler.syntax.CParser.ChainContext;
import i750.compiler.syntax.CParser.UnaryContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.Token;

/** Groups a chain of binary operators. */
public final class OperatorChains {
    /** Makes something of two operands and the operator between them. */
    @FunctionalInterface
    public interface Joiner<T> {
        T join(T left, Token operator, T right);
    }

    private OperatorChains() {}

    public static <T> T group(ChainContext chain, Function<UnaryContext, T> operand, Joiner<T> joiner) {
        List<UnaryContext> phrases = chain.unary();
        Deque<T> operands = new ArrayDeque<>();
        Deque<Token> operators = new ArrayDeque<>();
        for (int i = 0; i < phrases.size(); i++) {
            operands.push(operand.apply(phrases.get(i)));
            Token next = i < chain.operators.size() ? chain.operators.get(i) : null;
            while (!operators.isEmpty() && (next == null || of(operators.peek()) >= of(next))) {
                T right = operands.pop();
                operands.push(joiner.join(operands.pop(), operators.pop(), right));
            }
            if (next != null) {
                operators.push(next);
            }
        }
        return operands.pop();
    }

    private static int of(Token operator) {
        return switch (operator.getText()) {
            case "||" -> 1;
            case "&&" -> 2;
            default -> COperator.spelt(operator.getText()).precedence();
        };
    }
}
