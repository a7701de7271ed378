package i750.media;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.zip.CRC32;

/**
 * What a PNG or JPEG file says of itself, found without decoding it.
 *
 * @param deep whether a sample has 16 bits
 * @param orientation as in Exif: 1 is upright
 */
record PictureHeader(long width, long height, boolean deep, int orientation) {
    private static final int IHDR = 0x49484452;
    private static final int IEND = 0x49454E44;
    private static final int EXIF_CHUNK = 0x65584966;
    private static final int EXIF = 0x45786966;
    private static final int ORIENTATION_TAG = 0x112;

    private static final int BASELINE = 0xC0;
    private static final int PROGRESSIVE = 0xC2;
    private static final int START_OF_SCAN = 0xDA;
    private static final int APP1 = 0xE1;

    /** Reads the size, which is to be checked before {@link #checkPng} is called. */
    static PictureHeader png(Path path, byte[] file) {
        ByteBuffer in = ByteBuffer.wrap(file);
        if (file.length < 25) {
            throw Pictures.cutOff(path);
        }
        if (in.getInt(4) != 0x0D0A1A0A || in.getInt(12) != IHDR) {
            throw Pictures.damaged(path, "it has no PNG header, as happens when a file is copied as text");
        }
        return new PictureHeader(
                Integer.toUnsignedLong(in.getInt(16)), Integer.toUnsignedLong(in.getInt(20)), file[24] == 16, 1);
    }

    /** Checks every chunk's length and CRC, which ImageIO does not, and adds the orientation if there is one. */
    PictureHeader checkPng(Path path, byte[] file) {
        ByteBuffer in = ByteBuffer.wrap(file);
        int turn = 1;
        int at = 8;
        while (true) {
            if (file.length - at < 12 || Integer.toUnsignedLong(in.getInt(at)) > file.length - at - 12) {
                throw Pictures.cutOff(path);
            }
            int length = in.getInt(at);
            int type = in.getInt(at + 4);
            CRC32 crc = new CRC32();
            crc.update(file, at + 4, length + 4);
            boolean needed = Character.isUpperCase(file[at + 4]);
            if (needed && (int) crc.getValue() != in.getInt(at + 8 + length)) {
                throw Pictures.damaged(path, "the chunk at byte " + at + " has a wrong CRC");
            }
            if (type == IEND) {
                return new PictureHeader(width, height, deep, turn);
            }
            turn = type == EXIF_CHUNK ? orientation(in.slice(at + 8, length)) : turn;
            at += length + 12;
        }
    }

    static PictureHeader jpeg(Path path, byte[] file) {
        try {
            return jpeg(path, ByteBuffer.wrap(file).position(2));
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw Pictures.cutOff(path);
        }
    }

    private static PictureHeader jpeg(Path path, ByteBuffer in) {
        int turn = 1;
        while (true) {
            int marker = nextMarker(in);
            int length = Math.max(0, in.getChar() - 2);
            ByteBuffer segment = in.slice(in.position(), length);
            in.position(in.position() + length);
            if (marker == APP1 && length > 6 && segment.getInt(0) == EXIF) {
                turn = orientation(segment.slice(6, length - 6));
            } else if (marker == START_OF_SCAN) {
                throw Pictures.damaged(path, "its data comes before its size");
            } else if (isStartOfFrame(marker)) {
                if (marker > PROGRESSIVE || segment.get(0) != 8) {
                    throw Conversion.PICTURE.refuse(
                            path, "this JPEG is lossless, arithmetic-coded or deeper than 8 bits");
                }
                if (segment.get(5) == 4) {
                    throw Conversion.PICTURE.refuse(path, "this JPEG is in CMYK");
                }
                return new PictureHeader(segment.getChar(3), segment.getChar(1), false, turn);
            }
        }
    }

    /** Those are 0xC0 to 0xCF, but for 0xC4, 0xC8 and 0xCC, which have other uses. */
    private static boolean isStartOfFrame(int marker) {
        return marker >> 4 == 0xC && (marker == BASELINE || marker % 4 != 0);
    }

    private static int nextMarker(ByteBuffer in) {
        int before = 0;
        int next = in.get() & 0xFF;
        while (before != 0xFF || next == 0xFF || next == 0) {
            before = next;
            next = in.get() & 0xFF;
        }
        return next;
    }

    /** The orientation in a block of Exif data. A damaged block says nothing, as viewers have it. */
    private static int orientation(ByteBuffer tiff) {
        try {
            tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int directory = tiff.getInt(4);
            for (int i = 0; i < tiff.getChar(directory); i++) {
                int entry = directory + 2 + 12 * i;
                if (tiff.getChar(entry) == ORIENTATION_TAG) {
                    return tiff.getChar(entry + 8);
                }
            }
            return 1;
        } catch (IndexOutOfBoundsException e) {
            return 1;
        }
    }
}
