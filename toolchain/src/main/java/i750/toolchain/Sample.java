package i750.toolchain;

import i750.common.file.FileErrors;
import i750.common.file.InputFiles;
import i750.common.text.InputException;
import i750.common.text.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A folder of the installation's {@code samples}. Sample {@code x} is run by {@code x.host}. */
public record Sample(String name, Path folder) {
    private static final int LARGEST_FILE = 16 << 20;

    public static List<Sample> all() {
        return list(Installation.samples()).stream()
                .map(folder -> new Sample(String.valueOf(folder.getFileName()), folder))
                .filter(sample -> Files.isRegularFile(sample.script()))
                .toList();
    }

    /**
     * The sample with this name.
     *
     * @throws InputException if there is none
     */
    public static Sample named(String name) {
        List<Sample> all = all();
        List<String> names = all.stream().map(Sample::name).toList();
        if (!names.contains(name)) {
            String guess = Spelling.nearest(name, names)
                    .map(near -> "did you mean " + near + "? ")
                    .orElse("");
            throw new InputException(
                    name, "there is no such sample", guess + "the samples are " + String.join(", ", names));
        }
        return all.get(names.indexOf(name));
    }

    public Path script() {
        return folder.resolve(name + ".host");
    }

    /** What it shows: the first line of its script. */
    public String summary() {
        return InputFiles.text(script()).line(1).replaceFirst("^#\\s*", "");
    }

    /** Its files, as they would lie in {@code target}. */
    public Map<Path, byte[]> copiedTo(Path target) {
        Map<Path, byte[]> files = new LinkedHashMap<>();
        for (Path file : list(folder)) {
            if (Files.isRegularFile(file)) {
                files.put(target.resolve(folder.relativize(file)), InputFiles.bytes(file, LARGEST_FILE));
            }
        }
        return files;
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw FileErrors.reading(folder, e);
        }
    }
}
