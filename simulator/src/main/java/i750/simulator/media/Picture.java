package i750.simulator.media;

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

    public Picture copy() {
        return new Picture(width, height, pixels.clone());
    }
}
