package i750.simulator.pcvideo;

import static i750.isa.registers.PcVideoRegisters.INTERLACE;
import static i750.isa.registers.PcVideoRegisters.KEY;
import static i750.isa.registers.PcVideoRegisters.KEYING;
import static i750.isa.registers.PcVideoRegisters.KEY_MASK;
import static i750.isa.registers.PcVideoRegisters.OUTPUT;
import static i750.isa.registers.PcVideoRegisters.OVERLAY;
import static i750.isa.registers.PcVideoRegisters.PAN_HI;
import static i750.isa.registers.PcVideoRegisters.PAN_X;
import static i750.isa.registers.PcVideoRegisters.PAN_X8;
import static i750.isa.registers.PcVideoRegisters.PAN_Y;
import static i750.isa.registers.PcVideoRegisters.PAN_Y8;
import static i750.isa.registers.PcVideoRegisters.REPLICATE;
import static i750.isa.registers.PcVideoRegisters.REPLICATE_ODD;
import static i750.isa.registers.PcVideoRegisters.SHIFT_START;
import static i750.isa.registers.PcVideoRegisters.SHOW;
import static i750.isa.registers.PcVideoRegisters.SKEW;
import static i750.isa.registers.PcVideoRegisters.SWAP_FIELDS;
import static i750.isa.registers.PcVideoRegisters.WINDOW;
import static i750.isa.registers.PcVideoRegisters.WINDOW_BOTTOM_LO;
import static i750.isa.registers.PcVideoRegisters.WINDOW_LEFT_LO;
import static i750.isa.registers.PcVideoRegisters.WINDOW_RIGHT_LO;
import static i750.isa.registers.PcVideoRegisters.WINDOW_TOP_LO;
import static i750.isa.registers.PcVideoRegisters.ZOOM;
import static i750.isa.registers.PcVideoRegisters.ZOOM_X;
import static i750.isa.registers.PcVideoRegisters.ZOOM_Y;
import static i750.simulator.pcvideo.FrameBuffer.COLUMNS;
import static i750.simulator.pcvideo.FrameBuffer.ROWS;

import i750.media.IndexedPicture;
import i750.media.Picture;
import i750.simulator.chip.LineCache;
import i750.simulator.chip.VgaCard;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Chooses between video and VGA for each pixel of the screen.  */
final class WindowMixer {
    private final IndexedRegisters settings;
    private final FrameBuffer buffer;
    private final VgaCard vga;
    private final int[] group = new int[4];
    private LineCache lines = new LineCache();
    private @Nullable IndexedPicture background;

    /** What the registers say about one line of the screen. */
    private final class Line {
        final IndexedPicture graphics;
        final int graphicsStart;
        final int graphicsWidth;
        final int rowStart;
        final int show = settings.get(OVERLAY, SHOW);
        final int skew = settings.get(OVERLAY, SKEW);
        final int left = settings.pair(WINDOW_LEFT_LO) - VgaCard.BACK_PORCH_DOTS;
        final int right;
        final int care = ~settings.get(KEY_MASK) & 0xFF;
        /** No value matches when keying is off. */
        final int key = settings.has(OVERLAY, KEYING) ? settings.get(KEY) & care : -1;

        final int pan = 2 * (settings.get(PAN_X) | settings.get(PAN_HI, PAN_X8) << 8);
        final int shifted = VgaCard.BACK_PORCH_DOTS - settings.get(SHIFT_START);
        final int zoom = settings.get(ZOOM, ZOOM_X);

        Line(int y) {
            IndexedPicture picture = vga.picture();
            graphics = picture == null ? new IndexedPicture(new Picture(0, 0), new byte[0]) : picture;
            graphicsWidth = y < graphics.colours().height() ? graphics.colours().width() : 0;
            graphicsStart = y * graphicsWidth;
            int line = y + VgaCard.BACK_PORCH_LINES;
            boolean inWindow = settings.has(OVERLAY, WINDOW)
                    && line >= settings.pair(WINDOW_TOP_LO)
                    && line <= settings.pair(WINDOW_BOTTOM_LO);
            right = inWindow ? settings.pair(WINDOW_RIGHT_LO) - VgaCard.BACK_PORCH_DOTS : Integer.MIN_VALUE;
            rowStart = row(line) * COLUMNS;
        }

        boolean showsVideo(int x) {
            int seen = x - skew;
            int value = seen >= 0 && seen < graphicsWidth ? graphics.values()[graphicsStart + seen] : 0;
            int area = (seen >= left && seen <= right ? 1 : 0) | ((value & care) == key ? 2 : 0);
            return (show >> area & 1) != 0;
        }

        int pixel(int x) {
            return rowStart + ((pan + ((x + shifted) >> zoom)) & (COLUMNS - 1));
        }
    }

    WindowMixer(IndexedRegisters settings, FrameBuffer buffer, VgaCard vga) {
        this.settings = settings;
        this.buffer = buffer;
        this.vga = vga;
    }

    private int row(int line) {
        boolean swapped = settings.has(OUTPUT, INTERLACE) && settings.has(OUTPUT, SWAP_FIELDS);
        int pan = settings.get(PAN_Y) | settings.get(PAN_HI, PAN_Y8) << 8;
        int row = ((pan + (line >> settings.get(ZOOM, ZOOM_Y))) % ROWS) ^ (swapped ? 1 : 0);
        return settings.has(OUTPUT, REPLICATE) ? (row & ~1) | settings.get(OUTPUT, REPLICATE_ODD) : row;
    }

    @SuppressWarnings("ReferenceEquality")
    void draw(Picture screen, int y) {
        if (background != vga.picture()) {
            background = vga.picture();
            lines = new LineCache();
        }
        LineCache.Line known = lines.line(y);
        buffer.noteIn(known, row(y + VgaCard.BACK_PORCH_LINES) * COLUMNS);
        if (known.isStale(settings.version << 4 | buffer.chips, screen.width())) {
            mix(new Line(y), known.pixels);
        }
        System.arraycopy(known.pixels, 0, screen.pixels(), y * screen.width(), screen.width());
    }

    private void mix(Line line, int[] out) {
        int covered = Math.min(out.length, line.graphicsWidth);
        System.arraycopy(line.graphics.colours().pixels(), line.graphicsStart, out, 0, covered);
        Arrays.fill(out, covered, out.length, 0);
        SampleFormat format = SampleFormat.of(settings);
        int unpacked = -1;
        for (int x = 0; line.show != 0 && x < out.length; x++) {
            if (line.showsVideo(x)) {
                int pixel = line.pixel(x);
                if ((pixel & -format.group) != unpacked) {
                    unpacked = pixel & -format.group;
                    unpack(format, unpacked);
                }
                out[x] = group[pixel - unpacked];
            }
        }
    }

    private void unpack(SampleFormat format, int first) {
        for (int i = 0; i < format.group; i++) {
            int word = buffer.word(first + i);
            group[i] = buffer.sharesLuma() && i % 2 != 0 ? (word & 0xFF00) | (group[i - 1] & 0xFF) : word;
        }
        format.unpack(group, 0);
    }

    /** The frame buffer's pixel that the present settings put at this place on the screen, or -1 if VGA shows. */
    int source(int x, int y) {
        Line line = new Line(y);
        return line.showsVideo(x) ? line.pixel(x) : -1;
    }
}
