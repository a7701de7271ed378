package i750.simulator.media;

import i750.common.file.FileErrors;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/**
 * A picture as a VGA card has it: each pixel has a colour, and the 8-bit value that keying compares. The value is the
 * index in a picture with a palette, the level in a grey one, and otherwise the colour's top bits as RRRGGGBB.
 */
@SuppressWarnings("ArrayRecordComponent") // Pictures are large, and are never compared.
public record IndexedPicture(Picture colours, byte[] values) {
    public static IndexedPicture read(Path path) {
        Picture colours = Pictures.read(path);
        BufferedImage image;
        try {
            image = ImageIO.read(path.toFile());
        } catch (IOException e) {
            throw FileErrors.reading(path, e);
        }
        boolean palette = image.getColorModel() instanceof IndexColorModel;
        boolean grey = image.getColorModel().getNumColorComponents() == 1;
        byte[] values = new byte[colours.pixels().length];
        for (int i = 0; i < values.length; i++) {
            int rgb = colours.pixels()[i];
            if (palette) {
                values[i] = (byte) image.getRaster().getSample(i % colours.width(), i / colours.width(), 0);
            } else {
                values[i] = (byte) (grey ? rgb : (rgb >> 16 & 0xE0) | (rgb >> 11 & 0x1C) | (rgb >> 6 & 3));
            }
        }
        return new IndexedPicture(colours, values);
    }

    public int value(int x, int y) {
        return values[y * colours.width() + x] & 0xFF;
    }
}
