package i750.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** Runs real outside programs. Where one is missing its test is skipped, except in CI, where it fails. */
public final class Peers {
    private static final int PATIENCE_SECONDS = 300;

    private Peers() {}

    /** Skips or fails the test unless {@code program} is on the path. */
    public static void need(String program) {
        boolean found = Files.isExecutable(Path.of(program).toAbsolutePath()) && program.contains("/");
        for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
            found |= Files.isExecutable(Path.of(folder, program));
        }
        need(found, program + " is not installed");
    }

    /** Skips or fails the test unless {@code present}. */
    public static void need(boolean present, String otherwise) {
        if (System.getenv("CI") != null) {
            assertThat(present).as(otherwise).isTrue();
        }
        assumeTrue(present, otherwise);
    }

    /** Runs a command that has to succeed, and gives all that it printed. */
    public static String run(Object... command) {
        return runIn(Path.of(""), command);
    }

    public static String runIn(Path folder, Object... command) {
        List<String> words = Arrays.stream(command).map(String::valueOf).toList();
        need(words.get(0));
        try {
            Path log = Files.createTempFile("peer", ".log");
            Process process = new ProcessBuilder(words)
                    .directory(folder.toAbsolutePath().toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            process.getOutputStream().close();
            boolean ended = process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
            Files.delete(log);
            assertThat(ended && process.exitValue() == 0)
                    .as("%s should succeed, and printed:%n%s", words, output)
                    .isTrue();
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** The mean difference between our bytes and a peer's. */
    public static double meanError(byte[] ours, byte[] theirs) {
        assertThat(ours).hasSameSizeAs(theirs);
        return IntStream.range(0, ours.length)
                .map(i -> Math.abs((ours[i] & 0xFF) - (theirs[i] & 0xFF)))
                .average()
                .orElseThrow();
    }
}
