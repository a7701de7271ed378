package i750.assembler.object;

/** The one-operand operators of constant expressions, on signed 64-bit numbers. */
public enum UnaryOperator {
    NEGATE,
    COMPLEMENT,
    NOT,
    LO,
    HI;

    public long apply(long x) {
        return switch (this) {
            case NEGATE -> -x;
            case COMPLEMENT -> ~x;
            case NOT -> x == 0 ? 1 : 0;
            case LO -> x & 0xFFFF;
            case HI -> (x >> 16) & 0xFFFF;
        };
    }
}
