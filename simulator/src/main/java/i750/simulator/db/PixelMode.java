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
 * @param readDelay T-cycles from a transfer's request to its first word
 * @param interpolates whether the Y interpolator is asked for
 */
record PixelMode(
        int bytes,
        int halves,
        int wordDots,
        int readDelay,
        boolean interpolates,
        boolean lineReplicate,
        Chroma.Mode chroma) {

    /** Table 4-2: half T-cycles in a pixel, by code; 0 where the code means nothing. */
    private static final List<Integer> HALVES = List.of(
            0, 2, 3, 16, 4, 17, 18, 19, 5, 20, 21, 22, 23, 24, 26, 28, 6, 7, 8, 0, 9, 0, 0, 0, 10, 11, 12, 0, 13, 14,
            15, 0);

    /** Table 4-1: samples in a row, by code. */
    static final List<Integer> SAMPLES = List.of(0, 256, 192, 160, 128, 96, 64, 32);

    private static final int PIPELINE = 16;

    static PixelMode of(LoadedRegisters registers) {
        int depth = registers.get(PIXEL, DbRegisters.DEPTH);
        boolean replicate = registers.has(MISC, DbRegisters.LINE_REPLICATE);
        return new PixelMode(
                Integer.bitCount(depth) == 1 ? depth : 0,
                HALVES.get(registers.get(PIXEL, DbRegisters.TIME)),
                Math.max(1, 3 - registers.get(MISC, DbRegisters.TRANSFER)),
                registers.get(PIXEL, DbRegisters.SCLK_DELAY),
                registers.has(MISC, DbRegisters.ENABLE)
                        && (registers.has(GENERAL, DbRegisters.GREN) || registers.has(GENERAL, DbRegisters.VIDEN)),
                replicate,
                new Chroma.Mode(
                        SAMPLES.get(registers.get(PIXEL, DbRegisters.VU_SAMPLES)),
                        registers.has(PIXEL, DbRegisters.VU_4X) ? 4 : 2,
                        registers.has(PIXEL, DbRegisters.VU_INTERLACE),
                        replicate));
    }

    /** The code for a pixel of 1 to {@link Db#LONGEST_PIXEL} whole T-cycles. */
    static int timeCode(int dots) {
        return HALVES.indexOf(2 * dots);
    }

    /** How many T-cycles late the edges of the picture and of blanking appear. */
    int delay() {
        return PIPELINE + wordDots + (interpolates ? halves / 2 : 0);
    }

    /** The T-cycles that a transfer of {@code words} takes. A bitmap's has none, as they are read while it is shown. */
    int transferDots(int words) {
        return readDelay + words * wordDots;
    }

    /** The T-cycles that a transfer of V or U takes; 0 if there is none. */
    int chromaDots() {
        return chroma.samples() == 0 ? 0 : transferDots(chroma.transferBytes() / 4 + 2);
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
