package i750.media;

/** A way to read bytes as pixels. Words are little-endian, and a byte's first pixel is in its low bits. */
public enum PixelLayout {
    GREY_8("Grey, 8 bits", 8),
    GREY_4("Grey, 4 bits", 4),
    GREY_2("Grey, 2 bits", 2),
    GREY_1("Grey, 1 bit", 1),
    PALETTE_8("Palette, 8 bits", 8),
    PALETTE_4("Palette, 4 bits", 4),
    PALETTE_2("Palette, 2 bits", 2),
    PALETTE_1("Palette, 1 bit", 1),

    // A plane of Y, and rows of V and U in turn, each sample for a block of pixels.
    YVU_4X4("YVU9 (4x4)", 4, 4),
    YVU_4X2("YVU10 (4x2)", 4, 2),
    YVU_4X1("YVU12, captured (4x1)", 4, 1),
    YVU_2X2("YVU12, displayed (2x2)", 2, 2),

    // Whole planes, one after another.
    YVU9_PLANES("YVU9 planes", 4, 4),
    YUV_PLANES("YUV planes", 8),
    YVU_PLANES("YVU planes", 8),
    RGB_PLANES("RGB planes", 8),

    /** Y in bits 5:0, V in 10:6 and U in 15:11. */
    YVU_655("YVU 655 (yuv16)", 16),
    /** Green in bits 5:0, red in 10:6 and blue in 15:11. */
    GRB_655("GRB 655 (rgb16)", 16),
    YVUA_8888("YVUA (yuv32)", 32),
    GRBA_8888("GRBA (rgb32)", 32),

    /** Y in each word's low byte; U in the even word's high byte, and V in the odd one's. */
    YUV_422("YUV 4:2:2", 16),
    /** Y in each word's low byte; signed U in bits 15:14 and V in 13:12 of four words, top pair first. */
    YUV_411("YUV 4:1:1", 16),

    RGB_555("RGB 555", 16),
    RGB_565("RGB 565", 16),
    RGB_664("RGB 664", 16),
    RGB_888("RGB, 3 bytes", 24),
    XRGB_8888("XRGB, 32 bits", 32);

    private final String title;
    private final int bits;
    private final int blockWidth;
    private final int blockHeight;

    PixelLayout(String title, int bits) {
        this(title, bits, 0, 0);
    }

    PixelLayout(String title, int blockWidth, int blockHeight) {
        this(title, 8, blockWidth, blockHeight);
    }

    PixelLayout(String title, int bits, int blockWidth, int blockHeight) {
        this.title = title;
        this.bits = bits;
        this.blockWidth = blockWidth;
        this.blockHeight = blockHeight;
    }

    /** The bits of one pixel, in its first plane. */
    public int bits() {
        return bits;
    }

    /** Whether V and U lie apart from Y, at an address and pitch of their own. */
    public boolean hasChroma() {
        return blockWidth > 0;
    }

    /** How many planes of the picture's full size it has. */
    public int planes() {
        return this == YUV_PLANES || this == YVU_PLANES || this == RGB_PLANES ? 3 : 1;
    }

    public int rowBytes(int width) {
        return (width * bits + 7) / 8;
    }

    /** How many samples of V, and of U, a row has. */
    public int chromaWidth(int width) {
        return hasChroma() ? (width + blockWidth - 1) / blockWidth : 0;
    }

    int chromaHeight(int height) {
        return hasChroma() ? (height + blockHeight - 1) / blockHeight : 0;
    }

    int blockWidth() {
        return blockWidth;
    }

    int blockHeight() {
        return blockHeight;
    }

    @Override
    public String toString() {
        return title;
    }
}
