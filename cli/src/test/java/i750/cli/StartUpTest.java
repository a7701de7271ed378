package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

    /** The first use of a record's generated equals or hashCode takes a fifth of such a command's time. */
    @Test
    void handPackedSourceNeedsNoGeneratedMethodsAndNoPacker(@TempDir Path folder) throws Exception {
        Path log = folder.resolve("classes.log");
        List<String> command = new ArrayList<>(
                Cli.jvm().quick().command("asm", Cli.ROOT.resolve("samples/indeo2/indeo2.uc"), "-o", "a.bin"));
        command.add(1, "-Xlog:class+load:file=classes.log");
        assertThat(Cli.spawn(folder, "", command).exit()).isZero();
        assertThat(Files.readString(log))
                .contains("i750.linker.Linker ")
                .doesNotContain("java.lang.runtime.ObjectMethods", "i750.packer.Packer ", "i750.compiler.CCompiler ");
    }
}
