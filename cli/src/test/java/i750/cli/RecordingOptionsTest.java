package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options of {@code i750 run} that record. The debugger's own tests hold what is in each record. */
class RecordingOptionsTest {
    @TempDir
    Path folder;

    private Path script;
    private Path out;

    @BeforeEach
    void write() throws IOException {
        Files.writeString(folder.resolve("p.uc"), "cnt = 2\nloop: cnt--, if cnt != 0 goto loop\nhalt\n");
        script = Files.writeString(folder.resolve("s.host"), "load p.uc\nrun\n");
        out = folder.resolve("new/out.txt");
    }

    @Test
    void eachOptionReachesItsRecord() throws IOException {
        Path vcd = folder.resolve("out.vcd");
        Path lcov = folder.resolve("out.info");
        Cli run = Cli.run(
                "run", script, "--trace", out, "--cycles", "1..2", "--vcd", vcd, "--coverage", lcov, "--profile");
        assertThat(run.out()).contains("worked in 4");
        assertThat(Files.readAllLines(out)).extracting(line -> line.charAt(0)).containsExactly('1', '2');
        assertThat(vcd).content().contains("$enddefinitions");
        assertThat(lcov).content().contains("DA:2,3");
        Cli.run("run", script, "--trace", out, "--cycles", "3..");
        assertThat(Files.readAllLines(out)).hasSize(1);
    }

    @Test
    void aFailedRunKeepsItsTrace() throws IOException {
        Files.writeString(script, "load p.uc\nstep 4\nexpect r1=1\n");
        assertThat(Cli.run("run", script, "--trace", out).exit()).isEqualTo(1);
        assertThat(Files.readAllLines(out)).hasSize(4);
    }

    @Test
    void wrongCallsTouchNoFile() {
        assertThat(Cli.run("run", script, "--trace", script).exit()).isEqualTo(1);
        assertThat(Cli.run("run", script, "--trace", out, "--vcd", out).exit()).isEqualTo(1);
        assertThat(Cli.run("run", script, "--trace", out, "--cycles", "9..2").exit())
                .isEqualTo(2);
        assertThat(Cli.run("run", script, "--trace", folder).err())
                .contains("error")
                .doesNotContain("Exception");
        assertThat(script).hasContent("load p.uc\nrun");
        assertThat(out).doesNotExist();
    }
}
