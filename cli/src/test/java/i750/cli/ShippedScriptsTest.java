package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import i750.toolchain.run.Scripts;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every sample passes with no warning, and so does every conformance case with compilation forced. */
class ShippedScriptsTest {
    static Stream<Path> samples() {
        return Scripts.find(Cli.ROOT.resolve("samples")).stream();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void passesInSilence(Path script, @TempDir Path out) {
        assertPasses(Cli.run("test", script, "--out", out));
    }

    static Stream<Path> conformance() {
        return Scripts.find(Cli.ROOT.resolve("conformance")).stream();
    }

    @ParameterizedTest
    @MethodSource("conformance")
    void passesWithCompilationForced(Path script) {
        assertPasses(Cli.run("test", script, "--engine", "compiler"));
    }

    private static void assertPasses(Cli call) {
        assertThat(call.err()).isEmpty();
        assertThat(call.out()).containsPattern("(?m)^[1-9][0-9]* passed, 0 failed$");
        assertThat(call.exit()).isZero();
    }
}
