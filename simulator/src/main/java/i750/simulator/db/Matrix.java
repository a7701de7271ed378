package i750.simulator.db;

/** The last stage: from a pixel {@code A << 24 | U << 16 | V << 8 | Y} to its DAC levels {@code 0xAARRGGBB}. */
final class Matrix {
    /** The level that the matrix gives to white. */
    static final int WHITE = 219;

    private static final int ALPHA = 0xFF000000;

    /** With this many bits of fraction, every colour rounds as it does in the decimal equations. */
    private static final int FRACTION = 23;

    /** Added to a sum so that it is positive, and fits in 32 bits without a sign. */
    private static final int BIAS = 256;

    // Equations 7a to 7c.
    private static final int GREEN_V = fixed(-0.698001);
    private static final int GREEN_U = fixed(-0.337633);
    private static final int GREEN = fixed(116.56116 + BIAS + 0.5);
    private static final int RED_V = fixed(1.370705);
    private static final int RED = fixed(-191.45029 + BIAS + 0.5);
    private static final int BLUE_U = fixed(1.732446);
    private static final int BLUE = fixed(-237.75314 + BIAS + 0.5);

    private Matrix() {}

    static int convert(int pixel) {
        return (pixel & ALPHA) | red(pixel) << 16 | green(pixel) << 8 | blue(pixel);
    }

    /** Converts a line. A channel to a loop keeps each loop small enough for the JVM to vectorize it. */
    static void convert(int[] pixels, int[] into, int count) {
        for (int x = 0; x < count; x++) {
            into[x] = (pixels[x] & ALPHA) | red(pixels[x]) << 16;
        }
        for (int x = 0; x < count; x++) {
            into[x] |= green(pixels[x]) << 8;
        }
        for (int x = 0; x < count; x++) {
            into[x] |= blue(pixels[x]);
        }
    }

    /** With the matrix bypassed, Y is green, V red and U blue. */
    static int bypass(int pixel) {
        return (pixel & ALPHA) | (pixel & 0xFFFF) << 8 | (pixel >> 16 & 0xFF);
    }

    static void bypass(int[] pixels, int[] into, int count) {
        for (int x = 0; x < count; x++) {
            into[x] = bypass(pixels[x]);
        }
    }

    private static int red(int pixel) {
        return level(pixel, RED + RED_V * (pixel >> 8 & 0xFF));
    }

    private static int green(int pixel) {
        return level(pixel, GREEN + GREEN_V * (pixel >> 8 & 0xFF) + GREEN_U * (pixel >> 16 & 0xFF));
    }

    private static int blue(int pixel) {
        return level(pixel, BLUE + BLUE_U * (pixel >> 16 & 0xFF));
    }

    /** Adds Y and clips, without a branch: below 0 the sign clears every bit, and above 255 it sets them. */
    private static int level(int pixel, int chroma) {
        int level = (pixel & 0xFF) + (chroma >>> FRACTION) - BIAS;
        return ((level & ~(level >> 31)) | (255 - level) >> 31) & 0xFF;
    }

    private static int fixed(double value) {
        return (int) Math.round(value * (1 << FRACTION));
    }
}
