package i750.ide.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists folders as the user sees them: without hidden files. A folder that cannot be read is empty. */
public final class Folders {
    private static final int MOST_FILES = 5000;
    private static final int DEEPEST = 8;

    private Folders() {}

    /** Folders first, and then by name. */
    public static List<Path> entries(Path folder) {
        Map<Boolean, List<Path>> byKind = Stream.ofNullable(folder.toFile().listFiles())
                .flatMap(Arrays::stream)
                .filter(file -> !file.getName().startsWith("."))
                .limit(MOST_FILES)
                .sorted(Comparator.comparing(File::getName, String.CASE_INSENSITIVE_ORDER))
                .flatMap(Folders::path)
                .collect(Collectors.partitioningBy(Files::isDirectory));
        return Stream.of(true, false)
                .flatMap(isFolder -> byKind.getOrDefault(isFolder, List.of()).stream())
                .toList();
    }

    /** The files in and below a folder, nearest first. */
    public static List<Path> files(Path folder) {
        List<Path> files = new ArrayList<>();
        Deque<Path> folders = new ArrayDeque<>(List.of(folder));
        for (int seen = 0; !folders.isEmpty() && seen < MOST_FILES && files.size() < MOST_FILES; seen++) {
            for (Path entry : entries(folders.remove())) {
                if (!Files.isDirectory(entry)) {
                    files.add(entry);
                } else if (!Files.isSymbolicLink(entry) && entry.getNameCount() - folder.getNameCount() < DEEPEST) {
                    folders.add(entry);
                }
            }
        }
        return files;
    }

    /** A name that the locale cannot encode has no path. */
    public static Stream<Path> path(File file) {
        try {
            return Stream.of(file.toPath());
        } catch (InvalidPathException e) {
            return Stream.empty();
        }
    }
}
