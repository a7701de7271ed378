package i750.ide;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.file.InputFiles;
import i750.testing.Peers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An X server with a window manager, the IDE on it with default settings, and a keyboard. It waits only for conditions. */
final class RealDesktop implements AutoCloseable {
    private static final long PATIENCE_SECONDS = Long.getLong("ide.patience", 180);

    /** Every key that has been pressed, as the manual writes it. */
    final Set<String> pressed = new HashSet<>();

    private final Path home;
    private final Deque<Process> started = new ArrayDeque<>();
    private final String display;
    private Process ide;

    RealDesktop(Path home) throws IOException {
        Stream.of("Xvfb", "openbox", "xdotool").forEach(Peers::need);
        this.home = home;
        started.push(new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start());
        display = ":" + started.element().inputReader().readLine();
        // It runs this command once it manages the screen.
        assertThat(start(List.of("openbox", "--startup", "echo ready"))
                        .inputReader()
                        .lines()
                        .anyMatch("ready"::equals))
                .isTrue();
    }

    void launch(Path... opened) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx512m",
                "-Duser.home=" + home,
                "-Di750.root=" + System.getProperty("i750.root"),
                "-cp",
                System.getProperty("java.class.path"),
                ObservedIde.class.getName()));
        Stream.of(opened).map(Path::toString).forEach(command::add);
        ide = start(command);
        xdotool("search", "--sync", "--onlyvisible", "--name", "i750$");
        sees("window", "1366x768 focused");
    }

    /** Presses keys, each written as in the manual, such as {@code Ctrl+Shift+B}. */
    void press(String... keys) {
        Map<String, String> xNames = Map.of(
                "Period",
                "period",
                "Slash",
                "slash",
                "Minus",
                "minus",
                "Equals",
                "equal",
                "Space",
                "space",
                "Page Down",
                "Next",
                "Page Up",
                "Prior",
                "Open Bracket",
                "bracketleft",
                "Close Bracket",
                "bracketright",
                "Enter",
                "Return");
        for (String key : keys) {
            pressed.add(key);
            xdotool(
                    "key",
                    Stream.of(key.split("\\+", -1))
                            .map(part -> part.length() == 1
                                    ? part.toLowerCase(Locale.ROOT)
                                    : xNames.getOrDefault(part, part))
                            .collect(Collectors.joining("+")));
        }
    }

    void type(String text) {
        String[] lines = text.split("\n", -1);
        for (int at = 0; at < lines.length; at++) {
            if (at > 0) {
                press("Enter");
            }
            xdotool("type", "--", lines[at]);
        }
    }

    /** Presses a key, and waits for what it should show. */
    void pressFor(String key, String question, String wanted) {
        press(key);
        sees(question, wanted);
    }

    void sees(String question, String wanted) {
        until(question, answer -> answer.contains(wanted), wanted);
    }

    void until(String question, Predicate<String> good, String what) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        for (String answer = ask(question); !good.test(answer); answer = ask(question)) {
            assertThat(System.nanoTime() - deadline)
                    .as(
                            "waiting for <%s> in %s, which has <%s>; the status is <%s>",
                            what, question, answer, ask(".status-bar"))
                    .isNegative();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(40));
        }
    }

    /** Waits for one of the desktop's own file dialogs, and cancels it. */
    void cancelDialog(String title) {
        xdotool("search", "--sync", "--onlyvisible", "--name", title, "windowactivate", "--sync");
        until("window", window -> !window.contains("focused"), "a dialog");
        press("Escape");
        sees("window", "focused");
    }

    String ask(String question) {
        try {
            ide.outputWriter().append(question).append('\n').flush();
            return URLDecoder.decode(
                    Objects.requireNonNull(ide.inputReader().readLine(), () -> "the IDE has ended: " + log()),
                    StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(log(), e);
        }
    }

    void quit() throws InterruptedException {
        press("Ctrl+Q");
        assertThat(ide.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
                .as("the IDE ends")
                .isTrue();
        assertThat(ide.exitValue()).isZero();
        assertThat(log()).doesNotContain("Exception", "Could not resolve");
    }

    @Override
    public void close() {
        for (Process process : started) {
            process.destroy();
            process.onExit().join();
        }
    }

    private String log() {
        return InputFiles.text(home.resolve("log")).text();
    }

    private void xdotool(String... arguments) {
        Peers.run(Stream.concat(Stream.of("env", "DISPLAY=" + display, "xdotool"), Stream.of(arguments))
                .toArray());
    }

    private Process start(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectError(
                        ProcessBuilder.Redirect.appendTo(home.resolve("log").toFile()));
        builder.environment()
                .keySet()
                .removeIf(
                        name -> name.startsWith("XDG_") || name.startsWith("I750_") || name.equals("WAYLAND_DISPLAY"));
        builder.environment().putAll(Map.of("DISPLAY", display, "HOME", home.toString()));
        started.push(builder.start());
        return started.element();
    }
}
