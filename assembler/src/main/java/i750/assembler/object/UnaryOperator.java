package i750.assembler.object;

/** The one-operand operators of constant expressions, on signed 64-bit numbers. */
public enum UnaryOperator {
    NEGATE,
    COMPLEMENT,
    NOT,
    LO,
    HI;

    /**
     * Applies the operator.
     *
     * @throws ArithmeticException with a message for the user, if there is no 64-bit result
     */
    public long apply(long x) {
        return switch (this) {
            case NEGATE -> BinaryOperator.SUBTRACT.apply(0, x);
            case COMPLEMENT -> ~x;
            case NOT -> x == 0 ? 1 : 0;
            case LO -> x & 0xFFFF;
            case HI -> (x >> 16) & 0xFFFF;
        };
    }
}
