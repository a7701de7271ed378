package i750.isa.registers;

/** Bits {@code high} to {@code low} of a register. Its name is upper case, with underscores. */
public record RegisterField(String name, int high, int low, String doc) {
    public static RegisterField bit(String name, int bit, String doc) {
        return new RegisterField(name, bit, bit, doc);
    }

    public long mask() {
        return ((2L << (high - low)) - 1) << low;
    }

    public int get(long register) {
        return (int) ((register & mask()) >>> low);
    }

    /** The register bits that give this field {@code value}. */
    public long of(long value) {
        return (value << low) & mask();
    }
}
