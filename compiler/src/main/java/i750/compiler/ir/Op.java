package i750.compiler.ir;

/** What an instruction does. Every value is a 16-bit word; a {@code long} is two of them. */
public enum Op {
    // These belong to no block.
    CONSTANT,
    /** The address of its target, plus its value. */
    ADDRESS,
    /** What a variable holds before it is set. */
    UNSET,

    PARAMETER,
    PHI,

    ADD,
    SUB,
    AND,
    OR,
    XOR,
    /** Shifts use the low four bits of the count. */
    LEFT,
    RIGHT,
    RIGHT_SIGNED,
    /** The high word of a 32-bit sum of (low, high, low, high). Its low word is an ordinary ADD. */
    ADD_HIGH,
    SUB_HIGH,
    ADD_AND_ONE,
    ADD_BYTES,
    SUB_BYTES,
    SWAP,
    /** An ADD whose first input is a pointer, and whose result points into the same object. */
    INDEX,
    /** Comparisons give 1 or 0. LESS is signed and BELOW unsigned; a BELOW of two pointers has the value 1. */
    EQUAL,
    LESS,
    BELOW,
    LESS_LONG,
    BELOW_LONG,
    /** The result of a {@link Helper} that its value numbers. */
    HELPER,

    /** A step, by its value, of a pointer that walks through a loop. Only its low nine bits count. */
    ADVANCE,
    LOAD,
    /** The address, then the value. */
    STORE,
    /** Its text is the operand to read or write, or the clause. */
    READ,
    WRITE,
    CLAUSE,
    /** Of its target or, with none, of the function that its first input points at. */
    CALL,
    /** The word of a call's result that its value numbers. It follows the call. */
    RESULT,

    JUMP,
    /** To the first successor unless its input is 0. */
    BRANCH,
    /** To the successor that its table gives for its input. */
    SWITCH,
    /** A BRANCH that is also a value: its input less one. */
    COUNT,
    RETURN;

    /** Whether the result depends on the inputs alone, so that it may be worked out anywhere. */
    public boolean isPure() {
        return compareTo(ADD) >= 0 && compareTo(HELPER) <= 0;
    }

    public boolean compares() {
        return compareTo(EQUAL) >= 0 && compareTo(BELOW_LONG) <= 0;
    }

    public boolean commutes() {
        return this == ADD || this == AND || this == OR || this == XOR || this == EQUAL || this == ADD_BYTES;
    }

    public boolean isAccess() {
        return this == LOAD || this == STORE;
    }

    public boolean usesChip() {
        return this == READ || this == WRITE || this == CLAUSE;
    }

    /** The result of a pure operation other than HELPER, on unsigned words. */
    public int apply(int... in) {
        int x = in[0];
        int y = in.length > 1 ? in[1] : 0;
        int wide = x | y << 16;
        int other = in.length > 3 ? in[2] | in[3] << 16 : 0;
        int result = switch (this) {
            case ADD, INDEX -> x + y;
            case ADD_AND_ONE -> x + y + 1;
            case SUB -> x - y;
            case AND -> x & y;
            case OR -> x | y;
            case XOR -> x ^ y;
            case LEFT -> x << (y & 15);
            case RIGHT -> x >> (y & 15);
            case RIGHT_SIGNED -> (short) x >> (y & 15);
            case ADD_HIGH -> (wide + other) >> 16;
            case SUB_HIGH -> (wide - other) >> 16;
            case ADD_BYTES -> clamp((x & 255) + (y & 255) - 128) | clamp((x >> 8) + (y >> 8) - 128) << 8;
            case SUB_BYTES -> clamp((x & 255) - (y & 255) + 128) | clamp((x >> 8) - (y >> 8) + 128) << 8;
            case SWAP -> x << 8 | x >> 8;
            case EQUAL -> x == y ? 1 : 0;
            case LESS -> (short) x < (short) y ? 1 : 0;
            case BELOW -> x < y ? 1 : 0;
            case LESS_LONG -> wide < other ? 1 : 0;
            case BELOW_LONG -> Integer.compareUnsigned(wide, other) < 0 ? 1 : 0;
            default -> throw new IllegalStateException(name());
        };
        return result & 0xFFFF;
    }

    private static int clamp(int level) {
        return Math.max(0, Math.min(255, level));
    }
}
