package i750.isa;

import org.jspecify.annotations.Nullable;

/** The ALU's operations on its latches. Codes are [D]; results and flags are [M]. */
public enum AluOp {
    NONE(0x00, "none", Flags.KEPT, ""),
    ZERO(0x01, "0", Flags.KEPT, ""),
    A(0x02, "a", Flags.LOGICAL, "a"),
    B(0x03, "b", Flags.LOGICAL, "b"),
    NOT_A(0x04, "~a", Flags.LOGICAL, "a"),
    NOT_B(0x05, "~b", Flags.LOGICAL, "b"),
    A_AND_B(0x06, "a & b", Flags.LOGICAL, "ab"),
    NOT_A_AND_B(0x07, "~a & b", Flags.LOGICAL, "ab"),
    A_AND_NOT_B(0x08, "a & ~b", Flags.LOGICAL, "ab"),
    A_PLUS_B_PLUS_1(0x09, "a + b + 1", Flags.ARITHMETIC, "ab"),
    A_OR_B(0x0A, "a | b", Flags.LOGICAL, "ab"),
    A_NOR_B(0x0B, "~(a | b)", Flags.LOGICAL, "ab"),
    A_XOR_B(0x0C, "a ^ b", Flags.LOGICAL, "ab"),
    A_MINUS_B_BORROW(0x0D, "a - b - borrow", Flags.ARITHMETIC, "abc"),
    A_MINUS_B_MINUS_1(0x0E, "a - b - 1", Flags.ARITHMETIC, "ab"),
    B_MINUS_A_BORROW(0x0F, "b - a - borrow", Flags.ARITHMETIC, "abc"),
    A_PLUS_B(0x10, "a + b", Flags.ARITHMETIC, "ab"),
    A_MINUS_B(0x11, "a - b", Flags.ARITHMETIC, "ab"),
    B_MINUS_A(0x12, "b - a", Flags.ARITHMETIC, "ab"),
    MINUS_A(0x13, "-a", Flags.ARITHMETIC, "a"),
    MINUS_B(0x14, "-b", Flags.ARITHMETIC, "b"),
    A_PLUS_1(0x15, "a + 1", Flags.ARITHMETIC, "a"),
    B_PLUS_1(0x16, "b + 1", Flags.ARITHMETIC, "b"),
    A_MINUS_1(0x17, "a - 1", Flags.ARITHMETIC, "a"),
    B_MINUS_1(0x18, "b - 1", Flags.ARITHMETIC, "b"),
    INTERRUPT(0x19, "int", Flags.KEPT, ""),
    PROFILE(0x1A, "prof", Flags.KEPT, ""),
    A_KEEP_FLAGS(0x1B, "a", Flags.KEPT, "a"),
    B_KEEP_FLAGS(0x1C, "b", Flags.KEPT, "b"),
    A_PLUS_B_CARRY(0x1D, "a + b + carry", Flags.ARITHMETIC, "abc"),
    DUAL_ADD(0x1E, "a +] b", Flags.LOGICAL, "ab"),
    DUAL_SUBTRACT(0x1F, "a -] b", Flags.LOGICAL, "ab");

    /** What an operation does to the flags. */
    public enum Flags {
        KEPT("unchanged"),
        LOGICAL("sign and zero; carry and overflow copy zero"),
        ARITHMETIC("carry, overflow, sign and zero of a 16-bit addition");

        private final String doc;

        Flags(String doc) {
            this.doc = doc;
        }

        public String doc() {
            return doc;
        }
    }

    private static final AluOp[] BY_CODE = values();

    private final int code;
    private final String spelling;
    private final Flags flags;
    private final String inputs;

    AluOp(int code, String spelling, Flags flags, String inputs) {
        this.code = code;
        this.spelling = spelling;
        this.flags = flags;
        this.inputs = inputs;
    }

    public static AluOp of(int code) {
        return BY_CODE[code];
    }

    /** The PB's ALUOP code. */
    public int code() {
        return code;
    }

    /** The operation as source writes it, on the latches. */
    public String spelling() {
        return spelling;
    }

    public Flags flags() {
        return flags;
    }

    public boolean readsA() {
        return inputs.contains("a");
    }

    public boolean readsB() {
        return inputs.contains("b");
    }

    public boolean readsCarry() {
        return inputs.contains("c");
    }

    /** The operation that gives the same result and flags with the latches exchanged, or null if there is none. */
    public @Nullable AluOp mirrored() {
        return switch (this) {
            case NONE, ZERO, INTERRUPT, PROFILE, A_MINUS_B_MINUS_1, DUAL_SUBTRACT -> null;
            case A_AND_B, A_OR_B, A_NOR_B, A_XOR_B, A_PLUS_B, A_PLUS_B_PLUS_1, A_PLUS_B_CARRY, DUAL_ADD -> this;
            case A, NOT_A, NOT_A_AND_B, A_MINUS_B, MINUS_A, A_PLUS_1, A_MINUS_1, A_KEEP_FLAGS -> of(code + 1);
            case B, NOT_B, A_AND_NOT_B, B_MINUS_A, MINUS_B, B_PLUS_1, B_MINUS_1, B_KEEP_FLAGS -> of(code - 1);
            case A_MINUS_B_BORROW -> B_MINUS_A_BORROW;
            case B_MINUS_A_BORROW -> A_MINUS_B_BORROW;
        };
    }

    public boolean writesResult() {
        return this != NONE && this != INTERRUPT && this != PROFILE;
    }

    /** Whether a word of {@code format} can hold it. In PA format, keeping the flags and interrupting are bits. */
    public boolean existsIn(Format format) {
        return format == Format.PB || code <= B_MINUS_1.code || this == A_PLUS_B_CARRY || this == DUAL_ADD;
    }
}
