package i750.assembler;

import i750.common.file.InputFiles;
import i750.common.text.Source;
import i750.isa.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The sources in {@code src/test/resources/cases}. */
final class Cases {
    static final Path FOLDER = Path.of(System.getProperty("i750.root"), "assembler/src/test/resources/cases");

    private Cases() {}

    static List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".uc"))
                    .sorted()
                    .toList();
        }
    }

    static Path beside(String name, String extension) {
        return FOLDER.resolve(name.replace(".uc", extension));
    }

    static Source read(String name) {
        return new Source(name, InputFiles.text(FOLDER.resolve(name)).text());
    }

    static Assembly assemble(Source source) {
        return Assembler.assemble(
                source,
                Format.PB,
                Map.of("FROM_OUTSIDE", 3L),
                (name, includer) -> name.matches("[a-z-]+\\.inc") && Files.exists(FOLDER.resolve(name))
                        ? Optional.of(read(name))
                        : Optional.empty());
    }
}
