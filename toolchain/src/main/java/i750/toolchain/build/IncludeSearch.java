package i750.toolchain.build;

import i750.assembler.expand.Includes;
import i750.common.text.InputException;
import i750.common.text.Source;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Looks for an include beside the file that names it, and then in each include folder. */
final class IncludeSearch implements Includes {
    /** The most text that the includes of one build may hold, in characters. */
    private static final int TOTAL_LIMIT = 16 << 20;

    private final Sources sources;
    private final List<Path> folders;
    private final Set<Path> dependencies;
    private final Map<String, Optional<Source>> answers = new HashMap<>();
    private final Map<Path, Source> files = new HashMap<>();
    private long total;

    IncludeSearch(Sources sources, List<Path> folders, Set<Path> dependencies) {
        this.sources = sources;
        this.folders = folders;
        this.dependencies = dependencies;
    }

    @Override
    public Optional<Source> find(String name, String includer) {
        String question = includer + "\0" + name;
        Optional<Source> answer = answers.get(question);
        if (answer == null) {
            try {
                answer = search(Path.of(name.replace('\\', '/')), Path.of(includer));
            } catch (InvalidPathException e) {
                throw new InputException(name, "this system cannot have a file of that name");
            }
            answers.put(question, answer);
        }
        return answer;
    }

    private Optional<Source> search(Path name, Path includer) {
        List<Path> places = new ArrayList<>(folders);
        places.add(0, includer.resolveSibling(""));
        for (Path folder : places) {
            Optional<Path> found = sources.find(folder, name);
            if (found.isPresent()) {
                return Optional.of(read(found.get()));
            }
        }
        return Optional.empty();
    }

    private Source read(Path path) {
        Source source = files.get(Sources.key(path));
        if (source == null) {
            if (!sources.isBuffer(path) && !Files.isRegularFile(path)) {
                throw new InputException(
                        path.toString(), Files.isDirectory(path) ? "it is a folder" : "it is not an ordinary file");
            }
            dependencies.add(path);
            if (total > TOTAL_LIMIT) {
                throw new InputException(
                        path.toString(), "the includes hold more than the limit of " + (TOTAL_LIMIT >> 20) + " MB");
            }
            source = sources.read(path);
            total += source.text().length();
            files.put(Sources.key(path), source);
        }
        return source;
    }
}
