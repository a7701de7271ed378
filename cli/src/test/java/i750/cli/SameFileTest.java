package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command sends two outputs to one file, however it is spelt. */
class SameFileTest {
    @ParameterizedTest
    @ValueSource(strings = {"./out", "new/../out", "link/out"})
    void twoNamesForOneOutputAreRefused(String spelling, @TempDir Path folder) throws IOException {
        Files.createSymbolicLink(folder.resolve("link"), folder);
        Path one = folder.resolve("out");
        Path other = folder.resolve(spelling);
        Path sample = Cli.ROOT.resolve("samples/multiply");

        assertThat(Cli.run("play", PlayTest.CLIPS.resolve("testsrc-160x120.avi"), "--video", one, "--audio", other)
                        .err())
                .contains("two outputs");
        assertThat(Cli.run("run", sample.resolve("multiply.host"), "--trace", one, "--vcd", other)
                        .err())
                .contains("two outputs");
        assertThat(Cli.run("asm", sample.resolve("multiply.uc"), "-o", one, "--listing", other)
                        .err())
                .contains("two outputs");
        assertThat(one).doesNotExist();
    }
}
