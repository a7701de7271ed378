package i750.simulator.db;

import static i750.isa.registers.DbRegisters.GENERAL;
import static i750.isa.registers.DbRegisters.MISC;
import static i750.isa.registers.DbRegisters.PIXEL;

import i750.isa.registers.DbRegisters;
import i750.isa.registers.Register;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/**
 * Turns a line of a bitmap into DAC levels and alpha. Until the matrix, a pixel is
 * {@code A << 24 | U << 16 | V << 8 | Y}.
 */
final class PixelPath {
    private static final int COLOUR = 0xFFFFFF;
    private static final int GREY = 0x010101;
    private static final List<Register> CURSOR_COLOURS =
            List.of(DbRegisters.CURSOR_COLOUR1, DbRegisters.CURSOR_COLOUR2, DbRegisters.CURSOR_COLOUR3);

    private final LoadedRegisters registers;
    private final Chroma chroma;
    private final Lookup graphics = new Lookup(false);
    private final Lookup video = new Lookup(true);

    /** What each 8-bit graphics pixel comes out as. */
    private final int[] palette = new int[256];

    /** The alpha of each Y, in place, unless {@link #carriesAlpha}. */
    private final int[] alphas = new int[256];

    private final int[] line = new int[Scan.LIMIT];

    private final int[] vu = new int[Scan.LIMIT + 4];
    private final boolean[] isVideo = new boolean[Scan.LIMIT];

    private int version = -1;
    private boolean carriesAlpha;
    private boolean bypassesMatrix;
    private boolean packed;
    private int channel;

    PixelPath(LoadedRegisters registers, Chroma chroma) {
        this.registers = registers;
        this.chroma = chroma;
    }

    /** What a colour register, with {@code alpha}, comes out as. */
    int output(int colour, int alpha) {
        update();
        return finish(alpha << 24 | colour);
    }

    /** Draws {@code count} pixels of {@code bytes}, as twice as many if the mode doubles them. */
    void draw(PixelMode mode, boolean evenField, byte[] bytes, int count, int[] into) {
        update();
        boolean hasVideo = mode.chroma().samples() > 0 && registers.has(MISC, DbRegisters.VU_OUTPUT);
        if (hasVideo) {
            expandChroma(mode.chroma(), evenField, count);
        }
        boolean plain = mode.bytes() == 1 && !mode.doubles();
        if (plain && !hasVideo) {
            paint(bytes, count, into);
            return;
        }
        if (plain && video.passes() && !registers.has(PIXEL, DbRegisters.CONDITIONAL)) {
            merge(bytes, count);
        } else {
            unpack(mode.bytes(), bytes, count);
            classify(hasVideo, mode.chroma(), evenField, count);
            lookUp(hasVideo, count);
        }
        if (mode.doubles()) {
            interpolateY(count);
        }
        emit(mode.doubles() ? 2 * count : count, into);
    }

    /** Draws the cursor over a line that {@link #draw} has made, if it crosses line {@code y} as programmed. */
    void drawCursor(Timing timing, PixelMode mode, int y, int count, int[] into, int at) {
        if (!registers.has(GENERAL, DbRegisters.CURSOR_ENABLE) || !registers.has(MISC, DbRegisters.ENABLE)) {
            return;
        }
        int row = (y - registers.get(DbRegisters.CURSOR, DbRegisters.LINE))
                >> registers.get(GENERAL, DbRegisters.CURSOR_TALL);
        if (row < 0 || row >= LoadedRegisters.CURSOR_ROWS) {
            return;
        }
        int doubled = mode.doubles() ? 1 : 0;
        int zoom = registers.get(GENERAL, DbRegisters.CURSOR_WIDE) + doubled;
        int early = timing.activeStart().dot() - registers.get(DbRegisters.CURSOR, DbRegisters.DOT);
        int left = -Math.floorDiv(2 * early, mode.halves()) << doubled;
        for (int x = Math.max(0, left); x < Math.min(count << doubled, left + (16 << zoom)); x++) {
            int code = registers.cursor[row] >> (2 * ((x - left) >> zoom)) & 3;
            if (code != 0) {
                int colour = registers.get(CURSOR_COLOURS.get(code - 1));
                into[at + x] = finish((into[at + x] & ~COLOUR) | colour);
            }
        }
    }

    private void update() {
        if (version == registers.version) {
            return;
        }
        version = registers.version;
        graphics.update(registers);
        video.update(registers);
        int depth = registers.get(PIXEL, DbRegisters.DEPTH);
        boolean alpha = registers.has(MISC, DbRegisters.ALPHA_ENABLE);
        boolean trap = registers.has(MISC, DbRegisters.TRAP_SELECT);
        packed = depth == 2 && !registers.has(PIXEL, DbRegisters.PSEUDO_16);
        carriesAlpha = alpha && !trap && depth != 1 && !packed;
        bypassesMatrix = registers.has(MISC, DbRegisters.BYPASS_MATRIX);
        channel = registers.get(GENERAL, DbRegisters.CHANNEL);
        Arrays.fill(alphas, registers.get(DbRegisters.ALPHA, DbRegisters.ALPHA0) << 24);
        if (alpha && trap) {
            alphas[registers.get(MISC, DbRegisters.TRAP)] = registers.get(DbRegisters.ALPHA, DbRegisters.ALPHA1) << 24;
        }
        for (int value = 0; value < palette.length; value++) {
            palette[value] = finish(graphics.map(alphas[value] | value * GREY));
        }
    }

