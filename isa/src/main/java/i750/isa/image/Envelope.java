package i750.isa.image;

import i750.common.text.InputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;

/** What our binary files share: four bytes that name the kind and a 16-bit version, the content, then a CRC-32. */
public enum Envelope {
    PROGRAM("i750", "a .bin program", 1),
    DEBUG("i75d", "debug information", 2),
    OBJECT("i75o", "an object file", 2),
    SNAPSHOT("i75s", "a snapshot", 1);

    /** The bytes before the content. */
    public static final int HEAD = 6;

    private static final int TAIL = 4;

    private final String magic;
    private final String what;
    private final int version;

    Envelope(String magic, String what, int version) {
        this.magic = magic;
        this.what = what;
        this.version = version;
    }

    /** Whether {@code bytes} begin as this kind of file does. */
    public boolean recognises(byte[] bytes) {
        return bytes.length >= magic.length()
                && new String(bytes, 0, magic.length(), StandardCharsets.ISO_8859_1).equals(magic);
    }

    /** The whole file for {@code content}. */
    public byte[] seal(byte[] content) {
        ByteBuffer file = ByteBuffer.allocate(HEAD + content.length + TAIL).order(ByteOrder.LITTLE_ENDIAN);
        file.put(magic.getBytes(StandardCharsets.ISO_8859_1))
                .putShort((short) version)
                .put(content);
        return file.putInt(checksum(file.array())).array();
    }

    /** The content that {@link #seal} was given, from a file that is whole. */
    public ByteBuffer unseal(String name, byte[] bytes) {
        ByteBuffer content = open(name, bytes);
        verify(name, bytes);
        return content;
    }

    /**
     * The content of a file of this kind and version. The checksum is left to {@link #verify}, so that a reader can
     * first look for a more telling fault.
     */
    ByteBuffer open(String name, byte[] bytes) {
        if (!recognises(bytes)) {
            throw new InputException(name, stranger(bytes));
        }
        if (bytes.length < HEAD + TAIL) {
            throw damaged(name, "it is cut short");
        }
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int found = file.getChar(magic.length());
        if (found < 1 || found > version) {
            throw new InputException(
                    name,
                    "the file has version " + found + " and this release reads "
                            + (version == 1 ? "version 1" : "versions 1 to " + version)
                            + "; it is damaged or comes from a newer i750");
        }
        return file.position(HEAD).limit(bytes.length - TAIL);
    }

    static void verify(String name, byte[] file) {
        if (ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getInt(file.length - TAIL) != checksum(file)) {
            throw damaged(name, "its checksum does not match its content");
        }
    }

    /** The checksum that belongs in the last four bytes of {@code file}. */
    static int checksum(byte[] file) {
        CRC32 crc = new CRC32();
        crc.update(file, 0, file.length - TAIL);
        return (int) crc.getValue();
    }

    static InputException damaged(String name, String reason) {
        return new InputException(name, "the file is damaged: " + reason);
    }

    private String stranger(byte[] bytes) {
        if (bytes.length == 0) {
            return "the file is empty, so it is not " + what;
        }
        return Arrays.stream(values())
                .filter(other -> other.recognises(bytes))
                .map(other -> "this is " + other.what + ", not " + what)
                .findFirst()
                .orElse("this is not " + what + ": it does not begin with the bytes \"" + magic + "\"");
    }
}
