package i750.assembler.object;

import org.jspecify.annotations.Nullable;

/** C's two-operand operators, on signed 64-bit numbers. */
public enum BinaryOperator {
    MULTIPLY("*"),
    DIVIDE("/"),
    REMAINDER("%"),
    ADD("+"),
    SUBTRACT("-"),
    SHIFT_LEFT("<<"),
    SHIFT_RIGHT(">>"),
    LESS("<"),
    LESS_OR_EQUAL("<="),
    GREATER(">"),
    GREATER_OR_EQUAL(">="),
    EQUAL("=="),
    NOT_EQUAL("!="),
    AND("&"),
    XOR("^"),
    OR("|"),
    LOGICAL_AND("&&"),
    LOGICAL_OR("||");

    private static final BinaryOperator[] ALL = values();

    private final String spelling;

    BinaryOperator(String spelling) {
        this.spelling = spelling;
    }

    public String spelling() {
        return spelling;
    }

    /** The operator that is written so, if there is one. */
    public static @Nullable BinaryOperator named(String spelling) {
        for (BinaryOperator operator : ALL) {
            if (operator.spelling.equals(spelling)) {
                return operator;
            }
        }
        return null;
    }

    /** Whether the left operand {@code x} gives the result, whatever the right one is. */
    public boolean isDecidedBy(long x) {
        return this == (x == 0 ? LOGICAL_AND : LOGICAL_OR);
    }

    /**
     * Applies the operator.
     *
     * @throws ArithmeticException with a message for the user, if there is no 64-bit result
     */
    public long apply(long x, long y) {
        return switch (this) {
            case MULTIPLY -> checked(x * y, Math.multiplyHigh(x, y) == (x * y) >> 63);
            case DIVIDE -> checked(x / divisor(y), x != Long.MIN_VALUE || y != -1);
            case REMAINDER -> x % divisor(y);
            case ADD -> checked(x + y, (x + y < x) == (y < 0));
            case SUBTRACT -> checked(x - y, (x - y > x) == (y < 0));
            case SHIFT_LEFT -> checked(x << count(y), x << y >> y == x);
            case SHIFT_RIGHT -> x >> count(y);
            case LESS -> truth(x < y);
            case LESS_OR_EQUAL -> truth(x <= y);
            case GREATER -> truth(x > y);
            case GREATER_OR_EQUAL -> truth(x >= y);
            case EQUAL -> truth(x == y);
            case NOT_EQUAL -> truth(x != y);
            case AND -> x & y;
            case XOR -> x ^ y;
            case OR -> x | y;
            case LOGICAL_AND -> truth(x != 0 && y != 0);
            case LOGICAL_OR -> truth(x != 0 || y != 0);
        };
    }

    private static long checked(long result, boolean fits) {
        if (!fits) {
            throw new ArithmeticException("the result does not fit in 64 bits");
        }
        return result;
    }

    private static long divisor(long y) {
        if (y == 0) {
            throw new ArithmeticException("division by zero");
        }
        return y;
    }

    private static int count(long y) {
        if (y < 0 || y > 63) {
            throw new ArithmeticException("a shift count is 0 to 63, not " + y);
        }
        return (int) y;
    }

    private static long truth(boolean holds) {
        return holds ? 1 : 0;
    }
}
