package i750.media;

import java.nio.file.Path;

/**
 * A picture as a VGA card has it: each pixel has a colour, and the 8-bit value that keying compares. The value is the
 * index in a picture with a palette, the level in a grey one, and otherwise the colour's top bits as RRRGGGBB.
 */
@SuppressWarnings("ArrayRecordComponent") // Pictures are large, and are never compared.
public record IndexedPicture(Picture colours, byte[] values) {
    public static IndexedPicture read(Path path) {
        PictureDecoder decoded = Pictures.decode(path, false);
        Picture colours = decoded.colours();
        Picture indexes = decoded.indexes().orElse(null);
        byte[] values = new byte[colours.pixels().length];
        for (int i = 0; i < values.length; i++) {
            int rgb = colours.pixels()[i];
            int topBits = (rgb >> 16 & 0xE0) | (rgb >> 11 & 0x1C) | (rgb >> 6 & 3);
            values[i] = (byte) (indexes == null ? topBits : indexes.pixels()[i]);
        }
        return new IndexedPicture(colours, values);
    }
}
