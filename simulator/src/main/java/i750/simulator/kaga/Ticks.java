package i750.simulator.kaga;

import i750.simulator.clock.Clock;

/** Audio time. A tick is 32 periods of the 16.9344 MHz crystal, and every sample lasts a whole number of them. */
public final class Ticks {
    public static final int HERTZ = 529_200;

    /** The rate of the ADC with its divider at 0. */
    public static final int CD_HERTZ = 44_100;

    private static final long COMMON_FACTOR = 400;
    private static final long TICKS = HERTZ / COMMON_FACTOR;
    private static final long CYCLES = Clock.HERTZ / COMMON_FACTOR;

    private Ticks() {}

    /** The last tick at or before {@code cycle}. */
    public static long at(long cycle) {
        return cycle * TICKS / CYCLES;
    }

    /** The first cycle at or after {@code tick}. */
    public static long cycle(long tick) {
        return (tick * CYCLES + TICKS - 1) / TICKS;
    }
}
