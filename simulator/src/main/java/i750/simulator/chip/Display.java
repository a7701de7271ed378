package i750.simulator.chip;

import i750.media.Picture;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A chip that makes a picture. */
public interface Display extends SimulatedChip {
    /** Its name in the script command {@code display}. */
    default String id() {
        return chip().id();
    }

    /** Its short name, for a menu or a button. */
    String title();

    boolean isRunning();

    /** Why it is not running, naming the register or pin that would start it. */
    String whyStopped();

    /** The fields that it has finished. A frame that is not interlaced is one field. */
    long fields();

    /** The scan lines that it has finished, blanked ones included. */
    long lines();

    /** Whether its vertical sync is active. */
    boolean inVerticalSync();

    /** The last finished picture, or null before the first. Its pixels are reused, so copy what is to be kept. */
    @Nullable
    Picture frame();

    /** Why {@link #frame} is null. */
    default String whyNoFrame() {
        return isRunning() ? "it has not finished a frame yet (an interlaced one takes two fields)" : whyStopped();
    }

    /** The level of white in {@link #frame}. A viewer stretches it to 255; files and checks keep the chip's levels. */
    default int white() {
        return 255;
    }

    /** How often it finishes a whole picture, in its present mode. */
    Rate frameRate();

    /** The bus address of the first byte that made this pixel of {@link #frame}, if it came from memory. */
    OptionalInt addressOf(int x, int y);

    /** Calls {@code listener} each time that it finishes a whole picture. */
    void onFrame(Runnable listener);

    /** A rate in hertz, as a fraction. */
    record Rate(long numerator, long denominator) {
        public double hertz() {
            return (double) numerator / denominator;
        }
    }
}
