package i750.simulator.db;

/**
 * A monitor's timing, as the monitor sees it. Lines and fields are counted from the start of their sync.
 *
 * @param hertz the chip's clock
 * @param dots T-cycles in a line, an even number
 * @param halfLines half lines in a field; an odd number interlaces
 * @param left the first T-cycle that is not blanked
 * @param right the first T-cycle after that which is
 * @param top the first line of a field that is not blanked
 * @param bottom the first line after that which is
 */
public record Raster(
        long hertz,
        int dots,
        int halfLines,
        int syncDots,
        int left,
        int right,
        int syncHalfLines,
        int top,
        int bottom) {

    /** Television rates without interlace: up to 527x240 at 60.01 Hz. */
    public static final Raster TV = new Raster(10_000_000, 636, 524, 47, 94, 621, 6, 21, 261);

    /** Up to 640x480 at 59.94 Hz. */
    public static final Raster VGA = new Raster(25_175_000, 800, 1050, 96, 144, 784, 4, 36, 516);

    /** Up to 640x480, interlaced, at 59.94 fields a second. */
    public static final Raster NTSC = new Raster(12_272_727, 780, 525, 58, 120, 760, 6, 19, 259);

    /** Up to 768x576, interlaced, at 50 fields a second. */
    public static final Raster PAL = new Raster(14_750_000, 944, 625, 69, 154, 922, 5, 22, 310);

    /** The usual raster for a picture of this size: {@link #TV} up to 263x240, then {@link #VGA}, then {@link #PAL}. */
    public static Raster forSize(int width, int height) {
        return 2 * width <= TV.width() && height <= TV.height()
                ? TV
                : width <= VGA.width() && height <= VGA.height() ? VGA : PAL;
    }

    public boolean interlaced() {
        return halfLines % 2 != 0;
    }

    /** The T-cycles of a line that are not blanked. */
    public int width() {
        return right - left;
    }

    /** The lines of a frame that are not blanked. */
    public int height() {
        return (bottom - top) * (interlaced() ? 2 : 1);
    }
}
