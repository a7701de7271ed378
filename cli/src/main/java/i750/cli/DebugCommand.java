package i750.cli;

import i750.cli.debug.CommandReader;
import i750.cli.debug.Console;
import i750.debugger.launch.Launch;
import i750.isa.Format;
import i750.simulator.board.EngineChoice;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "debug",
        description = "Debugs a script or a program, forwards and backwards, with gdb's commands. Type `help` in it.",
        sortOptions = false,
        footer = {
            "  i750 debug samples/multiply/multiply.host",
            "  i750 debug dump.raw --format pa",
            "  i750 debug filter.uc < commands.txt"
        })
final class DebugCommand extends BaseCommand {

    @Parameters(paramLabel = "FILE", description = "A .host, .uc or .bin file, a project, a raw dump or a snapshot.")
    private Path file = Path.of("");

    @Option(
            names = "--case",
            paramLabel = "NAME",
            description = "Debug only the cases with this name, as for `i750 run`.")
    private @Nullable String only;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for what scripts save (default: this one).")
    private Path out = Path.of("");

    @Option(names = "--max-cycles", paramLabel = "N", description = "How long one `run` may take (default: no limit).")
    private long maxCycles = Long.MAX_VALUE;

    @Option(names = "--history", paramLabel = "MB", description = "The most memory for going back (default: 256).")
    private long history = Launch.DEFAULT_HISTORY_MEGABYTES;

    @Option(names = "--engine", paramLabel = "ENGINE", description = "interpreter, compiler or auto (the default).")
    private EngineChoice engine = EngineChoice.AUTO;

    @Option(names = "--format", paramLabel = "pb|pa", description = "A raw dump's instruction format (default: pb).")
    private @Nullable Format format;

    @Option(names = "--layout", paramLabel = "LAYOUT", description = "A raw dump's layout, as for `i750 dis`.")
    private @Nullable String layout;

    @Mixin
    private PackOption pack = new PackOption();

    @Override
    public Integer call() throws IOException {
        if (maxCycles < 1 || history < 1) {
            throw wrong((history < 1 ? "--history" : "--max-cycles") + " must be at least 1");
        }
        Launch launch = new Launch(file)
                .sources(pack.sources())
                .out(out)
                .maxCycles(maxCycles)
                .historyMegabytes(history)
                .engine(engine);
        if (only != null) {
            launch.onlyCase(only);
        }
        if (format != null) {
            launch.format(format);
        }
        if (layout != null) {
            launch.layout(layout);
        }
        try (Console console = new Console(launch, out(), err())) {
            if (Terminals.isTerminal()) {
                CommandReader.fromTerminal(console);
                return 0;
            }
            CommandReader.fromPipe(console, System.in);
            return console.hasFailed() ? Main.FAILED : 0;
        }
    }
}
