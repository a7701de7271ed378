package i750.common.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.Charsets;
import org.apache.commons.io.input.BOMInputStream;

/**
 * How a text file was saved. Bytes that are not UTF-8 are read as Latin-1, which keeps every byte, so a comment in
 * another 8-bit code page is written back unchanged. A detector that goes by statistics cannot make that choice: it
 * takes some UTF-8 sources with one symbol in them for Thai or Russian.
 */
public record TextEncoding(Charset charset, boolean byteOrderMark) {
    private static final String MARK = "\uFEFF";

    public static TextEncoding of(byte[] bytes) {
        try (BOMInputStream in = BOMInputStream.builder()
                .setByteArray(bytes)
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get()) {
            boolean isUtf8 =
                    Arrays.equals(new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8), bytes);
            return new TextEncoding(
                    Charsets.toCharset(
                            in.getBOMCharsetName(), isUtf8 ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1),
                    in.hasBOM());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
                : new InputException(name, "this is a binary file, not text");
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
}