    private void expandChroma(Chroma.Mode mode, boolean evenField, int count) {
        int held = registers.get(PIXEL, DbRegisters.VU_REPLICATE);
        chroma.interpolate(mode, evenField, registers.has(PIXEL, DbRegisters.VU_ROUND), vu, (count + held) >> held);
        if (held != 0) {
            for (int x = count - 1; x > 0; x--) {
                vu[x] = vu[x >> 1];
            }
        }
    }

    /** Every step at once, for 8-bit graphics. */
    private void paint(byte[] bytes, int count, int[] into) {
        for (int x = 0; x < count; x++) {
            into[x] = palette[bytes[x] & 0xFF];
        }
    }

    /** The steps before Y interpolation at once, for 8-bit video that bypasses the CLUT. */
    private void merge(byte[] bytes, int count) {
        for (int x = 0; x < count; x++) {
            int y = bytes[x] & 0xFF;
            line[x] = alphas[y] | vu[x] | y;
        }
    }

    /** Gives each pixel as a graphics pixel, but leaves those of 6, 5 and 5 bits packed: video takes their low byte. */
    private void unpack(int size, byte[] bytes, int count) {
        if (size == 4) {
            ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(line, 0, count);
        } else if (packed) {
            for (int x = 0; x < count; x++) {
                line[x] = (bytes[2 * x + 1] & 0xFF) << 8 | (bytes[2 * x] & 0xFF);
            }
        } else {
            // The top byte of an 8-bit pixel is never used as its alpha.
            for (int x = 0; x < count; x++) {
                line[x] = bytes[size * x + size - 1] << 24 | (bytes[size * x] & 0xFF) * GREY;
            }
        }
    }

    private void classify(boolean hasVideo, Chroma.Mode mode, boolean evenField, int count) {
        if (!hasVideo || !registers.has(PIXEL, DbRegisters.CONDITIONAL)) {
            Arrays.fill(isVideo, 0, count, hasVideo);
            return;
        }
        boolean onY = registers.has(MISC, DbRegisters.SWITCH_ON_Y);
        int held = registers.get(PIXEL, DbRegisters.VU_REPLICATE);
        for (int x = 0; x < count; x++) {
            isVideo[x] = ((onY ? line[x] : chroma.blockU(mode, evenField, x >> held)) & 1) != 0;
        }
    }

    /** Gives each pixel its three channels and its alpha, and passes it through the CLUT. */
    private void lookUp(boolean hasVideo, int count) {
        int[] pixels = line;
        if (hasVideo) {
            for (int x = 0; x < count; x++) {
                pixels[x] = isVideo[x] ? (pixels[x] & 0xFF0000FF) | vu[x] : packed ? widen(pixels[x]) : pixels[x];
            }
        } else if (packed) {
            for (int x = 0; x < count; x++) {
                pixels[x] = widen(pixels[x]);
            }
        }
        if (!carriesAlpha) {
            for (int x = 0; x < count; x++) {
                pixels[x] = alphas[pixels[x] & 0xFF] | (pixels[x] & COLOUR);
            }
        }
        if (hasVideo || !graphics.passes()) {
            for (int x = 0; x < count; x++) {
                pixels[x] = (isVideo[x] ? video : graphics).map(pixels[x]);
            }
        }
    }

    private static int widen(int pixel) {
        return (pixel & 0xF800) << 8 | (pixel & 0x07C0) << 5 | (pixel & 0x3F) << 2;
    }

    /** Doubles the line in place, from its end. */
    private void interpolateY(int count) {
        boolean inGraphics = registers.has(GENERAL, DbRegisters.GREN);
        boolean inVideo = registers.has(GENERAL, DbRegisters.VIDEN);
        int next = line[count - 1];
        for (int x = count - 1; x >= 0; x--) {
            int pixel = line[x];
            int other = (isVideo[x] ? inVideo : inGraphics) ? next : pixel;
            line[2 * x] = pixel;
            line[2 * x + 1] = (pixel & ~0xFF) | ((pixel & 0xFF) + (other & 0xFF)) >> 1;
            next = pixel;
        }
    }

    private void emit(int count, int[] levels) {
        if (bypassesMatrix) {
            Matrix.bypass(line, levels, count);
        } else {
            Matrix.convert(line, levels, count);
        }
        for (int x = 0; channel != 0 && x < count; x++) {
            levels[x] = selectAlpha(levels[x]);
        }
    }

    private int finish(int pixel) {
        return selectAlpha(bypassesMatrix ? Matrix.bypass(pixel) : Matrix.convert(pixel));
    }

    private int selectAlpha(int pixel) {
        return switch (channel) {
            case 0 -> pixel;
            case 1 -> (pixel & 0xFF00) << 16 | (pixel & COLOUR);
            case 2 -> (pixel & 0xFF0000) << 8 | (pixel & COLOUR);
            default -> pixel << 24 | (pixel & COLOUR);
        };
    }
}
