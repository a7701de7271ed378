package i750.toolchain.packing;

import static org.assertj.core.api.Assertions.assertThat;

import i750.assembler.pack.PackMode;
import i750.host.script.Environment;
import i750.host.script.Script;
import i750.simulator.board.Board;
import i750.testing.Golden;
import i750.toolchain.build.Builder;
import i750.toolchain.build.Sources;
import i750.toolchain.run.Outcome;
import i750.toolchain.run.ScriptTools;
import i750.toolchain.run.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Words that were packed by hand keep their results inside {@code .pack}, and get no slower. */
class WrappedWordsTest {
    /** The sources that have no block, and whose folder has a script of its own name and no C. */
    static List<Path> samples() throws IOException {
        try (Stream<Path> files = Files.walk(Golden.ROOT.resolve("samples"))) {
            return files.filter(file -> file.toString().endsWith(".uc") && Files.exists(script(file)))
                    .filter(file ->
                            !text(file).contains(".pack") && !text(script(file)).matches("(?s).*load \\S+\\.c\\b.*"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aSamplePassesItsScriptInNoMoreCycles(Path source, @TempDir Path out) {
        Path script = script(source);
        Sources wrapped = Sources.DISK
                .with(source, wrapped(text(source)))
                .with(script, text(script).replace("cycles=", "cycles<="));
        assertThat(Builder.build(List.of(source), wrapped)
                        .programOrThrow()
                        .debug()
                        .blocks())
                .isNotEmpty();
        List<Outcome> byHand = run(script, Sources.DISK, out.resolve("hand"));
        List<Outcome> packed = run(script, wrapped, out.resolve("packed"));
        assertThat(packed).isNotEmpty().hasSameSizeAs(byHand);
        for (int i = 0; i < packed.size(); i++) {
            assertThat(byHand.get(i).report() + packed.get(i).report()).isEmpty();
            assertThat(packed.get(i).cycles()).isLessThanOrEqualTo(byHand.get(i).cycles());
        }
    }

    @ParameterizedTest
    @MethodSource("i750.toolchain.packing.Kernel#all")
    void aKernelLeavesTheSameInNoMoreCycles(Kernel kernel) {
        for (long count : new long[] {0, kernel.settings().get("r1")}) {
            Trial byHand = kernel.trial(TrialPrograms.build(kernel.byHand(), PackMode.FULL));
            Trial packed = kernel.trial(TrialPrograms.build(wrapped(kernel.byHand()), PackMode.FULL));
            byHand.set("r1", count);
            packed.set("r1", count);
            assertThat(packed.run()).isLessThanOrEqualTo(byHand.run());
            assertThat(packed.results(kernel.gives())).isEqualTo(byHand.results(kernel.gives()));
        }
    }

    /** A block ends at each overlay and pinned word. */
    private static String wrapped(String source) {
        return ".pack\n" + source.replaceAll("(?m)^ *(\\.overlay .*|\\.code\\s+\\.org .*)$", ".endpack\n$1\n.pack")
                + "\n.endpack\n";
    }

    private static List<Outcome> run(Path path, Sources sources, Path out) {
        Script script = Scripts.read(path, sources);
        Environment environment = new Environment(
                new ScriptTools(warning -> {}, sources),
                Board::new,
                out,
                Environment.DEFAULT_MAX_CYCLES,
                warning -> {},
                line -> {});
        return script.cases().stream()
                .map(each -> Scripts.run(script, each, environment))
                .toList();
    }

    private static Path script(Path source) {
        return source.resolveSibling(source.getParent().getFileName() + Scripts.EXTENSION);
    }

    private static String text(Path file) {
        return Sources.DISK.read(file).text();
    }
}
