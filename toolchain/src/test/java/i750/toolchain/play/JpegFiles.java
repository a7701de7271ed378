package i750.toolchain.play;

import static i750.testing.AviWriter.join;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import javax.imageio.ImageIO;

/** Makes JPEG files, and changes their segments. */
final class JpegFiles {
    static final int FRAME = 0xC0;
    static final int HUFFMAN = 0xC4;
    static final int SCAN = 0xDA;

    private JpegFiles() {}

    /** Red grows across it and blue down it, with {@code noise} on each. No turn or mirror leaves it the same. */
    static BufferedImage picture(int width, int height, int type, int noise) {
        Random random = new Random(width);
        BufferedImage image = new BufferedImage(width, height, type);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int red = (255 - noise) * x / width;
                int blue = (255 - noise) * y / height;
                int ramps = red << 16 | ((255 - noise) / 2) << 8 | blue;
                image.setRGB(x, y, ramps + (random.nextInt() & noise * 0x010101));
            }
        }
        return image;
    }

    static byte[] jpeg(BufferedImage image) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, "jpeg", out);
        return out.toByteArray();
    }

    /** Where the first segment with this marker is, or -1 if none comes before the first scan's data. */
    static int find(byte[] jpeg, int marker) {
        for (int at = 2; ; at = after(jpeg, at)) {
            if (jpeg[at + 1] == (byte) marker) {
                return at;
            } else if (jpeg[at + 1] == (byte) SCAN) {
                return -1;
            }
        }
    }

    static int after(byte[] jpeg, int segment) {
        return segment + 2 + ByteBuffer.wrap(jpeg).getChar(segment + 2);
    }

    static byte[] without(byte[] jpeg, int marker) {
        int at = find(jpeg, marker);
        return at < 0 ? jpeg : without(spliced(jpeg, at, after(jpeg, at), new byte[0]), marker);
    }

    static byte[] spliced(byte[] jpeg, int from, int to, byte[] bytes) {
        return join(Arrays.copyOf(jpeg, from), bytes, Arrays.copyOfRange(jpeg, to, jpeg.length));
    }

    /** With an Exif block that holds an orientation, and a whole JPEG file as a thumbnail does. */
    static byte[] withExif(byte[] jpeg, int orientation) throws IOException {
        byte[] exif = join(
                "Exif\0\0MM".getBytes(StandardCharsets.US_ASCII),
                HexFormat.of().parseHex("002A000000080001011200030000000100%02X000000000000".formatted(orientation)),
                jpeg(picture(8, 8, BufferedImage.TYPE_INT_RGB, 0)));
        byte[] head =
                ByteBuffer.allocate(4).putInt(0xFFE1 << 16 | (exif.length + 2)).array();
        return spliced(jpeg, after(jpeg, 2), after(jpeg, 2), join(head, exif));
    }
}
