package i750.simulator.debug;

import i750.simulator.chip.Display;
import i750.simulator.media.Picture;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One display.
 *
 * @param isOutput whether it is the one that the monitor shows
 * @param whyStopped empty while it runs
 * @param picture the last that it finished, as a viewer shows it: with its white stretched to 255
 */
public record Screen(
        String id,
        boolean isOutput,
        String whyStopped,
        long fields,
        long lines,
        @Nullable Picture picture) {
    static Screen of(Display display, boolean isOutput) {
        Picture frame = display.frame();
        return new Screen(
                display.id(),
                isOutput,
                display.isRunning() ? "" : display.whyStopped(),
                display.fields(),
                display.lines(),
                frame == null ? null : stretched(frame, display.white()));
    }

    private static Picture stretched(Picture frame, int white) {
        int[] levels = new int[256];
        Arrays.setAll(levels, level -> Math.min(255, (level * 255 + white / 2) / white));
        Picture copy = frame.copy();
        int[] pixels = copy.pixels();
        for (int i = 0; white != 255 && i < pixels.length; i++) {
            int pixel = pixels[i];
            pixels[i] = (pixel & 0xFF000000)
                    | levels[pixel >> 16 & 0xFF] << 16
                    | levels[pixel >> 8 & 0xFF] << 8
                    | levels[pixel & 0xFF];
        }
        return copy;
    }
}
