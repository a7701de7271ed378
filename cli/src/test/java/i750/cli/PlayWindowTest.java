package i750.cli;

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
        Path clip = PlayTest.CLIPS.resolve("testsrc-160x120.avi");
        List<String> command = new ArrayList<>(
                Cli.jvm().options("-Xlog:class+load:file=classes.log").command("play", clip));
        command.addAll(List.of(options));
        return Cli.spawn(folder, "", command);
    }
}
