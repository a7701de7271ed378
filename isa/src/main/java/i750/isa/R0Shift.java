package i750.isa;

/** What SHFT does to {@code r0} after the buses have been written [D]. */
public enum R0Shift {
    NONE(0),
    /** One place right, keeping the sign. */
    RIGHT(1),
    LEFT(2),
    /** Swaps the bytes, only if this word loads {@code r0}. */
    SWAP(3);

    private static final R0Shift[] BY_CODE = values();

    private final int code;

    R0Shift(int code) {
        this.code = code;
    }

    public static R0Shift of(int code) {
        return BY_CODE[code];
    }

    public int code() {
        return code;
    }
}
