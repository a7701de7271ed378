package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.file.InputFiles;
import i750.ide.files.Folders;
import i750.testing.Peers;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real command in a real window, on an X server of its own, with real key presses and a real kill. */
@Tag("peer")
class IdeWindowPeerTest {
    private static final int PATIENCE_SECONDS = 120;

    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();
    private String display;

    @AfterEach
    void stopAll() {
        for (int i = started.size() - 1; i >= 0; i--) {
            started.get(i).destroy();
            started.get(i).onExit().join();
        }
    }

    @Test
    void editsSurviveAKill() throws Exception {
        Peers.need("Xvfb");
        Peers.need("xdotool");
        started.add(new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start());
        BufferedReader number = started.get(0).inputReader(StandardCharsets.UTF_8);
        display = "DISPLAY=:" + number.readLine();
        Path file = Files.writeString(
                Files.createDirectory(folder.resolve("project")).resolve("a.uc"), "; old\n");

        Process first = launch(file);
        repeat(
                first,
                "semicolon 7 5 0",
                () -> Folders.files(folder.resolve("settings/drafts")).stream().anyMatch(IdeWindowPeerTest::hasEdit));
        first.destroyForcibly().waitFor();
        assertThat(file).hasContent("; old\n");

        Process second = launch(file);
        repeat(second, "Return ctrl+s", () -> hasEdit(file));
        repeat(second, "ctrl+s ctrl+q Return", () -> !second.isAlive());
        assertThat(second.exitValue()).isZero();
        assertThat(folder.resolve("log")).content().doesNotContain("Exception", "Could not resolve");
    }

    private Process launch(Path file) throws IOException {
        List<String> command = new ArrayList<>(List.of("env", display, "I750_CONFIG=" + folder.resolve("settings")));
        command.addAll(Cli.jvm().quick().command("ide", file));
        Process ide = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        started.add(ide);
        Peers.run(
                "env",
                display,
                "xdotool",
                "search",
                "--sync",
                "--onlyvisible",
                "--name",
                "project - i750",
                "windowfocus");
        return ide;
    }

    /** Presses keys until they have had their effect, as there is no telling when the window is ready for them. */
    private void repeat(Process ide, String keys, BooleanSupplier done) throws InterruptedException {
        for (int second = 0; second < PATIENCE_SECONDS && ide.isAlive() && !done.getAsBoolean(); second++) {
            Peers.run((Object[]) ("env " + display + " xdotool key --delay 200 " + keys).split(" ", -1));
            ide.waitFor(1, TimeUnit.SECONDS);
        }
        assertThat(done.getAsBoolean()).as("after %s", keys).isTrue();
    }

    private static boolean hasEdit(Path file) {
        return InputFiles.text(file).text().contains(";750");
    }
}
