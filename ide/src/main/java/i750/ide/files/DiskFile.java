package i750.ide.files;

import i750.common.file.InputFiles;
import i750.common.file.OutputFiles;
import i750.common.text.InputException;
import i750.toolchain.binary.BinarySource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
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

    /** For the name of a {@link BinarySource}: its text, if the binary or its notes have changed since the last call. */
    Optional<String> disassemblyIfChanged() {
        Optional<BinarySource> source = BinarySource.named(path);
        String before = stamp;
        stamp = source.stream()
                .flatMap(found -> found.inputs().stream())
                .map(DiskFile::stampOf)
                .collect(Collectors.joining());
        return source.filter(found -> !stamp.equals(before))
                .map(found -> found.read().text());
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
        return stampOf(path);
    }

    private static String stampOf(Path path) {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            return file.lastModifiedTime() + " " + file.size() + " " + file.fileKey();
        } catch (IOException e) {
            return "";
        }
    }
}
