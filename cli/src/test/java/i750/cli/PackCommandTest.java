package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackCommandTest {
    private static final String SOURCE = """
            .pack r8, r9
            .var x
            x = r1 + STEP
            r2 = x
            r3 = r1
            halt
            .endpack
            """;

    @TempDir
    Path folder;

    @Test
    void printsLinesThatAssembleToTheSameProgram() throws IOException {
        Path source = Files.writeString(folder.resolve("a.uc"), SOURCE);
        Cli packed = Cli.run("pack", source, "-D", "STEP=300");
        Path plain = Files.writeString(folder.resolve("b.uc"), packed.out());

        assertThat(packed.out()).contains("300").doesNotContain(".pack");
        assertThat(Cli.run("asm", source, "-D", "STEP=300")).isEqualTo(new Cli(0, "", ""));
        assertThat(Cli.run("asm", plain)).isEqualTo(new Cli(0, "", ""));
        assertThat(folder.resolve("b.bin")).hasSameBinaryContentAs(folder.resolve("a.bin"));
        assertThat(Cli.run("pack", source).err()).contains("a.uc:3:10: error: STEP is not defined");
    }

    @Test
    void noPackReachesTheProgramsThatAScriptLoads() throws IOException {
        Files.writeString(folder.resolve("a.uc"), SOURCE.replace("STEP", "3"));
        Path script = Files.writeString(folder.resolve("a.host"), "load a.uc\nrun\nexpect r2=3 cycles<=2\n");

        assertThat(Cli.run("run", script).err()).isEmpty();
        assertThat(Cli.run("run", script, "--no-pack").err()).contains("cycles");
        assertThat(Cli.run("test", script, "--no-pack").out()).contains("1 failed");
    }
}
