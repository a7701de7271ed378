package i750.media;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * Where a picture lies in a memory, and how.
 *
 * @param pitch bytes from one row to the next; negative if the picture is stored upside down
 * @param chroma the first row of V, if the layout {@link PixelLayout#hasChroma}
 * @param chromaPitch bytes from a row of V or U to the next row of either
 * @param palette 256 colours, for a layout that has indexes; with none, an index is a level of grey
 */
public record MemoryPicture(
        PixelLayout layout,
        int address,
        int width,
        int height,
        int pitch,
        int chroma,
        int chromaPitch,
        List<Integer> palette) {

    /** A pixel's place. */
    public record Spot(int x, int y) {}

    /** A picture whose rows, and planes, touch. */
    public static MemoryPicture packed(PixelLayout layout, int address, int width, int height) {
        int pitch = layout.rowBytes(width);
        return new MemoryPicture(
                layout, address, width, height, pitch, address + pitch * height, layout.chromaWidth(width), List.of());
    }

    /** The address of a pixel's first byte. */
    public int addressOf(int x, int y) {
        return address + y * pitch + x * layout.bits() / 8;
    }

    /** The pixel that a byte belongs to, in whichever plane. Of a block that shares it, that is the first. */
    public Optional<Spot> pixelAt(int byteAddress) {
        for (int row = 0; row < height * layout.planes(); row++) {
            int offset = byteAddress - addressOf(0, row);
            if (offset >= 0 && offset < layout.rowBytes(width)) {
                return Optional.of(new Spot(offset * 8 / layout.bits(), row % height));
            }
        }
        for (int row = 0; row < layout.chromaHeight(height); row++) {
            for (int offset : new int[] {byteAddress - rowOfV(row), byteAddress - rowOfU(row)}) {
                if (offset >= 0 && offset < layout.chromaWidth(width)) {
                    return Optional.of(new Spot(offset * layout.blockWidth(), row * layout.blockHeight()));
                }
            }
        }
        return Optional.empty();
    }

    /** The picture. {@code memory} gives the byte at any address, from 0 to 255. Chroma is repeated, not blended. */
    public Picture decode(IntUnaryOperator memory) {
        Picture picture = new Picture(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                picture.pixels()[y * width + x] = colour(memory, x, y);
            }
        }
        return picture;
    }

    private int colour(IntUnaryOperator memory, int x, int y) {
        int at = addressOf(x, y);
        int bits = layout.bits();
        int next = layout.planes() > 1 ? height * pitch : 1;
        int first = memory.applyAsInt(at);
        int second = bits > 8 || layout.planes() > 1 ? memory.applyAsInt(at + next) : 0;
        int third = bits > 16 || layout.planes() > 1 ? memory.applyAsInt(at + 2 * next) : 0;
        int word = first | second << 8;
        int index = first >> (x * bits % 8) & ((1 << Math.min(8, bits)) - 1);
        return switch (layout) {
            case GREY_8, GREY_4, GREY_2, GREY_1 -> grey(index);
            case PALETTE_8, PALETTE_4, PALETTE_2, PALETTE_1 -> palette.isEmpty() ? grey(index) : palette.get(index);
            case YVU_4X4, YVU_4X2, YVU_4X1, YVU_2X2, YVU9_PLANES -> {
                int row = y / layout.blockHeight();
                int column = x / layout.blockWidth();
                yield Colours.rgb(
                        first, memory.applyAsInt(rowOfU(row) + column), memory.applyAsInt(rowOfV(row) + column));
            }
            case YUV_PLANES -> Colours.rgb(first, second, third);
            case YVU_PLANES, YVUA_8888 -> Colours.rgb(first, third, second);
            case RGB_PLANES, RGB_888 -> rgb(first, second, third);
            case YVU_655 -> Colours.rgb((word & 63) << 2, (word >> 11) << 3, (word >> 6 & 31) << 3);
            case GRB_655 -> rgb(level(word >> 6, 5), level(word, 6), level(word >> 11, 5));
            case GRBA_8888 -> rgb(second, first, third);
            case YUV_422 ->
                Colours.rgb(
                        first, memory.applyAsInt(addressOf(x & ~1, y) + 1), memory.applyAsInt(addressOf(x | 1, y) + 1));
            case YUV_411 -> Colours.rgb(first, spread(memory, x, y, 6), spread(memory, x, y, 4));
            case RGB_555 -> rgb(level(word >> 10, 5), level(word >> 5, 5), level(word, 5));
            case RGB_565 -> rgb(level(word >> 11, 5), level(word >> 5, 6), level(word, 5));
            case RGB_664 -> rgb(level(word >> 10, 6), level(word >> 4, 6), level(word, 4));
            case XRGB_8888 -> rgb(third, second, first);
        };
    }

    private int rowOfV(int row) {
        return chroma + (layout == PixelLayout.YVU9_PLANES ? row : 2 * row) * chromaPitch;
    }

    private int rowOfU(int row) {
        return rowOfV(row) + (layout == PixelLayout.YVU9_PLANES ? layout.chromaHeight(height) : 1) * chromaPitch;
    }

    /** A signed 7-bit value that lies two bits to a word, at {@code shift} in the high bytes of a group of four. */
    private int spread(IntUnaryOperator memory, int x, int y, int shift) {
        int value = 0;
        for (int column = x & ~3; column <= (x | 3); column++) {
            value = value << 2 | (memory.applyAsInt(addressOf(column, y) + 1) >> shift & 3);
        }
        return (value & 0xFE) ^ 0x80;
    }

    private int grey(int index) {
        return level(index, layout.bits()) * 0x010101;
    }

    /** Stretches the low {@code size} bits of {@code value} to eight. */
    private static int level(int value, int size) {
        int most = (1 << size) - 1;
        return (value & most) * 255 / most;
    }

    private static int rgb(int red, int green, int blue) {
        return red << 16 | green << 8 | blue;
    }
}
