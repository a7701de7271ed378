package i750.media;

/** Converts between RGB and the Y, U and V of CCIR 601, where black is Y = 16 and white is Y = 235. */
public final class Colours {
    private Colours() {}

    /** Brightness from 0 to 255, as in a grey picture. */
    public static int grey(int rgb) {
        return weigh(rgb, 19595, 38470, 7471);
    }

    public static int y(int rgb) {
        return 16 + weigh(rgb, 16829, 33039, 6416);
    }

    public static int u(int rgb) {
        return 128 + weigh(rgb, -9714, -19070, 28784);
    }

    public static int v(int rgb) {
        return 128 + weigh(rgb, 28784, -24103, -4681);
    }

    public static int rgb(int y, int u, int v) {
        int luma = 76309 * (y - 16) + 32768;
        int red = luma + 104597 * (v - 128);
        int green = luma - 25675 * (u - 128) - 53279 * (v - 128);
        int blue = luma + 132201 * (u - 128);
        return clamp(red >> 16) << 16 | clamp(green >> 16) << 8 | clamp(blue >> 16);
    }

    private static int weigh(int rgb, int red, int green, int blue) {
        return (red * (rgb >> 16 & 0xFF) + green * (rgb >> 8 & 0xFF) + blue * (rgb & 0xFF) + 32768) >> 16;
    }

    private static int clamp(int value) {
        return Math.max(0, Math.min(255, value));
    }
}
