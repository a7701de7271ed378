package i750.simulator.db;

import static i750.isa.registers.DbRegisters.DOT;
import static i750.isa.registers.DbRegisters.LINE;

import i750.isa.registers.DbRegisters;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** A picture in the middle of a raster, with the longest whole pixel time that fits. */
public record DisplayMode(Raster raster, int width, int height, PixelFormat format) {
    /** The T-cycles by which edges are late at the 1X transfer rate, which these modes use. */
    private static final int DELAY = 17;

    private static final int FIELD_LIMIT = 0xFFF;
    private static final int TRANSFER_1X = 2;
    private static final int SCLK_DELAY = 24;
    private static final int VBLEN = 7;
    private static final double SUBCARRIER_HERTZ = 3_579_545;
    private static final int BLACK_YVU = 0x808010;

    /**
     * Checks that the chip can show it.
     *
     * @throws IllegalArgumentException with the constraint that the mode breaks
     */
    public DisplayMode {
        require(width > 0 && height > 0, "a picture needs at least one pixel");
        require(
                width <= raster.width() && height <= raster.height(),
                String.format(
                        Locale.ROOT,
                        "%dx%d does not fit a raster that shows %dx%d",
                        width,
                        height,
                        raster.width(),
                        raster.height()));
        require(height % 2 == 0 || !raster.interlaced(), "an interlaced picture needs an even height");
        require(width <= 256 * format.expansion || format.expansion == 0, "a row of chroma has at most 256 samples");
        require(raster.dots() % 2 == 0, "a line is two equal halves, so it needs an even number of T-cycles");
        require(
                raster.right() - DELAY <= FIELD_LIMIT && raster.dots() <= 2 * (FIELD_LIMIT + 1),
                "a horizontal position has 12 bits");
        require(raster.halfLines() <= FIELD_LIMIT, "a field has at most 4095 half lines");
        require(raster.left() >= DELAY, "the pipeline needs 17 T-cycles from sync to the first pixel");
        require(raster.top() >= Timing.LINE_DELAY, "the pipeline needs 5 lines from sync to the first pixel");
    }

    /** The mode on the usual raster for its size. */
    public static DisplayMode of(int width, int height, PixelFormat format) {
        return new DisplayMode(Raster.forSize(width, height), width, height, format);
    }

    /** T-cycles a pixel. */
    public int pixelTime() {
        return Math.min(Db.LONGEST_PIXEL, raster.width() / width);
    }

    /** The samples that the chip fetches for a row of V or U: the fewest on offer that cover the picture, or 0. */
    int chromaSamples() {
        return PixelMode.SAMPLES.stream()
                .filter(samples -> format.expansion == 0 || samples * format.expansion >= width)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** The tightest layout from {@code address}: the rows of pixels, then those of V and U. */
    public Bitmap bitmapAt(int address) {
        return bitmapAt(address, (width * format.bytes + 3) & ~3);
    }

    /** Likewise, with rows of pixels {@code pitch} bytes apart. */
    public Bitmap bitmapAt(int address, int pitch) {
        return new Bitmap(address, pitch, address + pitch * height, chromaSamples());
    }

    /** The bytes that the chip reads of {@link #bitmapAt(int)}, the extra rows of V and U included. */
    public int bytes() {
        int rows = format.expansion == 0 ? 0 : (height + format.expansion - 1) / format.expansion + 1;
        return bitmapAt(0).vu() + 2 * rows * chromaSamples();
    }

    /** A list that is short enough to be the first after a reset. It loads no CLUT entry. */
    public RegisterList registers() {
        int lines = raster.interlaced() ? height / 2 : height;
        int dots = width * pixelTime();
        int left = raster.left() + (raster.width() - dots) / 2 - DELAY;
        int top = raster.top() + (raster.bottom() - raster.top() - lines) / 2 - Timing.LINE_DELAY;
        int black = DbRegisters.BYPASS_MATRIX.get(format.misc) != 0 ? 0 : BLACK_YVU;
        int blankHalfLine = 2 * raster.bottom() + raster.halfLines() % 2;
        return new RegisterList()
                .set(DbRegisters.MISC, DbRegisters.ENABLE.mask() | DbRegisters.TRANSFER.of(TRANSFER_1X) | format.misc)
                .set(DbRegisters.GENERAL, DbRegisters.VBLEN.of(VBLEN) | DbRegisters.BURST.of(burst()))
                .set(DbRegisters.PIXEL, pixelControl())
                .set(DbRegisters.MASK_SET, 0)
                .set(DbRegisters.BLANK_COLOUR, black)
                .set(DbRegisters.ALPHA, 0)
                .set(DbRegisters.BORDER_COLOUR, black)
                .set(DbRegisters.REGX, at(left + 1, FIELD_LIMIT))
                .set(DbRegisters.HLIN, 1)
                .set(DbRegisters.DFL, at(1, FIELD_LIMIT))
                .set(DbRegisters.ACTIVE_START, at(position(left), top))
                .set(DbRegisters.ACTIVE_STOP, at(left + dots, top + lines))
                .set(DbRegisters.EQUALIZATION, at(raster.syncDots() / 2, 2 * raster.syncHalfLines()))
                .set(DbRegisters.SERRATION, Math.max(1, raster.dots() / 2 - raster.syncDots()))
                .set(DbRegisters.BLANK_START, at(raster.right() - DELAY, blankHalfLine - 1))
                .set(DbRegisters.BLANK_STOP, at(position(raster.left() - DELAY), 2 * raster.top() - 1))
                .set(DbRegisters.SYNC_START, 0)
                .set(DbRegisters.SYNC_STOP, at(raster.syncDots(), raster.syncHalfLines()))
                .set(DbRegisters.BASE, at(raster.dots() / 2 - 1, raster.halfLines()));
    }

    /** The data sheet's rules that the mode breaks, which the chip would report. */
    public List<Problem> problems() {
        return registers().problems(raster.hertz());
    }

    /** The line's total stands for a horizontal position of 0. */
    private int position(int dot) {
        return dot == 0 ? raster.dots() : dot;
    }

    /** Minus the divisor, of 1 to 31, that brings the clock nearest to the colour subcarrier. */
    private long burst() {
        return 32 - Math.max(1, Math.min(31, Math.round(raster.hertz() / SUBCARRIER_HERTZ)));
    }

    private long pixelControl() {
        boolean chroma = format.expansion != 0;
        return DbRegisters.SCLK_DELAY.of(SCLK_DELAY)
                | DbRegisters.VU_INTERLACE.of(chroma && raster.interlaced() ? 1 : 0)
                | DbRegisters.VU_4X.of(format.expansion == 4 ? 1 : 0)
                | DbRegisters.VU_SAMPLES.of(PixelMode.SAMPLES.indexOf(chromaSamples()))
                | DbRegisters.TIME.of(PixelMode.timeCode(pixelTime()))
                | DbRegisters.DEPTH.of(format.bytes);
    }

    private static long at(int dot, int line) {
        return DOT.of(dot) | LINE.of(line);
    }

    private static void require(boolean holds, String constraint) {
        if (!holds) {
            throw new IllegalArgumentException(constraint);
        }
    }
}
