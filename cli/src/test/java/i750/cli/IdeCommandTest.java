package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import i750.testing.Jvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class IdeCommandTest {
    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayItSaysSoInOneLine() throws Exception {
        assertThat(launch(Cli.jvm(), 1, "ide"))
                .isEqualTo("i750: error: there is no display to open a window on (DISPLAY is not set)\n");
    }

    @Test
    void withNoJavaFxItSaysSoInOneLineAndOtherCommandsStillLoad() throws Exception {
        assertThat(launch(Cli.jvm().without("javafx"), 1, "ide"))
                .contains("needs JavaFX")
                .hasLineCount(1);
        assertThat(launch(Cli.jvm().without("javafx"), 0, "--help")).contains("desktop IDE");
    }

    private static String launch(Jvm jvm, int status, String argument) throws Exception {
        Cli call = Cli.spawn(Cli.ROOT, "", jvm.quick().command(argument));
        assertThat(call.exit()).as(call.out()).isEqualTo(status);
        return call.out();
    }
}
