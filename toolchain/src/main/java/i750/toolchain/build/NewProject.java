package i750.toolchain.build;

import i750.common.file.OutputFiles;
import i750.common.jar.Resources;
import i750.common.text.InputException;
import i750.compiler.syntax.Headers;
import i750.toolchain.Sample;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Makes a small project that builds and passes its test. */
public final class NewProject {
    private NewProject() {}

    /**
     * Writes the project into {@code folder}, and gives the files that it made.
     *
     * @throws InputException if that would replace a file, or cannot be done
     */
    public static List<Path> create(Path folder) {
        return create(folder, "", List.of(Project.FILE_NAME, "main.uc", "main.host"), Map.of());
    }

    /** Likewise in C, with the header and its companion for a PC's compiler and for clangd. */
    public static List<Path> createInC(Path folder) {
        return create(
                folder,
                "c/",
                List.of(Project.FILE_NAME, "main.c", "main.host", "compile_flags.txt"),
                Map.of(
                        "pc/" + Headers.CHIP,
                        Headers.text(Headers.CHIP),
                        "pc/" + Headers.COMPANION,
                        Headers.text(Headers.COMPANION)));
    }

    private static List<Path> create(Path folder, String kind, List<String> names, Map<String, String> texts) {
        Map<Path, byte[]> files = new LinkedHashMap<>();
        names.forEach(name -> files.put(folder.resolve(name), template(kind + name)));
        new TreeMap<>(texts)
                .forEach((name, text) -> files.put(folder.resolve(name), text.getBytes(StandardCharsets.UTF_8)));
        if (!Files.exists(folder.resolve(".gitignore"), LinkOption.NOFOLLOW_LINKS)) {
            files.put(folder.resolve(".gitignore"), template("gitignore"));
        }
        return writeNew(files);
    }

    /** Likewise, for a copy of a sample. */
    public static List<Path> copy(Sample sample, Path folder) {
        return writeNew(sample.copiedTo(folder));
    }

    private static List<Path> writeNew(Map<Path, byte[]> files) {
        OutputFiles.create(files);
        return List.copyOf(files.keySet());
    }

    private static byte[] template(String name) {
        return Resources.bytes(NewProject.class, "template/" + name);
    }
}
