package i750.simulator.db;

import java.util.Random;

/**
 * A random pixel mode, and each of its pixels worked out on its own from the data sheet's text, with no pipeline, no
 * tables and the sheet's bit numbers.
 */
final class ReferencePixels {
    static final int WIDTH = 150;
    static final int PITCH = 4 * WIDTH;
    static final int VU_PITCH = 64;

    private static final int SAMPLES = 32;

    final int misc;
    final int general;
    final int pixel;
    final int maskSet;
    final int maskData;
    final int alphas;
    final int[] clut;
    final boolean interlaced;

    private final byte[] vram;

    /** A pixel after the CLUT. */
    private record Looked(int y, int v, int u, int alpha, boolean video) {}

    ReferencePixels(Random random, byte[] vram) {
        this.vram = vram;
        interlaced = random.nextBoolean();
        int plain = random.nextInt(3) == 0 ? 0 : -1;
        misc = (random.nextInt() & 0x47B903) | 0x300000 | (random.nextBoolean() ? 0x800 : 0);
        general = (sparse(random) & 0x1B00 & plain) | 0xE000;
        int depth = 1 << (random.nextInt(3) & plain);
        pixel = (random.nextInt() & 0xC00780) | depth << 19 | 4 << 14 | (random.nextInt(5) == 0 ? 0 : 7) << 11;
        maskSet = sparse(random) & 0xFFFFFF;
        maskData = random.nextInt(1 << 24);
        alphas = random.nextInt(1 << 24);
        clut = random.ints(256, 0, 1 << 24).toArray();
    }

    /** Bits of which a quarter are set. */
    private static int sparse(Random random) {
        long both = random.nextLong();
        return (int) (both & both >> 32);
    }

    static int matrix(int y, int v, int u) {
        return level(y + 1.370705 * v - 191.45029) << 16
                | level(y - 0.698001 * v - 0.337633 * u + 116.56116) << 8
                | level(y + 1.732446 * u - 237.75314);
    }

    private static int level(double value) {
        return (int) Math.max(0, Math.min(255, Math.round(value)));
    }

    private static boolean bit(int register, int bit) {
        return (register >> bit & 1) != 0;
    }

    boolean doubles() {
        return bit(general, 11) || bit(general, 12);
    }

    /** The pixel of the frame, as {@code 0xAARRGGBB}. The odd field's bitmap is at 0 and the even's at {@code even}. */
    int at(int x, int row, int even) {
        int line = (interlaced ? row / 2 : row) / (bit(misc, 22) ? 2 : 1);
        int field = interlaced ? row % 2 : 0;
        int start = line * PITCH + (interlaced && field == 0 ? 0 : even);
        int chromaLine = bit(pixel, 9) ? 2 * line + field : line;
        int source = doubles() ? x / 2 : x;
        Looked here = look(start, source, chromaLine);
        int y = here.y;
        if (x % 2 == 1 && doubles() && bit(general, here.video ? 12 : 11)) {
            y = (y + look(start, Math.min(source + 1, WIDTH - 1), chromaLine).y) / 2;
        }
        int rgb = bit(misc, 15) ? here.v << 16 | y << 8 | here.u : matrix(y, here.v, here.u);
        int[] channels = {here.alpha, rgb >> 8 & 255, rgb >> 16, rgb & 255};
        return channels[general >> 8 & 3] << 24 | rgb;
    }

    private Looked look(int start, int x, int chromaLine) {
        int size = pixel >> 19 & 7;
        int word = 0;
        for (int i = 0; i < size; i++) {
            word |= (vram[start + x * size + i] & 255) << (8 * i);
        }
        int chromaX = bit(pixel, 22) ? x / 2 : x;
        int flag = bit(misc, 13) ? word : sample(1, chromaX / expansion(), chromaLine / expansion());
        boolean video = bit(pixel, 11) && bit(misc, 11) && (!bit(pixel, 8) || bit(flag, 0));
        boolean packed = size == 2 && !bit(pixel, 23);
        int[] yvu = {word & 255, word & 255, word & 255};
        if (video) {
            yvu = new int[] {word & 255, chroma(0, chromaX, chromaLine), chroma(1, chromaX, chromaLine)};
        } else if (packed) {
            yvu = new int[] {(word & 63) * 4, (word >> 6 & 31) * 8, (word >> 11) * 8};
        } else if (size == 4) {
            yvu = new int[] {word & 255, word >> 8 & 255, word >> 16 & 255};
        }
        int alpha = alphas & 255;
        if (bit(misc, 12) && bit(misc, 8)) {
            alpha = yvu[0] == (misc & 255) ? alphas >> 8 & 255 : alpha;
        } else if (bit(misc, 12) && size > 1 && !packed) {
            alpha = word >>> (8 * size - 8);
        }
        for (int i = 0; i < 3 && !bit(misc, video ? 18 : 17); i++) {
            int address = ((maskSet & maskData) >> (8 * i) | (~maskSet >> (8 * i) & yvu[i])) & 255;
            address = bit(misc, 16) ? address / 2 * 2 + (video ? 1 : 0) : address;
            yvu[i] = clut[address] >> (8 * i) & 255;
        }
        return new Looked(yvu[0], yvu[1], yvu[2], alpha, video);
    }

    private int expansion() {
        return bit(pixel, 10) ? 4 : 2;
    }

    private int chroma(int plane, int x, int y) {
        int column = x / expansion();
        int row = y / expansion();
        double across = (x % expansion()) / (double) expansion();
        double down = (y % expansion()) / (double) expansion();
        double upper = sample(plane, column, row) * (1 - across) + sample(plane, column + 1, row) * across;
        double lower = sample(plane, column, row + 1) * (1 - across) + sample(plane, column + 1, row + 1) * across;
        double exact = upper * (1 - down) + lower * down;
        return (int) exact | (bit(pixel, 7) && exact > Math.floor(exact) ? 1 : 0);
    }

    private int sample(int plane, int column, int row) {
        int start = bit(pixel, 9) ? row * VU_PITCH + plane * SAMPLES : (2 * row + plane) * VU_PITCH;
        return vram[Bench.VU + start + Math.min(column, SAMPLES - 1)] & 255;
    }
}
