package i750.simulator.db;

/** The last stage: from a pixel {@code A << 24 | U << 16 | V << 8 | Y} to its DAC levels {@code 0xAARRGGBB}. */
final class Matrix {
    /** The level that the matrix gives to white. */
    static final int WHITE = 219;

    /** Red, green and blue are worked on together, in ten bits each. */
    private static final int EACH = 1 << 20 | 1 << 10 | 1;

    private static final int ALPHA = 0xFF000000;

    /** Equations 7a to 7c at Y = 0, rounded, plus 256, by {@code U << 8 | V}. */
    private static final int[] OFFSETS = offsets();

    private Matrix() {}

    static int convert(int pixel) {
        int sums = OFFSETS[pixel >> 8 & 0xFFFF] + (pixel & 0xFF) * EACH;
        int inRange = sums >> 8 & EACH;
        int above = sums >> 9 & EACH;
        int levels = (sums & ((inRange << 8) - inRange)) | ((above << 8) - above);
        return (pixel & ALPHA) | (levels >> 4 & 0xFF0000) | (levels >> 2 & 0xFF00) | (levels & 0xFF);
    }

    /** With the matrix bypassed, Y is green, V red and U blue. */
    static int bypass(int pixel) {
        return (pixel & ALPHA) | (pixel & 0xFFFF) << 8 | (pixel >> 16 & 0xFF);
    }

    private static int[] offsets() {
        int[] offsets = new int[1 << 16];
        for (int i = 0; i < offsets.length; i++) {
            int u = i >> 8;
            int v = i & 0xFF;
            offsets[i] = biased(1_370_705 * v - 191_450_290) << 20
                    | biased(116_561_160 - 698_001 * v - 337_633 * u) << 10
                    | biased(1_732_446 * u - 237_753_140);
        }
        return offsets;
    }

    private static int biased(int millionths) {
        return (millionths + 256_500_000) / 1_000_000;
    }
}
