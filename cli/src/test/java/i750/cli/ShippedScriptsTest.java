package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import i750.toolchain.run.Scripts;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every conformance case and every sample passes, with no warning from the checker or the board. */
class ShippedScriptsTest {
    static Stream<Path> scripts() {
        return Stream.of("conformance", "samples").flatMap(folder -> Scripts.find(Cli.ROOT.resolve(folder)).stream());
    }

    @ParameterizedTest
    @MethodSource("scripts")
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

    @Test
    void theLaunchersWarmUpPasses() {
        assertPasses(Cli.run("test", Cli.ROOT.resolve("cli/src/main/launcher")));
    }

    private static void assertPasses(Cli call) {
        assertThat(call.err()).isEmpty();
        assertThat(call.out()).containsPattern("(?m)^[1-9][0-9]* passed, 0 failed$");
        assertThat(call.exit()).isZero();
    }
}
