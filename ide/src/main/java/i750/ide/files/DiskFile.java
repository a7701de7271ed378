package i750.ide.files;

import i750.common.file.InputFiles;
import i750.common.file.OutputFiles;
import i750.common.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file as it was last seen on disk. After it is first read, only the thread that saves files uses it. */
final class DiskFile {
    /** What another program has done to it. */
    sealed interface Change {}

    record Replaced(StoredText text) implements Change {}

    record Lost(String why) implements Change {}

    private final Path path;

    /** Its time, size and identity when it was last read. */
    private String stamp = "";

    private byte @Nullable [] seen;

    DiskFile(Path path) {
        this.path = path;
    }

    StoredText read() {
        stamp = stamp();
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new InputException(path.toString(), "this is not an ordinary file");
        }
        byte[] bytes = InputFiles.bytes(path, InputFiles.TEXT_LIMIT);
        StoredText text = StoredText.read(path.toString(), bytes);
        seen = bytes;
        return text;
    }

    /** What has happened since it was last seen. Unless {@code thorough}, its size and time are trusted. */
    Optional<Change> change(boolean thorough) {
        if (!thorough && stamp().equals(stamp)) {
            return Optional.empty();
        }
        byte[] before = seen;
        try {
            StoredText text = read();
            return Arrays.equals(before, seen) ? Optional.empty() : Optional.of(new Replaced(text));
        } catch (InputException e) {
            seen = null;
            return before == null
                    ? Optional.empty()
                    : Optional.of(new Lost(e.diagnostics().get(0).message()));
        }
    }

    void write(byte[] bytes) {
        if (Files.exists(path) && !Files.isWritable(path)) {
            throw new InputException(path.toString(), "the file is read-only");
        }
        if (bytes.length > InputFiles.TEXT_LIMIT) {
            throw new InputException(
                    path.toString(), "the text is larger than the limit of " + (InputFiles.TEXT_LIMIT >> 20) + " MB");
        }
        OutputFiles.saveEdit(path, bytes);
        seen = bytes;
        // No file has this stamp, so the next look compares the bytes.
        stamp = "written";
    }

    private String stamp() {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            return file.lastModifiedTime() + " " + file.size() + " " + file.fileKey();
        } catch (IOException e) {
            return "";
        }
    }
}
