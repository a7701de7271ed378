package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What makes commands start fast changes nothing else. */
class StartUpTest {
    @Test
    void everyWarmUpCommandWorks(@TempDir Path folder) throws IOException {
        assertThat(WarmUp.failures(folder)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"samples/vlc/vlc.uc", "samples/vlc/vlc.host", "missing.uc"})
    void aPlainCallDoesWhatPicocliWould(String name, @TempDir Path folder) {
        Path source = Cli.ROOT.resolve(name);
        Path plain = folder.resolve("plain.bin");
        Path parsed = folder.resolve("parsed.bin");
        assertThat(AsmCommand.plain("asm", "-o", plain.toString(), source.toString()))
                .isNotNull();
        Cli run = Cli.run("asm", "-o", plain, source);
        assertThat(run).isEqualTo(Cli.run("asm", "--output", parsed, source));
        if (run.exit() == 0) {
            assertThat(plain).hasSameBinaryContentAs(parsed);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"asm a.uc -o", "asm a.uc -o -c", "asm a.uc -o a -o b", "asm a\0.uc", "asm -o a.bin"})
    void aWrongCallIsLeftToPicocli(String call) {
        Cli run = Cli.run((Object[]) call.split(" ", -1));
        assertThat(run.exit()).isEqualTo(Main.WRONG_CALL);
        assertThat(run.err()).startsWith("i750 asm: error: ");
    }
}
