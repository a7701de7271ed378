package i750.simulator.db;

import i750.media.Picture;
import i750.simulator.bus.Bus;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.util.Arrays;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What the chip put out in one frame. Each row of the raster has its own position, pixel time and border, because a
 * list can change them on any line. The picture is the rectangle around all active rows, at their finest pixel time.
 */
public final class Scan implements Stateful {
    /** The most rows, and the most pixels in a row, that are kept. */
    public static final int LIMIT = 2048;

    private static final int COLOUR = 0xFFFFFF;

    // A row's entries in the table. Positions and steps are in quarter T-cycles, and blanking edges in whole ones.
    private static final int OFFSET = 0;
    private static final int COUNT = 1;
    private static final int START = 2;
    private static final int STEP = 3;
    private static final int ADDRESS = 4;
    private static final int BYTES = 5;
    private static final int DOUBLED = 6;
    private static final int BORDER = 7;
    private static final int BLANK = 8;
    private static final int BLANK_START = 9;
    private static final int BLANK_STOP = 10;
    private static final int ENTRIES = 11;

    /** The active rows' pixels, as {@code 0xAARRGGBB}, in the order in which they were drawn. */
    int[] pixels = new int[0];

    private int used;
    private int[] table = new int[0];
    /** Lines in the raster. When it is interlaced, the odd field's are rows 0, 2, 4 and so on. */
    private int rows;

    private int dots;
    private boolean interlaced;

    private @Nullable Bounds bounds;
    private @Nullable Picture picture;
    private boolean composed;
    private byte[] alphas = new byte[0];

    private record Bounds(int start, int step, int width, int top, int height) {}

    Scan() {}

    void clear() {
        Arrays.fill(table, 0);
        used = 0;
        rows = 0;
        forget();
    }

    /** Notes the colours that {@code row} has outside the picture, and the T-cycles at which it is blanked. */
    void surround(int row, int border, int blank, int blankStart, int blankStop) {
        if (row < LIMIT) {
            int at = entry(row);
            table[at + BORDER] = border;
            table[at + BLANK] = blank;
            table[at + BLANK_START] = blankStart;
            table[at + BLANK_STOP] = blankStop;
        }
    }

    /** Makes room for {@code count} screen pixels of {@code row}, and says where in {@link #pixels} they go. */
    int activate(int row, int dot, PixelMode mode, int count, int address) {
        int at = entry(row);
        if (pixels.length < used + count) {
            pixels = Arrays.copyOf(pixels, used + count + used / 4);
        }
        table[at + OFFSET] = used;
        table[at + COUNT] = count;
        table[at + START] = 4 * dot;
        table[at + STEP] = mode.quarters();
        table[at + ADDRESS] = address;
        table[at + BYTES] = mode.bytes();
        table[at + DOUBLED] = mode.doubles() ? 1 : 0;
        used += count;
        return used - count;
    }

    void finish(Timing timing) {
        dots = timing.dots();
        interlaced = timing.interlaced();
    }

    /** Keeps the shape, with every level at 0 and no pixel from memory. */
    void blackOut() {
        Arrays.fill(pixels, 0);
        for (int at = 0; at < rows * ENTRIES; at += ENTRIES) {
            table[at + BYTES] = 0;
            table[at + BORDER] = 0;
            table[at + BLANK] = 0;
        }
        forget();
    }

    boolean isEmpty() {
        return used == 0;
    }

    /** T-cycles in a line. */
    public int dots() {
        return dots;
    }

    public boolean interlaced() {
        return interlaced;
    }

    /** The T-cycle at which the picture appears. */
    public int left() {
        return bounds().start / 4;
    }

    /** The row at which the picture appears. */
    public int top() {
        return bounds().top;
    }

    /** Quarter T-cycles in a pixel of the picture. */
    public int pixelQuarters() {
        return bounds().step;
    }

    /** The active area. Its pixels are reused for a later frame. */
    public Picture picture() {
        Bounds area = bounds();
        Picture into = picture;
        if (into == null || into.width() != area.width || into.height() != area.height) {
            into = new Picture(area.width, area.height);
            picture = into;
        }
        if (!composed) {
            int[] out = into.pixels();
            for (int y = 0; y < area.height; y++) {
                copyRow(area, y, out, y * area.width);
                for (int i = y * area.width; i < (y + 1) * area.width; i++) {
                    out[i] &= COLOUR;
                }
            }
            composed = true;
        }
        return into;
    }

