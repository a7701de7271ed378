package i750.common.file;

import i750.common.text.InputException;
import i750.common.text.Source;
import i750.common.text.TextEncoding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Reads users' files. Every failure is an {@link InputException} that names the file and the cause. */
public final class InputFiles {
    /** The largest source, script or project file, in bytes. */
    public static final int TEXT_LIMIT = 4 << 20;

    private InputFiles() {}

    public static Source text(Path path) {
        byte[] bytes = bytes(path, TEXT_LIMIT);
        try {
            return TextEncoding.read(path.toString(), bytes);
        } catch (InputException notText) {
            FileFormat format = FileFormat.of(bytes);
            throw format.isMedia()
                    ? new InputException(path.toString(), "this is " + format.title() + ", not text")
                    : notText;
        }
    }

    /** Reads at most {@code limit} bytes, so a device or a pipe that never ends is refused too. */
    public static byte[] bytes(Path path, int limit) {
        if (Files.isDirectory(path)) {
            throw new InputException(path.toString(), "this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw FileErrors.tooLarge(path, limit);
            }
            return bytes;
        } catch (IOException e) {
            throw FileErrors.reading(path, e);
        }
    }

    /** Reads exactly {@code length} bytes from {@code offset}. */
    public static byte[] part(Path path, long offset, int length) {
        try (SeekableByteChannel file = Files.newByteChannel(path)) {
            if (offset > file.size() - length) {
                String wanted = length + " bytes from offset " + offset;
                throw new InputException(path.toString(), wanted + " run past its end: it has " + file.size());
            }
            return Channels.newInputStream(file.position(offset)).readNBytes(length);
        } catch (IOException e) {
            throw FileErrors.reading(path, e);
        }
    }

    /** Whether the name ends with {@code extension}, given in lower case with its dot, in any case. */
    public static boolean hasExtension(Path path, String extension) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
