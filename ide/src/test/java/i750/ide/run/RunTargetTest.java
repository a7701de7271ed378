package i750.ide.run;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.file.OutputFiles;
import i750.toolchain.build.Sources;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunTargetTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "blur.uc, load blur.uc, b.host",
        "blur.uc, load main.uc \"./BLUR.UC\", b.host",
        "blur.uc, vram 0 program blur.uc, b.host",
        "blur.uc, include load.inc, b.host",
        "load.inc, include load.inc, b.host",
        "sizes.inc, run, a.host",
        "blur.uc, load i750.toml, b.host",
        "blur.uc, run # load blur.uc, blur.uc",
        "blur.uc, load old/blur.uc, blur.uc",
        "blur.uc, load blur.uc.bin, blur.uc",
        "blur.uc, test like blur.uc, blur.uc"
    })
    void aSourceIsRunByAScriptThatLoadsIt(String front, String line, String expected) {
        write("i750.toml", "");
        write("load.inc", "load blur.uc\n");
        write("a.host", "load other.uc\n");
        write("b.host", line + "\nrun\n");

        assertThat(RunTarget.of(folder.resolve(front), Sources.DISK).file()).isEqualTo(folder.resolve(expected));
    }

    private void write(String name, String text) {
        OutputFiles.writeOwn(folder.resolve(name), text.getBytes(StandardCharsets.UTF_8));
    }
}
