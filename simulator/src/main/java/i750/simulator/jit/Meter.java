package i750.simulator.jit;

/**
 * Compiled code's one count, so that it takes one register: the cycles left in the budget, above the bytes moved on
 * the bus.
 */
final class Meter {
    /** The longest run. A word moves at most 16 bytes, so their count fits. */
    static final int MOST_CYCLES = 1 << 13;

    static final int CYCLE_SHIFT = 20;
    static final long CYCLE = 1L << CYCLE_SHIFT;

    private Meter() {}

    static int cyclesLeft(long meter) {
        return (int) (meter >> CYCLE_SHIFT);
    }

    /** How many of the {@code wanted} passes of a loop the cycles that are left allow, with those already {@code paid}. */
    static int passes(int wanted, long meter, int cyclesEach, int paid) {
        // The mask changes nothing, but shows HotSpot how few they are.
        return Math.min(wanted, (cyclesLeft(meter) & (MOST_CYCLES - 1)) / cyclesEach + paid);
    }

    static long bytes(long meter) {
        return meter & (CYCLE - 1);
    }
}
