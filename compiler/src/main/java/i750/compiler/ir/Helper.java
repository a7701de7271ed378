package i750.compiler.ir;

import java.util.Locale;

/** The routines of the run-time library. A {@code long} is two words, low first; a division also gives the remainder. */
public enum Helper {
    MULTIPLY,
    /** The second factor is below 256. */
    MULTIPLY_BYTE,
    /** Two unsigned words to their 32-bit product. */
    MULTIPLY_WIDE,
    MULTIPLY_LONG,
    DIVIDE,
    DIVIDE_SIGNED,
    DIVIDE_LONG,
    DIVIDE_SIGNED_LONG,
    LEFT_LONG,
    RIGHT_LONG,
    RIGHT_SIGNED_LONG,
    /** The one that has an effect. It is called as a procedure. */
    LOAD_OVERLAY;

    public String label() {
        return "__" + name().toLowerCase(Locale.ROOT);
    }

    /** Result number {@code index}. Dividing by zero gives 0 here, and anything on the chip. */
    public int apply(int index, int... in) {
        int x = in[0] | in[1] << 16;
        int y = in.length > 3 ? in[2] | in[3] << 16 : in[in.length - 1];
        long both = switch (this) {
            case MULTIPLY, MULTIPLY_BYTE, MULTIPLY_WIDE -> (long) in[0] * in[1];
            case MULTIPLY_LONG -> (long) x * y;
            case DIVIDE -> divided(in[0], in[1], 16);
            case DIVIDE_SIGNED -> divided((short) in[0], (short) in[1], 16);
            case DIVIDE_LONG -> divided(Integer.toUnsignedLong(x), Integer.toUnsignedLong(y), 32);
            case DIVIDE_SIGNED_LONG -> divided(x, y, 32);
            case LEFT_LONG -> (long) x << (y & 31);
            case RIGHT_LONG -> x >>> y;
            case RIGHT_SIGNED_LONG -> x >> y;
            case LOAD_OVERLAY -> throw new IllegalStateException(name());
        };
        return (int) (both >> (16 * index)) & 0xFFFF;
    }

    private static long divided(long x, long y, int bits) {
        return y == 0 ? 0 : ((x / y) & ((1L << bits) - 1)) | (x % y) << bits;
    }
}
