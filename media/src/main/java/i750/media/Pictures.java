package i750.media;

import i750.common.file.FileFormat;
import i750.common.file.InputFiles;
import i750.common.text.InputException;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Reads PNG and JPEG files, and makes PNG ones. */
public final class Pictures {
    private static final int FILE_LIMIT = 64 << 20;
    private static final int SIDE_LIMIT = 16384;
    private static final int AREA_LIMIT = 16 << 20;
    private static final int REDUCED_AREA_LIMIT = 128 << 20;

    /** A reduced picture's longer side stays below twice this. */
    private static final int REDUCED_SIDE = 1024;

    private Pictures() {}

    /** Reads a picture as a viewer shows it: upright, and over black where it is transparent. */
    public static Picture read(Path path) {
        return decode(path, false).colours();
    }

    /** As {@link #read}, but skips pixels of a picture that has far more than video does, to save memory. */
    static Picture readReduced(Path path) {
        return decode(path, true).colours();
    }

    static PictureDecoder decode(Path path, boolean reduce) {
        byte[] file = InputFiles.bytes(path, FILE_LIMIT);
        FileFormat kind = FileFormat.of(file);
        PictureNotes notes = switch (kind) {
            case PNG -> PictureNotes.png(path, file);
            case JPEG -> PictureNotes.jpeg(path, file);
            default -> throw Conversion.PICTURE.refuse(path, kind, "a PNG or JPEG picture");
        };
        return PictureDecoder.decode(path, file, kind, notes, reduce);
    }

    /** Checks a picture's size before it is decoded, and gives the step from one pixel that is kept to the next. */
    static int step(Path path, long width, long height, boolean deep, boolean reduce) {
        int areaLimit = reduce ? REDUCED_AREA_LIMIT : deep ? AREA_LIMIT / 2 : AREA_LIMIT;
        if (width > SIDE_LIMIT || height > SIDE_LIMIT || width * height > areaLimit) {
            throw Conversion.PICTURE.smaller().refuse(path, tooLarge(width, height, SIDE_LIMIT, areaLimit));
        }
        return reduce ? (int) Math.max(1, Math.max(width, height) / REDUCED_SIDE) : 1;
    }

    static String tooLarge(long width, long height, int sideLimit, int areaLimit) {
        return "the header claims " + width + "x" + height + " pixels, and the limit is " + sideLimit + " a side and "
                + (areaLimit >> 20) + " megapixels";
    }

    static InputException cutOff(Path path) {
        return Conversion.PICTURE.refuse(path, "the file is cut off before the picture ends");
    }

    static InputException damaged(Path path, String how) {
        return Conversion.PICTURE.refuse(path, "the picture is damaged: " + how);
    }

    public static byte[] png(Picture picture) {
        BufferedImage image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, picture.width(), picture.height(), picture.pixels());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
