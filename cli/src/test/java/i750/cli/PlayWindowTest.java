package i750.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code i750 play} in a process of its own, with no display. */
class PlayWindowTest {
    @TempDir
    Path folder;

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutADisplayItSaysSoInOneLine() throws Exception {
        Cli call = play();
        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.out().lines()).singleElement().asString().contains("there is no display");
    }

    @Test
    void withoutAWindowItLoadsNothingOfJavaFx() throws Exception {
        assertThat(play("--crc").exit()).isZero();
        assertThat(Files.readString(folder.resolve("classes.log")))
                .contains("i750.toolchain.play.Player ")
                .doesNotContain("] javafx.", "] i750.ide.views.");
    }

    private Cli play(String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xlog:class+load:file=classes.log",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "play",
                Cli.ROOT.resolve("samples/indeo2/testsrc-160x120.avi").toString()));
        command.addAll(List.of(options));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().remove("DISPLAY");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Cli(process.waitFor(), output, "");
    }
}
