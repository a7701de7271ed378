package i750.toolchain.build;

import i750.assembler.format.Formatter;
import i750.common.file.InputFiles;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.common.text.TextEncoding;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Formats source files, keeping the encoding that each was saved in. */
public final class Formatting {
    private static final int UTF8_MARK = 3;

    private Formatting() {}

    /**
     * The bytes that {@code file} should have, if it does not have them already.
     *
     * @throws InputException if it cannot be read, or has syntax errors
     */
    public static Optional<byte[]> changed(Path file) {
        try {
            return asSource(file);
        } catch (InputException e) {
            throw FileKind.explaining(e, file, Sources.DISK);
        }
    }

    private static Optional<byte[]> asSource(Path file) {
        byte[] bytes = InputFiles.bytes(file, InputFiles.TEXT_LIMIT);
        TextEncoding encoding = TextEncoding.of(bytes);
        Source source = TextEncoding.read(file.toString(), bytes);
        byte[] formatted;
        if (Arrays.equals(encoding.encode(source.text()), bytes)) {
            formatted = encoding.encode(Formatter.format(source));
        } else if (encoding.charset().equals(StandardCharsets.UTF_8)) {
            // A UTF-8 mark, and then comments in another code page: read byte for byte, they come back unchanged.
            String text = new String(bytes, StandardCharsets.ISO_8859_1);
            String rest = Formatter.format(new Source(source.name(), text.substring(UTF8_MARK)));
            formatted = (text.substring(0, UTF8_MARK) + rest).getBytes(StandardCharsets.ISO_8859_1);
        } else {
            throw new InputException(source.name(), "this is not sound UTF-16, so formatting it would lose text");
        }
        return Arrays.equals(formatted, bytes) ? Optional.empty() : Optional.of(formatted);
    }
}
