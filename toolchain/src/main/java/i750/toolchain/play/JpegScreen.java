package i750.toolchain.play;

import static i750.media.jpeg.JpegFrame.covering;

import i750.isa.registers.DbRegisters;
import i750.media.Orientation;
import i750.media.jpeg.JpegFrame;
import i750.simulator.db.Bitmap;
import i750.simulator.db.DisplayMode;
import i750.simulator.db.PixelFormat;
import i750.simulator.db.Raster;
import i750.simulator.db.RegisterList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How the 82750DB shows a picture: upright, as large as it can, with the finest chroma that it has at that size.
 *
 * @param reduction pixels of the picture from one of the screen to the next
 */
record JpegScreen(JpegFrame frame, DisplayMode mode, int reduction) {
    /** Two for each row of each component, where the picture's rows are the screen's columns. */
    static final int MOST_COPIES = 2 * 3 * Raster.PAL.width();

    private static final int WIDEST_YVU12 = 512;

    /** Where red, green and blue lie in a pixel. */
    private static final List<Integer> RGB_BYTES = List.of(1, 0, 2);

    /** Takes {@code count} samples along a row of a plane to the screen, at address {@code to}. */
    record Copy(int component, int row, int column, int fromStep, int to, int toStep, int count) {}

    /** One of the screen's two directions: how many of a component's samples lie along it, and how many bytes apart. */
    private record Side(int samples, int step) {}

    static JpegScreen of(JpegFrame frame) {
        List<PixelFormat> formats = frame.components().size() == 1
                ? List.of(PixelFormat.GREY8)
                : frame.isRgb() ? List.of(PixelFormat.RGB32) : List.of(PixelFormat.YVU12, PixelFormat.YVU9);
        int uprightWidth = frame.orientation().transposes() ? frame.height() : frame.width();
        int uprightHeight = frame.orientation().transposes() ? frame.width() : frame.height();
        int least = Math.max(covering(uprightWidth, Raster.PAL.width()), covering(uprightHeight, Raster.PAL.height()));
        for (int reduction = least; ; reduction++) {
            int width = covering(uprightWidth, reduction);
            int height = covering(uprightHeight, reduction);
            height += Raster.forSize(width, height).interlaced() ? height % 2 : 0;
            for (PixelFormat format : formats) {
                if (format != PixelFormat.YVU12 || width <= WIDEST_YVU12) {
                    JpegScreen screen = new JpegScreen(frame, DisplayMode.of(width, height, format), reduction);
                    if (screen.hasWholeSteps()) {
                        return screen;
                    }
                }
            }
        }
    }

    /** Whether the display reads the first plane where it is decoded. */
    boolean showsInPlace() {
        return reduction == 1
                && frame.orientation().equals(Orientation.UPRIGHT)
                && !frame.isRgb()
                && frame.components().get(0).equals(frame.finest());
    }

    /** What puts a component into {@code bitmap}. Where the screen has more samples than the picture, the last repeats. */
    List<Copy> copies(int component, Bitmap bitmap) {
        if (component == 0 && showsInPlace()) {
            return List.of();
        }
        int expansion = expansion(component);
        // The display blends chroma towards one more row and column. Rows of V, the last component, come before U's.
        boolean isChroma = expansion > 1;
        int origin = isChroma
                ? bitmap.vu() + (2 - component) * bitmap.vuPitch()
                : bitmap.address() + (frame.isRgb() ? RGB_BYTES.get(component) : 0);
        Side across = isChroma
                ? new Side(Math.min(covering(mode.width(), expansion) + 1, bitmap.vuPitch()), 1)
                : new Side(mode.width(), frame.isRgb() ? Integer.BYTES : 1);
        Side down = isChroma
                ? new Side(covering(mode.height(), expansion) + 1, 2 * bitmap.vuPitch())
                : new Side(mode.height(), bitmap.pitch());
        Side along = frame.orientation().transposes() ? down : across;
        Side rows = frame.orientation().transposes() ? across : down;

        int count = covering(frame.width(), reduction * expansion);
        int step =
                span(component) / frame.finest().across() * (frame.orientation().mirrorsColumns() ? -1 : 1);
        List<Copy> copies = new ArrayList<>();
        for (int i = 0; i < rows.samples; i++) {
            int row = row(component, i);
            int to = origin + i * rows.step;
            copies.add(new Copy(component, row, column(component, 0), step, to, along.step, count));
            if (along.samples > count) {
                int beyond = to + count * along.step;
                copies.add(new Copy(
                        component, row, column(component, count), 0, beyond, along.step, along.samples - count));
            }
        }
        return copies;
    }

    /** The column of a component's plane that is the {@code shown}th on the screen. */
    private int column(int component, int shown) {
        int pixel = pixel(component, shown, frame.width(), frame.orientation().mirrorsColumns());
        return pixel
                * frame.components().get(component).across()
                / frame.finest().across();
    }

    private int row(int component, int shown) {
        int pixel = pixel(component, shown, frame.height(), frame.orientation().mirrorsRows());
        return pixel * frame.components().get(component).down() / frame.finest().down();
    }

    private int pixel(int component, int shown, int pixels, boolean isMirrored) {
        int pixel = Math.min(shown * reduction * expansion(component), pixels - 1);
        return isMirrored ? pixels - 1 - pixel : pixel;
    }

    /** Pixels of the screen from one sample of a component to the next. */
    private int expansion(int component) {
        return component == 0 || frame.isRgb() ? 1 : mode.format() == PixelFormat.YVU12 ? 2 : 4;
    }

    /** JPEG's samples run from 0 to 255, so the CLUT narrows them to the range that the colour matrix takes. */
    RegisterList registers() {
        RegisterList list = mode.registers();
        if (frame.components().size() > 1 && !frame.isRgb()) {
            list.set(DbRegisters.MISC, list.get(DbRegisters.MISC) & ~DbRegisters.VIDEO_PASS.mask());
            for (int entry = 0; entry < 256; entry++) {
                int chroma = 128 + Math.round((entry - 128) * 224f / 255);
                list.colour(entry, chroma << 16 | chroma << 8 | (16 + Math.round(entry * 219f / 255)));
            }
        }
        return list;
    }

    private boolean hasWholeSteps() {
        return IntStream.range(0, frame.components().size())
                .allMatch(component -> span(component) % frame.finest().across() == 0);
    }

    private int span(int component) {
        return reduction
                * expansion(component)
                * frame.components().get(component).across();
    }
}
