package i750.toolchain.build;

import i750.common.file.FileIdentity;
import i750.common.file.InputFiles;
import i750.common.text.InputException;
import i750.common.text.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What an {@code i750.toml} says. Its paths start as {@code file} does, so they are relative if it is.
 *
 * @param sources in the order of linking; empty if the file only sets options
 * @param defined where each of its defines stands
 */
public record Project(Path file, List<Path> sources, BuildOptions options, Outputs outputs, Map<String, Span> defined) {
    public static final String FILE_NAME = "i750.toml";

    public Project {
        sources = List.copyOf(sources);
    }

    /**
     * Reads a project file.
     *
     * @throws InputException with all its mistakes
     */
    public static Project read(Path file, Sources sources) {
        return ProjectReader.read(file, sources.read(file));
    }

    /**
     * The project that {@code source} lies in: the nearest one in its folder or above.
     *
     * @throws InputException if that project file has mistakes
     */
    public static Optional<Project> around(Path source, Sources sources) {
        return locate(source.resolveSibling(""), sources).map(file -> read(file, sources));
    }

    /**
     * The file of the project that {@code source} lies in, if that lists it.
     *
     * @throws InputException if that project file has mistakes
     */
    public static Optional<Path> listing(Path source, Sources sources) {
        return around(source, sources)
                .filter(project -> project.sources.stream().anyMatch(listed -> FileIdentity.same(listed, source)))
                .map(Project::file);
    }

    /** The nearest project file in {@code folder} or above it. */
    public static Optional<Path> locate(Path folder, Sources sources) {
        Path at = folder.normalize();
        for (int above = Sources.key(folder).getNameCount(); above >= 0; above--) {
            Optional<Path> file = fileIn(at, sources);
            if (file.isPresent()) {
                return file;
            }
            at = at.resolve("..").normalize();
        }
        return Optional.empty();
    }

    /** The project file that a user means by {@code path}: the path itself, or the one in that folder. */
    public static Optional<Path> namedBy(Path path, Sources sources) {
        return isProjectFile(path) ? Optional.of(path) : fileIn(path, sources);
    }

    /** Only {@link #FILE_NAME} is found unasked, but any TOML file can be named as a project. */
    public static boolean isProjectFile(Path path) {
        return InputFiles.hasExtension(path, ".toml");
    }

    private static Optional<Path> fileIn(Path folder, Sources sources) {
        return Stream.of(FILE_NAME, "I750.TOML", "i750.TOML")
                .map(folder::resolve)
                .filter(sources::exists)
                .findFirst();
    }

    /**
     * The sources.
     *
     * @throws InputException if there are none
     */
    public List<Path> requireSources() {
        if (sources.isEmpty()) {
            throw new InputException(file.toString(), "the project has no sources; add sources = [\"main.uc\"]");
        }
        return sources;
    }

    /**
     * Builds the project's sources.
     *
     * @throws InputException if there are none
     */
    public Build build(Sources from) {
        return Builder.build(requireSources(), options, from);
    }
}
