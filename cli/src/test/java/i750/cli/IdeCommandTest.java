package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class IdeCommandTest {
    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayItSaysSoInOneLine() throws Exception {
        assertThat(launch(jar -> true, 1, "ide"))
                .isEqualTo("i750: error: there is no display to open a window on (DISPLAY is not set)\n");
    }

    @Test
    void withNoJavaFxItSaysSoInOneLineAndOtherCommandsStillLoad() throws Exception {
        assertThat(launch(IdeCommandTest::isNotJavaFx, 1, "ide"))
                .contains("needs JavaFX")
                .hasLineCount(1);
        assertThat(launch(IdeCommandTest::isNotJavaFx, 0, "--help")).contains("desktop IDE");
    }

    private static String launch(Predicate<String> jars, int status, String argument)
            throws IOException, InterruptedException {
        String path = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(jars)
                .collect(Collectors.joining(File.pathSeparator));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                        java, "-XX:TieredStopAtLevel=1", "-cp", path, Main.class.getName(), argument)
                .redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }

    private static boolean isNotJavaFx(String jar) {
        return !jar.contains("javafx");
    }
}
