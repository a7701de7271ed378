package i750.simulator.db;

import static i750.isa.registers.DbRegisters.GENERAL;
import static i750.isa.registers.DbRegisters.MISC;
import static i750.isa.registers.DbRegisters.PIXEL;

import i750.isa.registers.DbRegisters;
import java.util.List;

/**
 * The size and speed of pixels, decoded.
 *
 * @param bytes bytes a pixel, or 0 for a code that means nothing
 * @param halves half T-cycles a pixel, or 0 likewise
 * @param wordDots T-cycles to transfer a word
 * @param interpolates whether the Y interpolator is asked for
 */
record PixelMode(int bytes, int halves, int wordDots, boolean interpolates, boolean lineReplicate, Chroma.Mode chroma) {

    /** Table 4-2: the codes for 1, 1.5 and so on to 12 T-cycles, then for 13 and 14. */
    private static final List<Integer> TIME_CODES =
            List.of(1, 2, 4, 8, 16, 17, 18, 20, 24, 25, 26, 28, 29, 30, 3, 5, 6, 7, 9, 10, 11, 12, 13, 14, 15);

    /** Table 4-1: samples in a row, by code. */
    static final List<Integer> SAMPLES = List.of(0, 256, 192, 160, 128, 96, 64, 32);

    static final int LONGEST_TIME = 14;
    private static final int PIPELINE = 16;

    static PixelMode of(Registers registers) {
        int depth = registers.get(PIXEL, DbRegisters.DEPTH);
        int time = TIME_CODES.indexOf(registers.get(PIXEL, DbRegisters.TIME));
        boolean replicate = registers.has(MISC, DbRegisters.LINE_REPLICATE);
        return new PixelMode(
                Integer.bitCount(depth) == 1 ? depth : 0,
                time < 0 ? 0 : Math.max(time + 2, 2 * time - 20),
                Math.max(1, 3 - registers.get(MISC, DbRegisters.TRANSFER)),
                registers.has(MISC, DbRegisters.ENABLE)
                        && (registers.has(GENERAL, DbRegisters.GREN) || registers.has(GENERAL, DbRegisters.VIDEN)),
                replicate,
                new Chroma.Mode(
                        SAMPLES.get(registers.get(PIXEL, DbRegisters.VU_SAMPLES)),
                        registers.has(PIXEL, DbRegisters.VU_4X) ? 4 : 2,
                        registers.has(PIXEL, DbRegisters.VU_INTERLACE),
                        replicate));
    }

    /** The code for a pixel of 1 to {@link #LONGEST_TIME} whole T-cycles. */
    static int timeCode(int dots) {
        return TIME_CODES.get(Math.min(2 * dots - 2, dots + 10));
    }

    /** How many T-cycles late the edges of the picture and of blanking appear. */
    int delay() {
        return PIPELINE + wordDots + (interpolates ? halves / 2 : 0);
    }

    /** Whether each pixel of the bitmap makes two on the screen. */
    boolean doubles() {
        return interpolates && halves > 2 && halves % 2 == 0;
    }

    /** The bitmap pixels in {@code dots} T-cycles, counting one that is cut short. */
    int pixelsIn(int dots) {
        return bytes == 0 || halves == 0 ? 0 : (2 * dots + halves - 1) / halves;
    }

    /** Quarter T-cycles in a pixel on the screen. */
    int quarters() {
        return doubles() ? halves : 2 * halves;
    }
}
