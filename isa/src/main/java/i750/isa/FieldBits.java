package i750.isa;

/** Where a field lies in one format's word. */
public record FieldBits(Field field, int high, int low, Evidence evidence) {
    /** The largest value that the field holds. */
    public int max() {
        return (2 << (high - low)) - 1;
    }

    public int get(long word) {
        return (int) (word >>> low) & max();
    }

    /** {@code word} with this field set to {@code value}, which must fit. */
    public long set(long word, int value) {
        if (value < 0 || value > max()) {
            throw new IllegalArgumentException(field + " cannot hold " + value);
        }
        return (word & ~((long) max() << low)) | ((long) value << low);
    }
}
