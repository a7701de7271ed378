package i750.ide.run;

import i750.ide.files.Folders;
import i750.ide.model.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The folder that a run writes to. It is the IDE's own, so that a run drops nothing beside the sources. */
final class SavedFiles {
    private final Path folder;
    private final Map<Path, Long> seen = new HashMap<>();

    SavedFiles(Settings settings, Path script) {
        folder = root(settings)
                .resolve(script.getFileName() + "-"
                        + Integer.toHexString(script.toString().hashCode()));
    }

    /** The one folder that all tests write to. */
    static Path testFolder(Settings settings) {
        return root(settings).resolve("tests");
    }

    private static Path root(Settings settings) {
        return settings.folder().resolve("output");
    }

    Path folder() {
        return folder;
    }

    /** The files that have been written since the last call, oldest first. */
    synchronized List<Path> fresh() {
        List<Path> fresh = new ArrayList<>();
        for (Path file : Folders.files(folder)) {
            Long time = file.toFile().lastModified();
            if (!time.equals(seen.put(file, time))) {
                fresh.add(file);
            }
        }
        fresh.sort(Comparator.comparing(file -> seen.getOrDefault(file, 0L)));
        return fresh;
    }
}
