package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import i750.testing.Jvm;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** One call of the command. */
record Cli(int exit, String out, String err) {
    /** The checkout. */
    static final Path ROOT = Path.of(System.getProperty("i750.root"));

    private static final int PATIENCE_MINUTES = 2;

    /** Calls it in this JVM. */
    static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Cli(exit, out.toString(), err.toString());
    }

    /** Saves {@code text} as {@code s.host} in {@code folder}, and runs it with its output there. */
    static Cli runScript(Path folder, String text) throws IOException {
        return run("run", Files.writeString(folder.resolve("s.host"), text), "--out", folder);
    }

    /** For running the command in a JVM of its own. */
    static Jvm jvm() {
        return new Jvm(Main.class.getName());
    }

    /** Runs {@code command} in {@code folder} with no display. All that it prints counts as {@code out}. */
    static Cli spawn(Path folder, String input, List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS"));
        Process process = builder.start();
        CompletableFuture.delayedExecutor(PATIENCE_MINUTES, TimeUnit.MINUTES).execute(process::destroyForcibly);
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(StandardCharsets.UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Cli(process.waitFor(), output, "");
    }

    void passedInSilence() {
        assertThat(err).isEmpty();
        assertThat(exit).isZero();
    }
}
