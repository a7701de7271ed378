package i750.common.file;

import i750.common.text.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The one way for a command, script or front end to write a result. Make one for each run, tell it what the run reads,
 * and {@link #claim} each output. No output then replaces a file that the run reads, another of its outputs, or a
 * user's work of another kind. Every refusal is an {@link InputException}. Threads may share a guard.
 */
public final class OutputGuard {
    private final Map<Object, Path> inputs = new HashMap<>();
    private final Deque<Supplier<List<Path>>> inputsToFind = new ArrayDeque<>();
    private final Map<Object, Path> claimed = new HashMap<>();
    private final Map<Path, Path> written = new LinkedHashMap<>();

    /** Protects files that the run has read or will read. One that it has written itself stays its own. */
    public synchronized OutputGuard reads(Collection<Path> files) {
        for (Path file : files) {
            if (!hasWritten(file)) {
                FileIdentity.keys(file).forEach(key -> inputs.put(key, file));
            }
        }
        return this;
    }

    public OutputGuard reads(Path file) {
        return reads(List.of(file));
    }

    /** Likewise for files that it takes work to find. They are asked for only if a file is about to be replaced. */
    public synchronized void readsLater(Supplier<List<Path>> files) {
        inputsToFind.add(files);
    }

    /** Reserves {@code path} for one of the run's outputs. Nothing is written yet. */
    public synchronized OutputFile claim(Path path, FileFormat format) {
        OutputFile output = unclaimed(path, format);
        // Reports may follow each other to a terminal or a pipe.
        boolean shared = FileIdentity.isStream(path) && (format == FileFormat.REPORT || path.endsWith("null"));
        if (!shared) {
            FileIdentity.keys(path).forEach(key -> claimed.put(key, path));
        }
        return output;
    }

    /** Writes a file that the user asks for in the course of a session, and may ask for again. */
    public synchronized void write(Path path, FileFormat format, byte[] content) {
        unclaimed(path, format).write(content);
    }

    /** The files written so far, in order. */
    public synchronized List<Path> written() {
        return List.copyOf(written.values());
    }

    private OutputFile unclaimed(Path path, FileFormat format) {
        requireUnread(path);
        if (find(path, claimed).isPresent()) {
            throw new InputException(path.toString(), "two outputs cannot both go to this file");
        }
        return new OutputFile(this, path, format);
    }

    synchronized void requireUnread(Path path) {
        Path real = FileIdentity.real(path);
        if (Files.isRegularFile(real)) {
            while (!inputsToFind.isEmpty()) {
                reads(inputsToFind.remove().get());
            }
        } else if (FileIdentity.isStream(path)) {
            return;
        }
        Optional<Path> input = find(path, inputs);
        if (input.isPresent()) {
            String alias = input.get().normalize().equals(path.normalize()) ? "" : ", as " + input.get();
            throw new InputException(
                    path.toString(),
                    "this is an input" + alias + ", so it cannot be an output",
                    "give the output another name");
        }
    }

    /** A key can outlive its file and pass to a new one, so a match is confirmed. */
    private static Optional<Path> find(Path path, Map<Object, Path> files) {
        for (Object key : FileIdentity.keys(path)) {
            Path known = files.get(key);
            if (known != null && FileIdentity.same(known, path)) {
                return Optional.of(known);
            }
        }
        return Optional.empty();
    }

    synchronized boolean hasWritten(Path path) {
        return !written.isEmpty() && written.containsKey(FileIdentity.real(path));
    }

    synchronized void wrote(Path path) {
        written.putIfAbsent(FileIdentity.real(path), path);
    }
}
