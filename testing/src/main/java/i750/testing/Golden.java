package i750.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a test must give, kept in a file. With no file it must give nothing. {@code -Di750.update=true} rewrites it. */
public final class Golden {
    /** The checkout. */
    public static final Path ROOT = Path.of(System.getProperty("i750.root", ""));

    private Golden() {}

    public static void holds(Path file, String actual) throws IOException {
        if (Boolean.getBoolean("i750.update")) {
            Files.deleteIfExists(file);
            if (!actual.isEmpty()) {
                Files.writeString(file, actual);
            }
        }
        assertThat(actual).as(file.toString()).isEqualTo(Files.exists(file) ? Files.readString(file) : "");
    }

    public static void holds(Path file, byte[] actual) throws IOException {
        if (Boolean.getBoolean("i750.update")) {
            Files.write(file, actual);
        }
        assertThat(file).hasBinaryContent(actual);
    }

    /**
     * Checks the {@code .out} beside a script against the {@code transcript} of its run. That is made of a copy in
     * {@code scratch}, with the other files of its folder, so that it can save files and read them back.
     */
    public static void holdsForScript(Path script, Path scratch, Function<Path, String> transcript) throws IOException {
        try (Stream<Path> files = Files.list(script.getParent())) {
            for (Path file : files.toList()) {
                Files.copy(file, scratch.resolve(file.getFileName()));
            }
        }
        String text = transcript.apply(scratch.resolve(script.getFileName()));
        holds(Path.of(script.toString().replaceFirst("\\.host$", ".out")), text.replace(scratch + File.separator, ""));
    }

    /** The scripts among the test resources of {@code module}. */
    public static List<Path> scripts(String module) throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve(module + "/src/test/resources/scripts"))) {
            return files.filter(file -> file.toString().endsWith(".host"))
                    .sorted()
                    .toList();
        }
    }
}
