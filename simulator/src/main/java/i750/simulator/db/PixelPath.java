package i750.simulator.db;

import static i750.isa.registers.DbRegisters.GENERAL;
import static i750.isa.registers.DbRegisters.MISC;
import static i750.isa.registers.DbRegisters.PIXEL;

import i750.isa.registers.DbRegisters;
import java.util.Arrays;

/**
 * Turns a line of a bitmap into DAC levels and alpha. Until the matrix, a pixel is
 * {@code A << 24 | U << 16 | V << 8 | Y}.
 */
final class PixelPath {
    private static final int COLOUR = 0xFFFFFF;
    private static final int GREY = 0x010101;

    private final Registers registers;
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

    PixelPath(Registers registers, Chroma chroma) {
        this.registers = registers;
        this.chroma = chroma;
    }

    /** What a colour register, with {@code alpha}, comes out as. */
    int output(int colour, int alpha) {
        update();
        return finish(alpha << 24 | colour);
    }

    /** Draws {@code count} pixels of {@code bytes}, as twice as many if the mode doubles them, from {@code into[at]}. */
    void draw(PixelMode mode, boolean evenField, byte[] bytes, int count, int[] into, int at) {
        update();
        boolean hasVideo = mode.chroma().samples() > 0 && registers.has(MISC, DbRegisters.VU_OUTPUT);
        if (hasVideo) {
            expandChroma(mode.chroma(), evenField, count);
        }
        boolean plain = mode.bytes() == 1 && !mode.doubles();
        if (plain && !hasVideo) {
            for (int x = 0; x < count; x++) {
                into[at + x] = palette[bytes[x] & 0xFF];
            }
        } else if (plain
                && video.passes()
                && !bypassesMatrix
                && channel == 0
                && !registers.has(PIXEL, DbRegisters.CONDITIONAL)) {
            for (int x = 0; x < count; x++) {
                int y = bytes[x] & 0xFF;
                into[at + x] = Matrix.convert(alphas[y] | vu[x] | y);
            }
        } else {
            unpack(mode.bytes(), bytes, count);
            classify(hasVideo, mode.chroma(), evenField, count);
            lookUp(count);
            emit(mode.doubles(), count, into, at);
        }
    }

    /** Draws the cursor over a line that {@link #draw} has made, if it crosses line {@code y} as programmed. */
    void drawCursor(Timing timing, PixelMode mode, int y, int count, int[] into, int at) {
        if (!registers.has(GENERAL, DbRegisters.CURSOR_ENABLE) || !registers.has(MISC, DbRegisters.ENABLE)) {
            return;
        }
        int row = (y - registers.get(DbRegisters.CURSOR, DbRegisters.LINE))
                >> registers.get(GENERAL, DbRegisters.CURSOR_TALL);
        if (row < 0 || row >= Registers.CURSOR_ROWS) {
            return;
        }
        int doubled = mode.doubles() ? 1 : 0;
        int zoom = registers.get(GENERAL, DbRegisters.CURSOR_WIDE) + doubled;
        int early = timing.activeStart().dot() - registers.get(DbRegisters.CURSOR, DbRegisters.DOT);
        int left = -Math.floorDiv(2 * early, mode.halves()) << doubled;
        for (int x = Math.max(0, left); x < Math.min(count << doubled, left + (16 << zoom)); x++) {
            int code = registers.cursor[row] >> (2 * ((x - left) >> zoom)) & 3;
            if (code != 0) {
                int colour = registers.get(
                        code == 1
                                ? DbRegisters.CURSOR_COLOUR1
                                : code == 2 ? DbRegisters.CURSOR_COLOUR2 : DbRegisters.CURSOR_COLOUR3);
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

    /** Gives each pixel as a graphics pixel, but leaves those of 6, 5 and 5 bits packed: video takes their low byte. */
    private void unpack(int size, byte[] bytes, int count) {
        for (int x = 0; x < count; x++) {
            int at = size * x;
            int low = bytes[at] & 0xFF;
            line[x] = switch (size) {
                case 1 -> low * GREY;
                case 2 -> packed ? (bytes[at + 1] & 0xFF) << 8 | low : bytes[at + 1] << 24 | low * GREY;
                default -> bytes[at + 3] << 24 | (bytes[at + 2] & 0xFF) << 16 | (bytes[at + 1] & 0xFF) << 8 | low;
            };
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

    private void lookUp(int count) {
        for (int x = 0; x < count; x++) {
            int pixel = line[x];
            if (isVideo[x]) {
                pixel = (pixel & 0xFF0000FF) | vu[x];
            } else if (packed) {
                pixel = (pixel & 0xF800) << 8 | (pixel & 0x07C0) << 5 | (pixel & 0x3F) << 2;
            }
            if (!carriesAlpha) {
                pixel = alphas[pixel & 0xFF] | (pixel & COLOUR);
            }
            line[x] = (isVideo[x] ? video : graphics).map(pixel);
        }
    }

    private void emit(boolean doubles, int count, int[] into, int at) {
        if (!doubles) {
            for (int x = 0; x < count; x++) {
                into[at + x] = finish(line[x]);
            }
            return;
        }
        boolean inGraphics = registers.has(GENERAL, DbRegisters.GREN);
        boolean inVideo = registers.has(GENERAL, DbRegisters.VIDEN);
        for (int x = 0; x < count; x++) {
            int pixel = line[x];
            int next = (isVideo[x] ? inVideo : inGraphics) ? line[Math.min(x + 1, count - 1)] : pixel;
            into[at + 2 * x] = finish(pixel);
            into[at + 2 * x + 1] = finish((pixel & ~0xFF) | ((pixel & 0xFF) + (next & 0xFF)) >> 1);
        }
    }

    private int finish(int pixel) {
        int levels = bypassesMatrix ? Matrix.bypass(pixel) : Matrix.convert(pixel);
        return switch (channel) {
            case 0 -> levels;
            case 1 -> (levels & 0xFF00) << 16 | (levels & COLOUR);
            case 2 -> (levels & 0xFF0000) << 8 | (levels & COLOUR);
            default -> levels << 24 | (levels & COLOUR);
        };
    }
}
