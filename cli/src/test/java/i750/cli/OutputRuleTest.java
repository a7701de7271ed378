package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import i750.testing.Peers;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No command loses a file, or a result. */
class OutputRuleTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeAUsersFiles() throws IOException {
        Map<String, String> files = Map.ofEntries(
                Map.entry("main.uc", ".include \"table.txt\"\n.entry go\n.org 2\ngo: dram1 = t\nhalt\n"),
                Map.entry("table.txt", ".data\nt: .dw 7\n.code\n"),
                Map.entry("other.uc", "halt\n"),
                Map.entry("main.c", "int mine;\n"),
                Map.entry("in.raw", "bytes"),
                Map.entry("clip.y4m", "YUV4MPEG2 W2 H2\nFRAME\nabcdef"),
                Map.entry("late.host", "step 1\ntest later\nload main.uc\nvram 0 file in.raw\n"),
                Map.entry("saves.host", "save vram 0 1 in.raw\n"),
                Map.entry("table.host", "save vram 0 1 table.txt\n"),
                Map.entry("result.host", "save vram 0 1 result\n"),
                Map.entry("again.host", "save vram 0 2 result\n"),
                Map.entry("camera.host", "camera clip.y4m\nrecord video clip.y4m\n"));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        call("asm @main.uc -o @p.bin").passedInSilence();
    }

    /** An {@code @} stands for the folder. */
    private Cli call(String line) {
        return Cli.run(Stream.of(line.split(" ", -1))
                .map(word -> word.equals("CLIP")
                        ? Cli.ROOT.resolve("samples/indeo2/testsrc-160x120.avi")
                        : word.replace("@", folder + "/"))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            test --junit @saves.host @late.host              | a host script
            test @late.host --junit @in.raw                  | an input
            test @saves.host @late.host --out @              | an input
            test @table.host @late.host --out @              | an input
            test @result.host @again.host --out @            | written twice
            test @result.host --junit @result --out @        | two outputs
            asm --listing @main.uc @other.uc                 | a source
            asm --map @main.uc @other.uc                     | a source
            asm --depfile @main.uc @other.uc                 | a source
            asm -c -o @main.uc @other.uc                     | a source
            asm @main.uc -o @table.txt                       | an input
            asm @main.uc --emit c                            | a source
            asm @main.uc -o @out --listing @new/../out       | two outputs
            dis @p.bin -o @main.uc                           | an input
            dis @p.bin -o @table.txt                         | an input
            dis @p.bin -o @p.dbg                             | an input
            dis @p.bin -o @other.uc                          | a source
            run @camera.host --out @                         | an input
            run @late.host --trace @table.txt                | an input
            run @late.host --coverage @in.raw                | an input
            run @late.host --vcd @clip.y4m                   | a Y4M clip
            run @late.host --trace @out --vcd @./out         | two outputs
            play CLIP --video @out --audio @./out            | two outputs
            play CLIP --audio @clip.y4m                      | a Y4M clip
            """)
    void isRefusedAndChangesNothing(String line, String reason) throws IOException {
        Map<Path, String> before = InterruptedWriteTest.contents(folder);

        Cli refused = call(line);

        assertThat(refused.err()).contains(reason);
        assertThat(refused.exit()).isEqualTo(Main.FAILED);
        assertThat(InterruptedWriteTest.contents(folder)).containsAllEntriesOf(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"asm @%s.uc --emit c -o @made.c --listing @l.txt", "dis @%s.bin -o @made.uc"})
    void earlierOutputIsReplacedInSilence(String line) {
        for (String name : List.of("main", "other")) {
            call("asm @" + name + ".uc").passedInSilence();
            call(line.formatted(name)).passedInSilence();
        }
    }

    @Test
    void aRawImageKeepsItsDataAndTellsItsEntry() {
        Cli made = call("asm @main.uc --emit raw -v");

        assertThat(folder.resolve("main.data.raw")).hasBinaryContent(new byte[] {7, 0});
        assertThat(made.err()).contains("main.data.raw", "starts at word 0x002");
        assertThat(made.out().lines())
                .containsExactly("wrote " + folder.resolve("main.raw"), "wrote " + folder.resolve("main.data.raw"));
    }

    @Test
    void aFailedWriteToStandardOutputIsAFailure() throws IOException {
        Writer full = Writer.nullWriter();
        full.close();
        StringWriter err = new StringWriter();

        assertThat(Main.run(
                        new PrintWriter(full),
                        new PrintWriter(err),
                        "dis",
                        folder.resolve("p.bin").toString()))
                .isEqualTo(Main.FAILED);
        assertThat(err.toString()).contains("cannot write to standard output");
    }

    /** The script waits on a pipe, with a trace that is too short to have left its buffer. */
    @Test
    @Timeout(60)
    @EnabledOnOs(OS.LINUX)
    void aTraceSurvivesASignal() throws Exception {
        Files.writeString(folder.resolve("spin.host"), "ucode 0 0\nstep 3\nsave vram 0 1 begun\nvram 0 file pipe\n");
        Peers.runIn(folder, "mkfifo", "pipe");
        Process process = new ProcessBuilder(Cli.jvm().quick().command("run", "spin.host", "--trace", "t"))
                .directory(folder.toFile())
                .start();
        while (process.isAlive() && !Files.exists(folder.resolve("begun"))) {
            Thread.sleep(20);
        }
        process.destroy();
        process.waitFor();

        assertThat(Files.readAllLines(folder.resolve("t"))).hasSizeGreaterThanOrEqualTo(3);
    }
}
