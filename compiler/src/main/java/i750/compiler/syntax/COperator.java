package i750.compiler.syntax;

import java.util.Arrays;

/** The binary operators that always evaluate both sides. */
public enum COperator {
    MULTIPLY("*", 10),
    DIVIDE("/", 10),
    REMAINDER("%", 10),
    ADD("+", 9),
    SUBTRACT("-", 9),
    LEFT("<<", 8),
    RIGHT(">>", 8),
    LESS("<", 7),
    GREATER(">", 7),
    AT_MOST("<=", 7),
    AT_LEAST(">=", 7),
    EQUAL("==", 6),
    UNEQUAL("!=", 6),
    AND("&", 5),
    XOR("^", 4),
    OR("|", 3);

    private final String spelling;
    private final int precedence;

    COperator(String spelling, int precedence) {
        this.spelling = spelling;
        this.precedence = precedence;
    }

    public static COperator spelt(String text) {
        return Arrays.stream(values())
                .filter(operator -> operator.spelling.equals(text))
                .findFirst()
                .orElseThrow();
    }

    public String spelling() {
        return spelling;
    }

    int precedence() {
        return precedence;
    }

    public boolean compares() {
        return precedence == LESS.precedence || precedence == EQUAL.precedence;
    }

    public boolean isShift() {
        return precedence == LEFT.precedence;
    }

    public boolean divides() {
        return this == DIVIDE || this == REMAINDER;
    }

    /** The result in 64 bits. A divisor must not be 0. */
    public long apply(long x, long y, boolean isUnsigned) {
        int order = isUnsigned ? Long.compareUnsigned(x, y) : Long.compare(x, y);
        return switch (this) {
            case MULTIPLY -> x * y;
            case DIVIDE -> isUnsigned ? Long.divideUnsigned(x, y) : x / y;
            case REMAINDER -> isUnsigned ? Long.remainderUnsigned(x, y) : x % y;
            case ADD -> x + y;
            case SUBTRACT -> x - y;
            case LEFT -> x << y;
            case RIGHT -> isUnsigned ? x >>> y : x >> y;
            case LESS -> order < 0 ? 1 : 0;
            case GREATER -> order > 0 ? 1 : 0;
            case AT_MOST -> order <= 0 ? 1 : 0;
            case AT_LEAST -> order >= 0 ? 1 : 0;
            case EQUAL -> order == 0 ? 1 : 0;
            case UNEQUAL -> order != 0 ? 1 : 0;
            case AND -> x & y;
            case XOR -> x ^ y;
            case OR -> x | y;
        };
    }
}
