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
    @ValueSource(strings = {"asm a.uc -o", "asm a.uc -o -c", "asm a.uc -o a -o b", "asm a\0.uc", "asm -o a.bin"})
    void aWrongCallIsExplained(String call) {
        Cli run = Cli.run((Object[]) call.split(" ", -1));
        assertThat(run.exit()).isEqualTo(Main.WRONG_CALL);
        assertThat(run.err()).startsWith("i750 asm: error: ");
    }
}
