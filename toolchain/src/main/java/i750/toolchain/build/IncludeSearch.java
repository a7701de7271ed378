package i750.toolchain.build;

import i750.assembler.expand.Includes;
import i750.common.file.InputFiles;
import i750.common.text.InputException;
import i750.common.text.Source;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Looks for an include beside the file that names it, and then in each include folder. */
final class IncludeSearch implements Includes {
    /** The most text that the includes of one build may hold, in characters. */
    private static final int TOTAL_LIMIT = 16 << 20;

    private final Sources sources;
    private final List<Path> folders;
    private final Set<Path> dependencies;
    private final Map<String, Optional<Path>> answers = new HashMap<>();
    private final Map<Path, Source> files = new HashMap<>();
    private final Map<Path, Bytes> binaries = new HashMap<>();
    private long total;

    IncludeSearch(Sources sources, List<Path> folders, Set<Path> dependencies) {
        this.sources = sources;
        this.folders = folders;
        this.dependencies = dependencies;
    }

    @Override
    public Optional<Source> find(String name, String includer) {
        return locate(name, includer)
                .map(path -> files.computeIfAbsent(Sources.key(path), unused -> {
                    admit(path);
                    Source source = sources.read(path);
                    total += source.text().length();
                    return source;
                }));
    }

    @Override
    public Optional<Bytes> bytes(String name, String includer) {
        return locate(name, includer)
                .map(path -> binaries.computeIfAbsent(Sources.key(path), unused -> {
                    admit(path);
                    byte[] bytes = InputFiles.bytes(path, TOTAL_LIMIT);
                    total += bytes.length;
                    return new Bytes(path.toString(), ByteBuffer.wrap(bytes));
                }));
    }

    private Optional<Path> locate(String name, String includer) {
        try {
            return answers.computeIfAbsent(
                    includer + "\0" + name, unused -> search(Path.of(name.replace('\\', '/')), Path.of(includer)));
        } catch (InvalidPathException e) {
            throw new InputException(name, "this system cannot have a file of that name");
        }
    }

    private Optional<Path> search(Path name, Path includer) {
        return Stream.concat(Stream.of(includer.resolveSibling("")), folders.stream())
                .flatMap(folder -> sources.find(folder, name).stream())
                .findFirst();
    }

    /** Refuses a file that must not be read, and notes one that will be. */
    private void admit(Path path) {
        if (!sources.isBuffer(path) && !Files.isRegularFile(path)) {
            throw new InputException(
                    path.toString(), Files.isDirectory(path) ? "it is a folder" : "it is not an ordinary file");
        }
        dependencies.add(path);
        if (total > TOTAL_LIMIT) {
            throw new InputException(
                    path.toString(), "the includes hold more than the limit of " + (TOTAL_LIMIT >> 20) + " MB");
        }
    }
}
