package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import i750.testing.Peers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * A command that is killed, or finds the disk full, leaves its file whole. A limit on file size cuts the first write
 * short, so that there is a second one in the middle of the file, and strace brings the fault to that system call.
 */
@Tag("peer")
@Timeout(300)
class InterruptedWriteTest {
    private static final int KILLED = 128 + 9;
    private static final String SHORT = "--fsize=100";
    private static final String UNLIMITED = "--fsize=unlimited";
    private static final String SYNCS = "fsync,fdatasync";
    private static final String RENAMES = "?rename,?renameat,renameat2";
    private static final Path SAMPLE = Cli.ROOT.resolve("samples/multiply");

    private record Run(int exit, String output, List<String> trace) {}

    private record Call(String input, List<?> arguments) {}

    @TempDir
    private Path temporary;

    private Path folder;

    @BeforeEach
    void prepare() throws IOException {
        Peers.need("strace");
        Peers.need("prlimit");
        folder = Files.createDirectory(temporary.resolve("work")).toRealPath();
    }

    @Test
    void asm() throws Exception {
        Path file = Files.writeString(folder.resolve("a.bin"), "the last build");
        Files.writeString(folder.resolve("a.dbg"), "its debug information");
        interrupt(new Call("", List.of("asm", SAMPLE.resolve("multiply.uc"), "-o", file)));
    }

    @Test
    void fmt() throws Exception {
        Path file = Files.writeString(folder.resolve("a.uc"), "r1=r2\n".repeat(50));
        interrupt(new Call("", List.of("fmt", file)));
    }

    @Test
    void snapshotSave() throws Exception {
        Path older = Cli.ROOT.resolve("debugger/src/test/resources/snapshot/version-1.snap");
        Files.copy(older, folder.resolve("a.snap"));
        interrupt(new Call("snapshot a.snap\n", List.of("debug", SAMPLE.resolve("multiply.host"))));
    }

    private void interrupt(Call call) throws Exception {
        Map<Path, String> old = files();

        Run tooLarge = run(call, SHORT);
        assertRefused(tooLarge, "EFBIG", old);
        String middle = ":when=" + numberOfFailedWrite(tooLarge.trace());
        assertRefused(run(call, SHORT, "write:error=ENOSPC" + middle), "ENOSPC", old);
        assertRefused(run(call, UNLIMITED, SYNCS + ":error=ENOSPC"), "ENOSPC", old);

        assertThat(run(call, SHORT, "write:signal=KILL" + middle).exit()).isEqualTo(KILLED);
        assertThat(files().values()).as("what was being written").anyMatch(part -> part.length() == 100);
        assertThat(run(call, UNLIMITED, RENAMES + ":signal=KILL").exit()).isEqualTo(KILLED);
        Map<Path, String> killed = files();
        assertThat(killed).containsAllEntriesOf(old);

        assertThat(run(call, UNLIMITED).exit()).isZero();
        Map<Path, String> written = files();
        old.forEach((file, content) -> assertThat(written.get(file))
                .as("the new %s, which was whole before any rename", file)
                .isNotEqualTo(content)
                .isIn(killed.values()));
    }

    private void assertRefused(Run run, String fault, Map<Path, String> old) throws IOException {
        assertThat(run.trace()).anyMatch(line -> line.contains(fault));
        assertThat(run.exit()).as(run.output()).isEqualTo(Main.FAILED);
        assertThat(run.output()).contains(": error: cannot write the file").doesNotContain("Exception");
        assertThat(files()).isEqualTo(old);
    }

    /** Which of its thread's writes met the limit, counting from 1 as strace does. */
    private static long numberOfFailedWrite(List<String> trace) {
        String failed = trace.stream()
                .filter(line -> line.contains("EFBIG"))
                .findFirst()
                .orElseThrow();
        String thread = failed.substring(0, failed.indexOf(' ') + 1);
        return trace.subList(0, trace.indexOf(failed) + 1).stream()
                .filter(line -> line.startsWith(thread) && line.contains(" write("))
                .count();
    }

    private Map<Path, String> files() throws IOException {
        return contents(folder);
    }

    /** Every file in the folder, a character for each byte. */
    static Map<Path, String> contents(Path folder) throws IOException {
        Map<Path, String> contents = new HashMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    private Run run(Call call, String limit, String... faults) throws IOException, InterruptedException {
        Path trace = temporary.resolve("trace");
        List<String> command = new ArrayList<>(List.of("strace", "-f", "-o", trace.toString()));
        command.add("--trace=write," + SYNCS + "," + RENAMES);
        Stream.of(faults).forEach(fault -> command.add("--inject=" + fault));
        command.addAll(List.of("prlimit", limit));
        command.addAll(Cli.jvm()
                .quick()
                .options("-XX:+UseSerialGC", "-XX:-UsePerfData")
                .command(call.arguments().toArray()));
        Cli ran = Cli.spawn(folder, call.input(), command);
        return new Run(ran.exit(), ran.out(), Files.readAllLines(trace));
    }
}
