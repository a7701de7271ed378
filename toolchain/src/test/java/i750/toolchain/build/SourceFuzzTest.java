package i750.toolchain.build;

import static org.assertj.core.api.Assertions.assertThatCode;

import i750.testing.Fuzzing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SourceFuzzTest {
    private static final Path ROOT = Path.of(System.getProperty("i750.root"));

    static List<Path> findings() throws IOException {
        return filesIn("toolchain/src/test/resources/source-findings");
    }

    private static List<Path> filesIn(String folder) throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(".uc")).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("findings")
    void whatOnceFailedStaysFixed(Path finding) throws IOException {
        byte[] bytes = Files.readAllBytes(finding);
        assertThatCode(() -> SourceFuzzer.fuzzerTestOneInput(bytes)).doesNotThrowAnyException();
    }

    /** For a longer search, run this test with {@code -Dfuzz.runs=1000000}. */
    @Test
    @Tag("peer")
    void jazzerFindsNothing(@TempDir Path corpus) throws IOException {
        for (Path seed : filesIn("assembler/src/test/resources/cases")) {
            Files.copy(seed, corpus.resolve(seed.getFileName()));
        }
        Fuzzing.findsNothing(SourceFuzzer.class, "i750.assembler.**", corpus, 1000);
    }
}
