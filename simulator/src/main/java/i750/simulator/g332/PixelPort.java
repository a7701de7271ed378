package i750.simulator.g332;

import static i750.isa.registers.G332Registers.CURSOR_COLOUR1;
import static i750.isa.registers.G332Registers.CURSOR_POSITION;
import static i750.isa.registers.G332Registers.CURSOR_X;
import static i750.isa.registers.G332Registers.CURSOR_Y;
import static i750.isa.registers.G332Registers.DEPTH;
import static i750.isa.registers.G332Registers.FORCE_BLANK;
import static i750.isa.registers.G332Registers.INTERLEAVE;
import static i750.isa.registers.G332Registers.MASK;
import static i750.isa.registers.G332Registers.NO_CURSOR;
import static i750.isa.registers.G332Registers.NO_DMA;
import static i750.isa.registers.G332Registers.TOP_OF_SCREEN;

import i750.isa.registers.G332Registers;
import i750.media.Picture;
import i750.simulator.bus.Bus;
import i750.simulator.bus.Master;
import i750.simulator.chip.LineCache;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.util.Arrays;
import java.util.Locale;

/** From VRAM to the DACs: the pixel port, mask, palette, cursor and checksums. */
final class PixelPort implements Stateful {
    static final int CURSOR_SIZE = 64;

    private static final int DEPTH_8 = 3;
    private static final int DEPTH_15 = 4;
    private static final int DEPTH_16 = 5;
    private static final int FIELD_VALUES = 64;
    private static final int SUMS = 3;
    private static final int RED = 0xFF0000;
    private static final int GREEN = 0xFF00;
    private static final int BLUE = 0xFF;

    private final Store store;
    private final Bus bus;
    private int top;
    private int redSum;
    private int greenSum;
    private int blueSum;

    private byte[] line = new byte[0];

    /** Each line's pixels without the cursor, and then their {@link #SUMS}. */
    private final LineCache lines = new LineCache();

    private final int[] cursorSums = new int[SUMS];
    private long paletteVersion;
    /** The palette as seen through the mask. */
    private final int[] masked = new int[256];

    private boolean maskedIsStale = true;
    /** Each channel's level for the six bits that start at its field; those above a narrower field make no difference. */
    private final int[] gamma = new int[FIELD_VALUES];
    /** The depth that {@link #gamma} is for, or 0 if it is stale. */
    private int gammaDepth;

    PixelPort(Store store, Bus bus) {
        this.store = store;
        this.bus = bus;
    }

    void paletteChanged() {
        paletteVersion++;
        maskedIsStale = true;
        gammaDepth = 0;
    }

    void beginField() {
        top = store.get(TOP_OF_SCREEN);
        redSum = 0;
        greenSum = 0;
        blueSum = 0;
    }

    int top() {
        return top;
    }

    /** Byte {@code n} of each channel's sum. */
    int checksum(int n) {
        return (redSum >> (8 * n) & 0xFF) << 16 | (greenSum >> (8 * n) & 0xFF) << 8 | (blueSum >> (8 * n) & 0xFF);
    }

    /** The bits of VRAM that a pixel takes, or 0 if the depth is one that the chip does not have. */
    int bitsPerPixel() {
        int depth = store.control(DEPTH);
        if (depth <= DEPTH_8) {
            return 1 << depth;
        }
        return depth <= DEPTH_16 && store.control(INTERLEAVE) != 0 ? 16 : 0;
    }

    /** Counts the row transfers for a {@code line} of the field: one each MemInit + TransferDelay units of picture. */
    void transferRows(int line, int units) {
        int interval = Math.max(1, store.get(G332Registers.MEM_INIT) + store.get(G332Registers.TRANSFER_DELAY));
        if (store.control(NO_DMA) == 0) {
            bus.blocks[Master.DISPLAY.index()] +=
                    Math.floorDiv((line + 1) * units - 1, interval) - Math.floorDiv(line * units - 1, interval);
        }
    }

    void draw(Picture picture, int y) {
        int width = picture.width();
        int[] pixels = picture.pixels();
        int at = y * width;
        int bits = bitsPerPixel();
        if (bits == 0 || store.control(FORCE_BLANK) != 0) {
            Arrays.fill(pixels, at, at + width, 0);
            return;
        }
        int firstBit = at * bits;
        int length = (firstBit % 8 + width * bits + 7) / 8;
        fetch(top + firstBit / 8, length);
        LineCache.Line known = lines.line(y).from(0, line, 0, length);
        if (known.isStale(paletteVersion << 6 | store.control(DEPTH) << 3 | firstBit % 8, width + SUMS)) {
            if (bits == 16) {
                trueColour(known.pixels, width);
            } else {
                pseudoColour(known.pixels, width, bits, firstBit % 8);
            }
            sum(known.pixels, 0, width, known.pixels);
        }
        System.arraycopy(known.pixels, 0, pixels, at, width);
        int[] sums = known.pixels;
        if (store.control(NO_CURSOR) == 0 && cursor(pixels, at, width, y)) {
            sums = cursorSums;
            sum(pixels, at, at + width, sums);
        }
        redSum = (redSum + sums[sums.length - 3]) & 0xFFFFFF;
        greenSum = (greenSum + sums[sums.length - 2]) & 0xFFFFFF;
        blueSum = (blueSum + sums[sums.length - 1]) & 0xFFFFFF;
    }

