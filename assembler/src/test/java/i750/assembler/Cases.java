package i750.assembler;

import i750.assembler.expand.Includes;
import i750.assembler.pack.PackMode;
import i750.common.file.InputFiles;
import i750.common.text.Source;
import i750.isa.Format;
import java.io.IOException;
import java.nio.ByteBuffer;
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

    /** Blocks are built in order, so that a better scheduler changes no case. */
    static Assembly assemble(Source source) {
        return Assembler.assemble(
                source,
                new AssemblyOptions(Format.PB, Map.of("FROM_OUTSIDE", 3L), new Includes() {
                            @Override
                            public Optional<Source> find(String name, String includer) {
                                return name.matches("[a-z-]+\\.inc") && Files.exists(FOLDER.resolve(name))
                                        ? Optional.of(read(name))
                                        : Optional.empty();
                            }

                            /** The file "N.bin" has N bytes, which count up from 0xFD. */
                            @Override
                            public Optional<Bytes> bytes(String name, String includer) {
                                if (!name.matches("\\d{1,4}\\.bin")) {
                                    return Optional.empty();
                                }
                                byte[] bytes = new byte[Integer.parseInt(name.replace(".bin", ""))];
                                for (int i = 0; i < bytes.length; i++) {
                                    bytes[i] = (byte) (0xFD + i);
                                }
                                return Optional.of(new Bytes(name, ByteBuffer.wrap(bytes)));
                            }
                        })
                        .with(PackMode.NONE));
    }
}
