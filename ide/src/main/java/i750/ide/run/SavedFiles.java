package i750.ide.run;

import i750.debugger.launch.Launch;
import i750.ide.model.Settings;
import i750.toolchain.Installation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The files that a run saves. They go to {@code out}, beside its script. */
final class SavedFiles {
    private final Launch launch;
    private final Map<Path, Long> seen = new HashMap<>();

    SavedFiles(Launch launch) {
        this.launch = launch;
    }

    /** Where the scripts of {@code folder} save. One that is not the user's to write in gives way to the IDE's own. */
    static Path folderFor(Path folder, Settings settings) {
        return Files.isWritable(folder) && !Installation.holds(folder)
                ? folder.resolve("out")
                : settings.folder().resolve("output").resolve(String.valueOf(folder.getFileName()));
    }

    /** The files that have been written since the last call, oldest first. */
    synchronized List<Path> fresh() {
        List<Path> fresh = new ArrayList<>();
        for (Path file : launch.guard().written()) {
            Long time = file.toFile().lastModified();
            if (!time.equals(seen.put(file, time))) {
                fresh.add(file);
            }
        }
        fresh.sort(Comparator.comparing(file -> seen.getOrDefault(file, 0L)));
        return fresh;
    }
}
