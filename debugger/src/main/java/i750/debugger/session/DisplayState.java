package i750.debugger.session;

import i750.media.Picture;
import i750.simulator.chip.Display;
import org.jspecify.annotations.Nullable;

/**
 * One display.
 *
 * @param isOutput whether it is the one that the monitor shows
 * @param whyStopped empty while it runs
 * @param picture the last that it finished, as a viewer shows it: with its white stretched to 255
 */
public record DisplayState(
        String id,
        String title,
        boolean isOutput,
        String whyStopped,
        long fields,
        long lines,
        @Nullable Picture picture) {
    /** A copy of what {@code display} shows now. */
    public static DisplayState of(Display display, boolean isOutput) {
        Picture frame = display.frame();
        return new DisplayState(
                display.id(),
                display.title(),
                isOutput,
                display.isRunning() ? "" : display.whyStopped(),
                display.fields(),
                display.lines(),
                frame == null ? null : frame.stretched(display.white()));
    }
}