    private void fetch(int address, int length) {
        if (line.length < length) {
            line = new byte[length];
        }
        if (store.control(NO_DMA) != 0) {
            Arrays.fill(line, (byte) 0);
            return;
        }
        int present = Math.max(0, Math.min(length, bus.vram.length - address));
        if (present > 0) {
            bus.shiftOut(address, line, 0, present);
        }
        if (present < length) {
            Arrays.fill(line, present, length, (byte) 0xFF);
            store.report(
                    TOP_OF_SCREEN,
                    String.format(
                            Locale.ROOT,
                            "the picture at 0x%06X runs past the end of VRAM at 0x%06X, where pixels are all ones",
                            top,
                            bus.vram.length));
        }
    }

    private void pseudoColour(int[] pixels, int width, int bits, int firstBit) {
        if (maskedIsStale) {
            int mask = store.get(MASK);
            for (int i = 0; i < masked.length; i++) {
                masked[i] = lookUp(i & mask >> 16, i & mask >> 8, i & mask);
            }
            maskedIsStale = false;
        }
        byte[] bytes = line;
        int[] colours = masked;
        if (bits == 8) {
            for (int x = 0; x < width; x++) {
                pixels[x] = colours[bytes[x] & 0xFF];
            }
            return;
        }
        int ones = (1 << bits) - 1;
        for (int x = 0, bit = firstBit; x < width; x++, bit += bits) {
            pixels[x] = colours[bytes[bit >> 3] >> (bit & 7) & ones];
        }
    }

    private void trueColour(int[] pixels, int width) {
        int depth = store.control(DEPTH);
        if (gammaDepth != depth) {
            boolean fifteen = depth == DEPTH_15;
            for (int i = 0; i < FIELD_VALUES; i++) {
                int wide = (fifteen ? i << 3 : i << 2) & 0xFF;
                gamma[i] = lookUp(wide, wide, (fifteen ? i << 3 : i << 4) & 0xFF);
            }
            gammaDepth = depth;
        }
        int greenShift = depth == DEPTH_15 ? 5 : 4;
        byte[] bytes = line;
        int[] colours = gamma;
        for (int x = 0; x < width; x++) {
            int word = (bytes[2 * x] & 0xFF) | bytes[2 * x + 1] << 8;
            pixels[x] = (colours[word >> 10 & 63] & RED)
                    | (colours[word >> greenShift & 63] & GREEN)
                    | (colours[word & 63] & BLUE);
        }
    }

    private int lookUp(int red, int green, int blue) {
        int[] words = store.words;
        return (words[Store.PALETTE + red] & RED)
                | (words[Store.PALETTE + green] & GREEN)
                | (words[Store.PALETTE + blue] & BLUE);
    }

    /** Draws the cursor, and says whether it crosses this line. */
    private boolean cursor(int[] pixels, int at, int width, int y) {
        int position = store.get(CURSOR_POSITION);
        int row = y - coordinate(CURSOR_Y.get(position));
        if (row < 0 || row >= CURSOR_SIZE) {
            return false;
        }
        int left = coordinate(CURSOR_X.get(position));
        int colours = G332Registers.number(CURSOR_COLOUR1) - 1;
        for (int i = Math.max(0, -left); i < Math.min(CURSOR_SIZE, width - left); i++) {
            int value = store.words[Store.CURSOR + 8 * row + i / 8] >> (2 * (i % 8)) & 3;
            if (value != 0) {
                pixels[at + left + i] = store.words[colours + value];
            }
        }
        return true;
    }

    /** Half of the cursor position as a number. */
    static int coordinate(int half) {
        return half >= 0x1000 - CURSOR_SIZE ? half - 0x1000 : half;
    }

    /** Puts each channel's sum at the end of {@code into}. */
    private static void sum(int[] pixels, int from, int to, int[] into) {
        int red = 0;
        int green = 0;
        int blue = 0;
        for (int i = from; i < to; i++) {
            red += pixels[i] >> 16;
            green += pixels[i] & GREEN;
            blue += pixels[i] & BLUE;
        }
        into[into.length - 3] = red;
        into[into.length - 2] = green >> 8;
        into[into.length - 1] = blue;
    }

    @Override
    public void state(State state) {
        top = state.of("top", top);
        redSum = state.of("redSum", redSum);
        greenSum = state.of("greenSum", greenSum);
        blueSum = state.of("blueSum", blueSum);
        if (state.isRestoring()) {
            paletteChanged();
        }
    }
}
