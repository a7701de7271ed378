package i750.packer.check;

/** What a {@link MadeTerm} or a {@link NormalTerm} is made by. */
enum TermOp {
    /** A constant or an unknown. */
    LEAF,
    /** As a value, two numbers and a carry. As a term, a constant plus multiples of other terms. */
    SUM,
    NOT,
    AND,
    OR,
    XOR,
    DUAL_ADD,
    DUAL_SUBTRACT,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    SHIFT_RIGHT_LOGICAL,
    SWAP,
    /** Of two numbers and a carry, like {@link #OVERFLOW}. */
    CARRY,
    OVERFLOW,
    IS_ZERO,
    /** The bit of a number whose place is the detail. */
    BIT,
    /** {@code cc}, from its bits 1 to 7. */
    CONDITIONS,
    /** Of data RAM and an address. The detail is the set of pointers that are apart from the one used. */
    LOAD,
    /** Of data RAM, an address and a number. The detail is the number of the pointer used. */
    STORE
}
