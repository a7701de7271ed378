package i750.cli;

import i750.common.file.OutputGuard;
import i750.common.text.Diagnostic;
import i750.host.script.Environment;
import i750.host.script.RunFiles;
import i750.simulator.board.Board;
import i750.simulator.board.EngineChoice;
import i750.toolchain.run.ScriptTools;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that runs scripts. */
final class ScriptOptions extends CommandPart {

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for what scripts save (default: this one).")
    private Path out = Path.of("");

    @Option(
            names = "--case",
            paramLabel = "NAME",
            description = "Run only the cases with this name, in which * is any text and ? any character.")
    private @Nullable String only;

    @Option(
            names = "--engine",
            paramLabel = "ENGINE",
            description = "interpreter, compiler or auto (the default), which compiles the microcode that proves hot."
                    + " The results are the same.")
    private EngineChoice engine = EngineChoice.AUTO;

    @Mixin
    private PackOption pack = new PackOption();

    private final RunFiles files = new RunFiles();
    private long maxCycles = Environment.DEFAULT_MAX_CYCLES;

    @Option(
            names = "--max-cycles",
            paramLabel = "N",
            description = "How long one `run` may take (default: 250000000, ten seconds of board time).")
    void setMaxCycles(long cycles) {
        if (cycles < 1) {
            throw wrong("--max-cycles must be at least 1");
        }
        maxCycles = cycles;
    }

    /** {@code errors} and {@code output} take text as it would go to those two streams. */
    Environment environment(Consumer<String> errors, Consumer<String> output) {
        Consumer<Diagnostic> warnings = warning -> errors.accept(warning.render());
        return new Environment(
                new ScriptTools(warnings, pack.sources()),
                () -> new Board(engine),
                out,
                maxCycles,
                warnings,
                line -> output.accept(line + "\n"),
                files,
                false);
    }

    /** The guard of every script that runs with these options. */
    OutputGuard guard() {
        return files.guard();
    }

    /** The name of the one case to run, or null for all. */
    @Nullable
    String onlyCase() {
        return only;
    }
}
