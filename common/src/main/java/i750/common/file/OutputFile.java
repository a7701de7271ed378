package i750.common.file;

import i750.common.text.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A file that an {@link OutputGuard} has reserved. Every refusal or failure is an {@link InputException}. */
public final class OutputFile {
    private final OutputGuard guard;
    private final Path path;
    private final FileFormat format;

    OutputFile(OutputGuard guard, Path path, FileFormat format) {
        this.guard = guard;
        this.path = path;
        this.format = format;
    }

    public Path path() {
        return path;
    }

    /** Refuses now what writing would refuse, so that no long run comes to nothing. */
    public OutputFile checked() {
        check(new byte[0]);
        return this;
    }

    /** Writes the file so that it is whole, old or new, whatever stops the program. */
    public void write(byte[] content) {
        writeAll(Map.of(this, content));
    }

    /** Writes every file, or none. */
    public static void writeAll(Map<OutputFile, byte[]> files) {
        List<Map.Entry<Path, byte[]>> contents = new ArrayList<>();
        files.forEach((file, content) -> {
            file.check(content);
            contents.add(Map.entry(file.path, content));
        });
        OutputFiles.replace(contents);
        files.keySet().forEach(file -> file.guard.wrote(file.path));
    }

    /** Empties the file, to be written as the run goes. */
    public StreamedFile open() {
        check(new byte[0]);
        StreamedFile file = new StreamedFile(path);
        guard.wrote(path);
        return file;
    }

    private void check(byte[] content) {
        guard.requireUnread(path);
        if (FileIdentity.isStream(path)) {
            return;
        }
        Path real = FileIdentity.real(path);
        try {
            OutputFiles.requireWritable(real);
            if (Files.exists(real) && !guard.hasWritten(real)) {
                requireReplaceable(real, content);
            }
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
    }

    private void requireReplaceable(Path real, byte[] content) throws IOException {
        byte[] head = start(real, FileFormat.TELLING_BYTES);
        FileFormat old = FileFormat.of(head);
        if (old == FileFormat.UNKNOWN) {
            old = FileFormat.named(real) == FileFormat.UNKNOWN ? FileFormat.named(path) : FileFormat.named(real);
            // Bytes from memory can have been saved under any name.
            old = old.isMedia() && format == FileFormat.MEMORY ? FileFormat.UNKNOWN : old;
            old = old == FileFormat.PROGRAM && isDump(real, head) ? FileFormat.DUMP : old;
        }
        if (format.mayReplace(old) || (old != FileFormat.UNKNOWN && FileFormat.of(content) == old)) {
            return;
        }
        byte[] whole = start(real, InputFiles.TEXT_LIMIT);
        if (Arrays.equals(whole, content)
                || ((format == FileFormat.DISASSEMBLY || format == FileFormat.LOWERED)
                        && format.isSealed(new String(whole, StandardCharsets.UTF_8)))) {
            return;
        }
        String what = old == FileFormat.UNKNOWN ? "another kind of file" : old.title();
        throw new InputException(
                path.toString(),
                "this is " + what + ", so it is not replaced by " + format.title(),
                "give the output another name, or delete this file first");
    }

    /** A damaged program of ours still has its debug file beside it. */
    private static boolean isDump(Path bin, byte[] head) {
        return IntStream.range(0, head.length).anyMatch(at -> head[at] <= 0)
                && !Files.exists(Path.of(bin.toString().replaceFirst("(?i)bin$", "dbg")));
    }

    private static byte[] start(Path file, int length) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(length);
        }
    }
}
