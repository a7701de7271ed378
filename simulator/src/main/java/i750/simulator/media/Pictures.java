package i750.simulator.media;

import i750.common.file.InputFiles;
import i750.common.text.InputException;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Reads PNG and JPEG files, and makes PNG ones. */
public final class Pictures {
    private static final int FILE_LIMIT = 64 << 20;

    private Pictures() {}

    public static Picture read(Path path) {
        try {
            BufferedImage image = ImageIO.read(new ByteArrayInputStream(InputFiles.bytes(path, FILE_LIMIT)));
            if (image == null) {
                throw new InputException(path.toString(), "this is not a PNG or JPEG picture");
            }
            Picture picture = new Picture(image.getWidth(), image.getHeight());
            image.getRGB(0, 0, picture.width(), picture.height(), picture.pixels(), 0, picture.width());
            return picture;
        } catch (IOException e) {
            throw new InputException(path.toString(), "the picture is damaged: " + e.getMessage());
        }
    }

    public static byte[] png(Picture picture) {
        BufferedImage image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, picture.width(), picture.height(), picture.pixels(), 0, picture.width());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