    /** The alpha of each pixel of {@link #picture}. The array is reused. */
    public byte[] alphas() {
        Bounds area = bounds();
        if (alphas.length != area.width * area.height) {
            alphas = new byte[area.width * area.height];
        }
        int[] row = new int[area.width];
        for (int y = 0; y < area.height; y++) {
            copyRow(area, y, row, 0);
            for (int x = 0; x < row.length; x++) {
                alphas[y * row.length + x] = (byte) (row[x] >> 24);
            }
        }
        return alphas;
    }

    /** The whole raster with its border and blanking, a pixel for each T-cycle. */
    public Picture raster() {
        Picture raster = new Picture(Math.min(dots, LIMIT), rows);
        for (int i = 0; i < raster.pixels().length; i++) {
            raster.pixels()[i] = at(4 * (i % raster.width()), i / raster.width()) & COLOUR;
        }
        return raster;
    }

    /** The border or blanking at a place in the raster, as {@code 0xAARRGGBB}. */
    public int outside(int dot, int row) {
        if (row < 0 || row >= rows) {
            return 0;
        }
        int at = row * ENTRIES;
        return table[at + (Timing.within(dot, table[at + BLANK_START], table[at + BLANK_STOP]) ? BLANK : BORDER)];
    }

    OptionalInt addressOf(int x, int y) {
        Bounds area = bounds();
        if (x < 0 || x >= area.width || y < 0 || y >= area.height) {
            return OptionalInt.empty();
        }
        int at = (area.top + y) * ENTRIES;
        int index = index(at, area.start + x * area.step);
        return index < 0 || table[at + BYTES] == 0
                ? OptionalInt.empty()
                : OptionalInt.of(
                        (table[at + ADDRESS] + (index >> table[at + DOUBLED]) * table[at + BYTES]) & Bus.ADDRESS_MASK);
    }

    private void copyRow(Bounds area, int y, int[] into, int from) {
        int at = (area.top + y) * ENTRIES;
        if (table[at + START] == area.start && table[at + STEP] == area.step && table[at + COUNT] == area.width) {
            System.arraycopy(pixels, table[at + OFFSET], into, from, area.width);
            return;
        }
        for (int x = 0; x < area.width; x++) {
            into[from + x] = at(area.start + x * area.step, area.top + y);
        }
    }

    private int at(int quarter, int row) {
        int index = index(row * ENTRIES, quarter);
        return index < 0 ? outside(quarter / 4, row) : pixels[table[row * ENTRIES + OFFSET] + index];
    }

    /** Which pixel of a row is shown at {@code quarter}, or -1. */
    private int index(int at, int quarter) {
        int from = quarter - table[at + START];
        return from >= 0 && from < table[at + COUNT] * table[at + STEP] ? from / table[at + STEP] : -1;
    }

    private Bounds bounds() {
        if (bounds != null) {
            return bounds;
        }
        int start = Integer.MAX_VALUE;
        int step = Integer.MAX_VALUE;
        int stop = 0;
        int top = rows;
        int bottom = 0;
        for (int row = 0; row < rows; row++) {
            int at = row * ENTRIES;
            if (table[at + COUNT] > 0) {
                start = Math.min(start, table[at + START]);
                step = Math.min(step, table[at + STEP]);
                stop = Math.max(stop, table[at + START] + table[at + COUNT] * table[at + STEP]);
                top = Math.min(top, row);
                bottom = row + 1;
            }
        }
        bounds = isEmpty()
                ? new Bounds(0, 1, 0, 0, 0)
                : new Bounds(start, step, Math.min(LIMIT, (stop - start + step - 1) / step), top, bottom - top);
        return bounds;
    }

    private int entry(int row) {
        if (table.length <= row * ENTRIES) {
            table = Arrays.copyOf(table, (row + 64) * ENTRIES);
        }
        rows = Math.max(rows, row + 1);
        return row * ENTRIES;
    }

    private void forget() {
        bounds = null;
        composed = false;
    }

    @Override
    public void state(State state) {
        pixels = state.of("pixels", pixels);
        used = state.of("used", used);
        table = state.of("table", table);
        rows = state.of("rows", rows);
        dots = state.of("dots", dots);
        interlaced = state.of("interlaced", interlaced);
        if (state.isRestoring()) {
            forget();
        }
    }
}
