package i750.compiler.ir;

/** What is known of a word: as a signed number it is from {@code low} to {@code high}, and only {@code bits} may be set. */
public record Interval(int low, int high, int bits) {
    public static final Interval ANY = new Interval(Short.MIN_VALUE, Short.MAX_VALUE, 0xFFFF);
    public static final Interval BIT = between(0, 1);

    public static Interval of(int word) {
        return new Interval((short) word, (short) word, word & 0xFFFF);
    }

    /** The words that the numbers from {@code low} to {@code high} wrap to. */
    public static Interval between(long low, long high) {
        long shift = (short) low - low;
        return high + shift > Short.MAX_VALUE
                ? ANY
                : new Interval((int) (low + shift), (int) (high + shift), 0xFFFF).within(0xFFFF);
    }

    /** This, knowing also that only {@code mask} may be set. */
    public Interval within(int mask) {
        int known = bits & mask;
        int from = known < 0x8000 ? Math.max(low, 0) : low;
        int to = Math.min(high, known & 0x7FFF);
        if (from > to) {
            return this;
        }
        return from == to
                ? of(from)
                : new Interval(from, to, from >= 0 ? known & (Integer.highestOneBit(to) * 2 - 1) : known);
    }

    /** This, knowing also that it is from {@code from} to {@code to}. Where that cannot be, any answer will do. */
    public Interval within(int from, int to) {
        int start = Math.max(low, from);
        int end = Math.min(high, to);
        return start > end ? this : new Interval(start, end, bits).within(0xFFFF);
    }

    public Interval or(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high), bits | other.bits);
    }

    public boolean isConstant() {
        return low == high;
    }

    public boolean isNatural() {
        return low >= 0;
    }

    public boolean isWithin(int from, int to) {
        return low >= from && high <= to;
    }

    public int unsignedLow() {
        return low >= 0 || high < 0 ? low & 0xFFFF : 0;
    }

    public int unsignedHigh() {
        return low >= 0 || high < 0 ? high & 0xFFFF : bits;
    }

    /** Whether this less {@code other} never overflows as a signed number. */
    public boolean subtractsSafely(Interval other) {
        return low - other.high >= Short.MIN_VALUE && high - other.low <= Short.MAX_VALUE;
    }
}
