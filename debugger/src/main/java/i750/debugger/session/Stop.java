package i750.debugger.session;

import i750.common.text.Diagnostic;
import i750.debugger.history.Moment;
import java.util.List;

/**
 * Why a motion ended.
 *
 * @param text one line for the user; empty after a plain step
 * @param breakpoints the ids of those that were hit
 * @param failure why the script's command failed; empty unless the reason is {@link Reason#FAILURE}
 */
public record Stop(Reason reason, String text, Moment moment, List<Integer> breakpoints, List<Diagnostic> failure) {
    public enum Reason {
        STEP,
        BREAKPOINT,
        WATCHPOINT,
        /** An {@code int}, an unanswered access or a device fault that was asked for, or a wait that cannot end. */
        EVENT,
        /** A failed {@code expect} or other command. Going on skips it. */
        FAILURE,
        PAUSE,
        /** History goes back no further. */
        BEGINNING,
        /** There is nothing more to run. The board can still be inspected and run backwards. */
        FINISHED
    }

    public Stop {
        breakpoints = List.copyOf(breakpoints);
        failure = List.copyOf(failure);
    }

    Stop(Reason reason, String text, Moment moment) {
        this(reason, text, moment, List.of(), List.of());
    }
}
