package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import i750.testing.Peers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types at the debugger in a real pseudo-terminal, which util-linux's {@code script} provides. */
@Tag("peer")
class DebugTerminalTest {
    private static final String UP = "\033OA";
    private static final String CTRL_C = "\003";
    private static final String CTRL_D = "\004";

    @TempDir
    Path folder;

    private Process terminal;
    private int seen;

    @Test
    void completesRecallsRepeatsAndPauses() throws Exception {
        Peers.need("script");
        Peers.need(System.getProperty("os.name").equals("Linux"), "only util-linux's script takes these options");
        Files.writeString(
                folder.resolve("spin.uc"), ".reg counter, r1\nspin: alu = counter + 1\ncounter = alu, goto spin\n");
        // A build started in the background ignores SIGINT, and so would its children.
        ProcessBuilder builder = new ProcessBuilder(
                        "script",
                        "-qfec",
                        "stty cols 100 rows 40; exec env --default-signal=INT "
                                + Cli.jvm().shellCommand("debug", "spin.uc"),
                        "/dev/null")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("screen").toFile());
        builder.environment().put("SHELL", "/bin/sh");
        builder.environment().put("TERM", "xterm");
        builder.environment().put("XDG_STATE_HOME", folder.toString());
        terminal = builder.start();
        try {
            type("stepi\r", "cycle 1,");
            type("\r", "cycle 2,");
            type("pri\tcount\t\r", "counter = 0x0001 (1)");
            type(UP + "\r", "counter = 0x0001 (1)");
            type("log 3 running\r", "logs");
            type("hits 1 1\r", "at hit 1");
            type("continue\r", "running\r\n");
            send(CTRL_C);
            await("Paused.");
            type("print cycles != 2 && counter == ((cycles / 2) & 0xFFFF)\r", "0x0001 (1)");
            type("half a comm" + CTRL_C, "Ctrl-D");
            type(CTRL_D, "");
            assertThat(terminal.waitFor(60, TimeUnit.SECONDS)).isTrue();
            assertThat(terminal.exitValue()).isZero();
            assertThat(screen()).doesNotContain("error", "WARNING", "Exception");
            assertThat(folder.resolve("i750/debug-history")).content().contains("continue");
        } finally {
            terminal.descendants().forEach(ProcessHandle::destroyForcibly);
            terminal.destroyForcibly();
        }
    }

    private void type(String keys, String answer) throws IOException, InterruptedException {
        await("(i750) ");
        send(keys);
        await(answer);
    }

    private void send(String keys) throws IOException {
        terminal.getOutputStream().write(keys.getBytes(StandardCharsets.UTF_8));
        terminal.getOutputStream().flush();
    }

    private void await(String text) throws IOException, InterruptedException {
        for (int tries = 0; tries < 3000 && screen().indexOf(text, seen) < 0 && terminal.isAlive(); tries++) {
            Thread.sleep(20);
        }
        assertThat(screen().substring(seen)).contains(text);
        seen = screen().indexOf(text, seen) + text.length();
    }

    private String screen() throws IOException {
        return Files.readString(folder.resolve("screen"), StandardCharsets.ISO_8859_1);
    }
}
