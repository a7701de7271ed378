package i750.simulator.pcvideo;

import static i750.isa.registers.PcVideoRegisters.ADDRESS_HI;
import static i750.isa.registers.PcVideoRegisters.ADDRESS_LO;
import static i750.isa.registers.PcVideoRegisters.CHROMA_PHASE;
import static i750.isa.registers.PcVideoRegisters.CROP;
import static i750.isa.registers.PcVideoRegisters.CROP_BOTTOM_LO;
import static i750.isa.registers.PcVideoRegisters.CROP_LEFT_LO;
import static i750.isa.registers.PcVideoRegisters.CROP_RIGHT_LO;
import static i750.isa.registers.PcVideoRegisters.CROP_TOP_LO;
import static i750.isa.registers.PcVideoRegisters.INPUT;
import static i750.isa.registers.PcVideoRegisters.OUTSIDE;
import static i750.isa.registers.PcVideoRegisters.OVERWRITE;
import static i750.isa.registers.PcVideoRegisters.SCALE_X;
import static i750.isa.registers.PcVideoRegisters.SCALE_Y;
import static i750.isa.registers.PcVideoRegisters.SCALING;
import static i750.isa.registers.PcVideoRegisters.X_LIMIT;
import static i750.isa.registers.PcVideoRegisters.X_SCALE;
import static i750.isa.registers.PcVideoRegisters.Y_LIMIT;
import static i750.isa.registers.PcVideoRegisters.Y_SCALE;
import static i750.isa.registers.PcVideoRegisters.Y_SCALE_ODD;
import static i750.simulator.pcvideo.FrameBuffer.COLUMNS;
import static i750.simulator.pcvideo.FrameBuffer.ROWS;

import i750.simulator.camera.VideoDecoder;

/** Crops and scales one line of input, and stores it. It keeps nothing from line to line. */
final class LineWriter {
    private static final int WHOLE = 64;

    private final IndexedRegisters settings;
    private final VideoDecoder decoder;
    private final FrameBuffer buffer;
    private int[] input = new int[0];
    /** The line in hand, by column before wrapping. */
    private int[] pixels = new int[0];

    LineWriter(IndexedRegisters settings, VideoDecoder decoder, FrameBuffer buffer) {
        this.decoder = decoder;
        this.settings = settings;
        this.buffer = buffer;
    }

    /** Takes line {@code source} of the picture, which the chip counts as frame line {@code y}. */
    void write(VideoDecoder.Beam beam, int source, int y, boolean interlaced) {
        boolean scaled = settings.has(INPUT, SCALE_Y);
        int scale = scaled ? Math.min(WHOLE, settings.get(interlaced && y % 2 != 0 ? Y_SCALE_ODD : Y_SCALE)) : WHOLE;
        write(beam, source, y, scale);
        if (interlaced && scaled && settings.has(SCALING, OVERWRITE)) {
            write(beam, source, y ^ 1, scale);
        }
    }

    private void write(VideoDecoder.Beam beam, int source, int y, int scale) {
        boolean cropped = settings.has(INPUT, CROP);
        boolean inside = cropped && !settings.has(INPUT, OUTSIDE);
        boolean inWindow = cropped && y >= settings.pair(CROP_TOP_LO) && y <= settings.pair(CROP_BOTTOM_LO);
        int line = inside ? y - settings.pair(CROP_TOP_LO) : y;
        if (!(inside ? inWindow : y >= 0 && source < decoder.height()) || !isKept(line, scale)) {
            return;
        }
        int address = settings.pair(ADDRESS_LO) | settings.get(ADDRESS_HI) << 16;
        int row = address / COLUMNS + line * scale / WHOLE;
        if (row >= ROWS && settings.has(SCALING, Y_LIMIT)) {
            return;
        }
        int left = settings.pair(CROP_LEFT_LO);
        int right = settings.pair(CROP_RIGHT_LO) + 1;
        int width = decoder.width();
        int origin = (row % ROWS) * COLUMNS + address % COLUMNS;
        if (input.length == 0) {
            input = new int[COLUMNS];
            pixels = new int[2 * COLUMNS];
        }
        decoder.line(beam, source, SampleFormat.of(settings) == SampleFormat.RGB, input);
        if (inside) {
            span(left, left, right, origin);
        } else if (inWindow && left < right) {
            span(0, 0, Math.min(left, width), origin);
            span(0, right, width, origin);
        } else {
            span(0, 0, width, origin);
        }
    }

    private static boolean isKept(int i, int scale) {
        return i * scale % WHOLE < scale;
    }

    /** Stores the input's pixels {@code [from, to)}, of a line whose pixel {@code first} goes to {@code origin}. */
    private void span(int first, int from, int to, int origin) {
        int scale = settings.has(INPUT, SCALE_X) ? settings.get(X_SCALE) : WHOLE;
        // The pixels kept before `from` have the columns before `start`.
        int start = origin % COLUMNS + Math.floorDiv((from - first - 1) * scale, WHOLE) + 1;
        int end = start;
        if (scale == WHOLE && from < to) {
            System.arraycopy(input, from, pixels, start, to - from);
            end += to - from;
        } else {
            for (int x = from; x < to; x++) {
                if (isKept(x - first, scale)) {
                    pixels[end++] = input[x];
                }
            }
        }
        SampleFormat format = SampleFormat.of(settings);
        format.pack(pixels, start, end, settings.get(SCALING, CHROMA_PHASE));
        if (buffer.sharesLuma() && format == SampleFormat.YUV411) {
            for (int i = (start + 1) & ~1; i + 1 < end; i += 2) {
                pixels[i] = (pixels[i] & 0xFF00) | ((pixels[i] & 0xFF) + (pixels[i + 1] & 0xFF) + 1) / 2;
            }
        }

        int rowStart = origin & -COLUMNS;
        int last = settings.has(SCALING, X_LIMIT) ? Math.min(end, COLUMNS) : end;
        for (int i = start; i < last; i = (i & -COLUMNS) + COLUMNS) {
            int column = i & (COLUMNS - 1);
            buffer.acquire(rowStart + column, pixels, i, Math.min(last - i, COLUMNS - column));
        }
    }
}
