package i750.isa;

/** What CFSEL tests [D], on the state from before the word. Code n tests bit n of {@code cc}. */
public enum Condition {
    NEVER(0, "", "No condition."),
    CARRY(1, "carry", "The last addition carried, or the last subtraction did not borrow."),
    OVERFLOW(2, "overflow", "The last addition or subtraction overflowed as a signed number."),
    SIGN(3, "sign", "Bit 15 of the last result that set the flags."),
    ZERO(4, "zero", "The last result that set the flags was 0."),
    COUNTER_ZERO(5, "cnt == 0", "The selected counter is 0, before this word decrements it."),
    LSB(6, "lsb", "Bit 0 of `r0`."),
    MSB(7, "msb", "Bit 15 of `r0`.");

    private static final Condition[] BY_CODE = values();

    private final int code;
    private final String spelling;
    private final String doc;

    Condition(int code, String spelling, String doc) {
        this.code = code;
        this.spelling = spelling;
        this.doc = doc;
    }

    public static Condition of(int code) {
        return BY_CODE[code];
    }

    public int code() {
        return code;
    }

    public String spelling() {
        return spelling;
    }

    public String doc() {
        return doc;
    }

    /** Whether it tests one of the ALU's four flags. */
    public boolean isFlag() {
        return code >= CARRY.code && code <= ZERO.code;
    }
}
