package i750.common.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * How a text file was saved. Bytes that are not UTF-8 are read as Latin-1, which keeps every byte, so a comment in
 * another 8-bit code page is written back unchanged.
 */
public record TextEncoding(Charset charset, boolean byteOrderMark) {
    private static final String MARK = "\uFEFF";

    public static TextEncoding of(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE)) {
            return new TextEncoding(StandardCharsets.UTF_16LE, true);
        }
        if (startsWith(bytes, 0xFE, 0xFF)) {
            return new TextEncoding(StandardCharsets.UTF_16BE, true);
        }
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return new TextEncoding(StandardCharsets.UTF_8, true);
        }
        return new TextEncoding(isUtf8(bytes) ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1, false);
    }

    /**
     * Reads a file's bytes as text.
     *
     * @throws InputException if they are not text
     */
    public static Source read(String name, byte[] bytes) {
        String text = of(bytes).decode(bytes);
        if (text.indexOf('\0') < 0) {
            return new Source(name, text);
        }
        throw isMostlyText(text)
                ? new InputException(new Source(name, text).strayNul().orElseThrow())
                : new InputException(name, "this is " + kind(bytes) + ", not text");
    }

    public String decode(byte[] bytes) {
        String text = new String(bytes, charset);
        return byteOrderMark ? text.substring(1) : text;
    }

    public byte[] encode(String text) {
        return (byteOrderMark ? MARK + text : text).getBytes(charset);
    }

    /** Whether at most one character in eight is a control character. Noise has one in four, and code has more. */
    private static boolean isMostlyText(String text) {
        long controls = text.chars()
                .filter(c -> Character.isISOControl(c) && !Character.isWhitespace(c))
                .count();
        return controls <= text.length() / 8;
    }

    private static String kind(byte[] bytes) {
        if (startsWith(bytes, 0x89, 'P', 'N', 'G')) {
            return "a PNG picture";
        }
        return startsWith(bytes, 0xFF, 0xD8, 0xFF) ? "a JPEG picture" : "a binary file";
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
