package i750.media;

import com.drew.imaging.jpeg.JpegMetadataReader;
import com.drew.imaging.jpeg.JpegProcessingException;
import com.drew.lang.ByteArrayReader;
import com.drew.metadata.Metadata;
import com.drew.metadata.MetadataException;
import com.drew.metadata.exif.ExifReader;
import com.drew.metadata.jpeg.JpegDirectory;
import com.drew.metadata.jpeg.JpegReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;

/**
 * What ImageIO does not tell of a PNG or JPEG file.
 *
 * @param clearLevel the level that is transparent in a grey PNG of under 8 bits, which ImageIO gets wrong; or else -1
 */
record PictureNotes(Orientation orientation, int clearLevel) {
    private static final int BITS_AT = 24;
    private static final int COLOUR_TYPE_AT = 25;

    /** Checks every chunk's length and CRC, which neither library does. */
    static PictureNotes png(Path path, byte[] file) {
        ByteBuffer in = ByteBuffer.wrap(file);
        Metadata metadata = new Metadata();
        int clearLevel = -1;
        for (int at = 8; ; at += in.getInt(at) + 12) {
            if (file.length - at < 12 || Integer.toUnsignedLong(in.getInt(at)) > file.length - at - 12) {
                throw Pictures.cutOff(path);
            }
            int length = in.getInt(at);
            String type = new String(file, at + 4, 4, StandardCharsets.ISO_8859_1);
            CRC32 crc = new CRC32();
            crc.update(file, at + 4, length + 4);
            if (Character.isUpperCase(type.charAt(0)) && (int) crc.getValue() != in.getInt(at + 8 + length)) {
                throw Pictures.damaged(path, "the chunk at byte " + at + " has a wrong CRC");
            }
            if (type.equals("IEND")) {
                return new PictureNotes(Orientation.of(metadata), clearLevel);
            } else if (type.equals("eXIf")) {
                new ExifReader().extract(new ByteArrayReader(file, at + 8), metadata);
            } else if (type.equals("tRNS") && file[COLOUR_TYPE_AT] == 0 && file[BITS_AT] < 8) {
                clearLevel = in.getChar(at + 8);
            }
        }
    }

    /** Refuses by name the kinds that ImageIO cannot decode. */
    static PictureNotes jpeg(Path path, byte[] file) {
        try {
            Metadata metadata = JpegMetadataReader.readMetadata(
                    new ByteArrayInputStream(file), List.of(new JpegReader(), new ExifReader()));
            for (JpegDirectory frame : metadata.getDirectoriesOfType(JpegDirectory.class)) {
                if (frame.getInt(JpegDirectory.TAG_COMPRESSION_TYPE) > 2
                        || frame.getInt(JpegDirectory.TAG_DATA_PRECISION) != 8) {
                    throw Conversion.PICTURE.refuse(
                            path, "this JPEG is lossless, arithmetic-coded or deeper than 8 bits");
                }
                if (frame.getNumberOfComponents() == 4) {
                    throw Conversion.PICTURE.refuse(path, "this JPEG is in CMYK");
                }
            }
            return new PictureNotes(Orientation.of(metadata), -1);
        } catch (IOException e) {
            throw Pictures.cutOff(path);
        } catch (JpegProcessingException | MetadataException e) {
            throw Pictures.damaged(path, "its JPEG header cannot be read");
        }
    }
}
