package i750.media;

import i750.common.file.OutputFile;
import i750.common.file.StreamedFile;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;

/**
 * Streams pictures to a 4:4:4 Y4M file. Nothing is held back and no length is patched in, so a file that is cut off
 * plays as far as it goes. The first picture fixes the size and rate; one of another size is scaled to fit.
 */
public final class Y4mWriter implements AutoCloseable {
    private static final byte[] MARKER = "FRAME\n".getBytes(StandardCharsets.US_ASCII);
    private static final int BATCH = 2048;

    private final int[] rgb = new int[BATCH];
    private final int[] yuv = new int[BATCH];
    private final StreamedFile out;
    private byte[] frame = new byte[0];

    /** The colours that {@link #frame} holds, so that what has not changed is not converted again. */
    private int[] converted = new int[0];

    private int width;
    private int height;

    /**
     * Creates or empties the file, and any missing folder.
     *
     * @throws i750.common.text.InputException if it cannot be written; so do the other methods
     */
    public Y4mWriter(OutputFile file) {
        out = file.open();
    }

    /** Whether no picture has been written. */
    public boolean isEmpty() {
        return width == 0;
    }

    /** Whether {@code picture} would be written without scaling. */
    public boolean fits(Picture picture) {
        return isEmpty() || (picture.width() == width && picture.height() == height);
    }

    /** Adds a picture to a stream of {@code numerator / denominator} pictures a second. */
    public void write(Picture picture, long numerator, long denominator) {
        if (isEmpty()) {
            begin(picture, numerator, denominator);
        }
        convert(fits(picture) ? picture.pixels() : scale(picture));
        out.write(frame);
        out.flush();
    }

    @Override
    public void close() {
        out.close();
    }

    private void begin(Picture picture, long numerator, long denominator) {
        width = picture.width();
        height = picture.height();
        frame = new byte[MARKER.length + 3 * width * height];
        converted = new int[width * height];
        Arrays.fill(converted, -1);
        System.arraycopy(MARKER, 0, frame, 0, MARKER.length);
        out.write(header(width, height, numerator, denominator, "444", false));
    }

    static byte[] header(int width, int height, long numerator, long denominator, String colours, boolean fullRange) {
        return String.format(
                        Locale.ROOT,
                        "YUV4MPEG2 W%d H%d F%s Ip A1:1 C%s XCOLORRANGE=%s\n",
                        width,
                        height,
                        ratio(numerator, denominator),
                        colours,
                        fullRange ? "FULL" : "LIMITED")
                .getBytes(StandardCharsets.US_ASCII);
    }

    /** The fraction in its lowest terms, and coarser if need be: readers keep each term in 31 bits. */
    private static String ratio(long numerator, long denominator) {
        long divisor = BigInteger.valueOf(numerator)
                .gcd(BigInteger.valueOf(denominator))
                .longValue();
        divisor *= Math.max(numerator, denominator) / divisor / Integer.MAX_VALUE + 1;
        return Math.max(1, numerator / divisor) + ":" + Math.max(1, denominator / divisor);
    }

    private void convert(int[] pixels) {
        int area = width * height;
        for (int from = 0; from < area; from += BATCH) {
            int count = Math.min(BATCH, area - from);
            if (Arrays.equals(pixels, from, from + count, converted, from, from + count)) {
                continue;
            }
            System.arraycopy(pixels, from, converted, from, count);
            System.arraycopy(pixels, from, rgb, 0, count);
            toYuv(rgb, yuv, count);
            for (int plane = 0; plane < 3; plane++) {
                narrow(yuv, count, 8 * plane, frame, MARKER.length + plane * area + from);
            }
        }
    }

    /** A channel to a loop, from index 0, is the form that the JVM vectorizes. */
    private static void toYuv(int[] rgb, int[] yuv, int count) {
        for (int i = 0; i < count; i++) {
            yuv[i] = Colours.y(rgb[i]);
        }
        for (int i = 0; i < count; i++) {
            yuv[i] |= Colours.u(rgb[i]) << 8;
        }
        for (int i = 0; i < count; i++) {
            yuv[i] |= Colours.v(rgb[i]) << 16;
        }
    }

    private static void narrow(int[] yuv, int count, int shift, byte[] into, int at) {
        for (int i = 0; i < count; i++) {
            into[at + i] = (byte) (yuv[i] >> shift);
        }
    }

    private int[] scale(Picture picture) {
        int[] pixels = new int[width * height];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = picture.pixel((i % width) * picture.width() / width, (i / width) * picture.height() / height);
        }
        return pixels;
    }
}
