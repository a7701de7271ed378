package i750.simulator.report;

import i750.simulator.clock.Clock;

/**
 * One thing that went wrong.
 *
 * @param subject the register, instruction or rule concerned; with {@code chip} it tells one report from another
 * @param first whether this board has not made this report before. Front ends print only those.
 */
public record Report(Kind kind, String chip, String subject, String message, long cycle, boolean first) {
    public enum Kind {
        /** An access that nothing answered. */
        UNANSWERED,
        /** A chip was told to do what it cannot. The board runs on. */
        DEVICE,
        /** A fault that stops the run. */
        FATAL
    }

    public String text() {
        return chip + " " + subject + ": " + message + ", at " + Clock.describe(cycle);
    }
}
