package i750.simulator.db;

import i750.simulator.chip.Display.Rate;
import i750.simulator.clock.Clock;
import i750.simulator.state.State;

/**
 * The pulses on the HRESET# and VRESET# pins.
 *
 * @param lines the rate of HRESET#, or {@link #NEVER}; likewise {@code fields} for VRESET#
 * @param origin a cycle at which both came together, to start an odd field
 */
public record Resets(Rate lines, Rate fields, long origin) {
    public static final Rate NEVER = new Rate(0, 1);
    static final Resets NONE = new Resets(NEVER, NEVER, 0);

    boolean endLines() {
        return lines.numerator() != 0;
    }

    boolean endFields() {
        return fields.numerator() != 0;
    }

    /** The board's cycles from one HRESET# to the next. */
    double lineCycles() {
        return Clock.HERTZ / lines.hertz();
    }

    double fieldCycles() {
        return Clock.HERTZ / fields.hertz();
    }

    /** These, saved; or those that {@code state} restores. */
    Resets through(State state) {
        return new Resets(
                new Rate(state.of("hresets", lines.numerator()), state.of("hresetSeconds", lines.denominator())),
                new Rate(state.of("vresets", fields.numerator()), state.of("vresetSeconds", fields.denominator())),
                state.of("resetOrigin", origin));
    }
}
