package i750.media;

import java.util.Arrays;

/** Rows of pixels from the top, each pixel {@code 0xRRGGBB}. */
@SuppressWarnings("ArrayRecordComponent") // Pictures are large, and are never compared.
public record Picture(int width, int height, int[] pixels) {
    public Picture(int width, int height) {
        this(width, height, new int[width * height]);
    }

    public int pixel(int x, int y) {
        return pixels[y * width + x];
    }

    /** Red, green and blue for each pixel in turn. */
    public byte[] rgbBytes() {
        byte[] bytes = new byte[3 * pixels.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (pixels[i / 3] >> (16 - 8 * (i % 3)));
        }
        return bytes;
    }

    /** A copy for viewing, in which the level {@code white} has become 255. */
    public Picture stretched(int white) {
        int[] levels = new int[256];
        Arrays.setAll(levels, level -> Math.min(255, (level * 255 + white / 2) / white));
        int[] result = pixels.clone();
        for (int i = 0; white != 255 && i < result.length; i++) {
            int pixel = result[i];
            result[i] = (pixel & 0xFF000000)
                    | levels[pixel >> 16 & 0xFF] << 16
                    | levels[pixel >> 8 & 0xFF] << 8
                    | levels[pixel & 0xFF];
        }
        return new Picture(width, height, result);
    }
}
