package i750.simulator.jit;

/**
 * Compiled code's one count, so that it takes one register: from the top, the cycles left in the budget, the bytes
 * written on the bus, and all the bytes moved there.
 */
final class Meter {
    /** The longest run. A word moves at most 16 bytes, so the counts fit. */
    static final int MOST_CYCLES = 1 << 13;

    private static final int FIELD_BITS = 20;

    static final int CYCLE_SHIFT = 2 * FIELD_BITS;
    static final long CYCLE = 1L << CYCLE_SHIFT;
    static final int BYTE_READ = 1;
    static final int BYTE_WRITTEN = 1 + (1 << FIELD_BITS);

    private Meter() {}

    static int cyclesLeft(long meter) {
        return (int) (meter >> CYCLE_SHIFT);
    }

    static long bytes(long meter) {
        return meter & ((1 << FIELD_BITS) - 1);
    }

    static long bytesWritten(long meter) {
        return bytes(meter >> FIELD_BITS);
    }
}
