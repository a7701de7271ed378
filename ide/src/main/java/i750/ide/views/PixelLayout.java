package i750.ide.views;

import i750.media.Picture;

/** A way to read bytes as pixels. Words are little-endian, and a byte's first pixel is in its low bits. */
enum PixelLayout {
    GREY_8("Grey, 8 bits", 8),
    GREY_4("Grey, 4 bits", 4),
    GREY_2("Grey, 2 bits", 2),
    GREY_1("Grey, 1 bit", 1),
    RGB_555("RGB 555", 16),
    RGB_565("RGB 565", 16),
    RGB_888("RGB, 3 bytes", 24),
    XRGB_8888("XRGB, 32 bits", 32),
    RGB_PLANES("RGB planes", 8);

    private final String title;
    private final int bits;

    PixelLayout(String title, int bits) {
        this.title = title;
        this.bits = bits;
    }

    /** The bits of one pixel, in one plane. */
    int bits() {
        return bits;
    }

    int planes() {
        return this == RGB_PLANES ? 3 : 1;
    }

    int rowBytes(int width) {
        return (width * bits + 7) / 8;
    }

    /** The picture whose rows are {@code pitch} bytes apart. What lies past the end of {@code bytes} is black. */
    Picture decode(byte[] bytes, int width, int height, int pitch) {
        Picture picture = new Picture(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int at = y * pitch + x * bits / 8;
                picture.pixels()[y * width + x] = colour(bytes, at, x * bits % 8, height * pitch);
            }
        }
        return picture;
    }

    private int colour(byte[] bytes, int at, int shift, int plane) {
        int first = get(bytes, at);
        int word = first | (get(bytes, at + 1) << 8);
        return switch (this) {
            case GREY_8, GREY_4, GREY_2, GREY_1 -> level(first >> shift, bits) * 0x010101;
            case RGB_555 -> rgb(level(word >> 10, 5), level(word >> 5, 5), level(word, 5));
            case RGB_565 -> rgb(level(word >> 11, 5), level(word >> 5, 6), level(word, 5));
            case RGB_888 -> rgb(first, word >> 8, get(bytes, at + 2));
            case XRGB_8888 -> (get(bytes, at + 2) << 16) | word;
            case RGB_PLANES -> rgb(first, get(bytes, at + plane), get(bytes, at + 2 * plane));
        };
    }

    private static int get(byte[] bytes, int at) {
        return at < bytes.length ? bytes[at] & 0xFF : 0;
    }

    /** Stretches the low {@code size} bits of {@code value} to eight. */
    private static int level(int value, int size) {
        int most = (1 << size) - 1;
        return (value & most) * 255 / most;
    }

    private static int rgb(int red, int green, int blue) {
        return (red << 16) | (green << 8) | blue;
    }

    @Override
    public String toString() {
        return title;
    }
}
