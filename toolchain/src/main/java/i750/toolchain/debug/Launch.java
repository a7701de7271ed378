package i750.toolchain.debug;

import i750.assembler.dis.Disassembler;
import i750.assembler.dis.Layout;
import i750.common.file.InputFiles;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.common.text.Span;
import i750.isa.Format;
import i750.isa.image.Envelope;
import i750.isa.image.Program;
import i750.simulator.board.Board;
import i750.simulator.board.EngineChoice;
import i750.simulator.debug.Session;
import i750.simulator.debug.Subject;
import i750.simulator.history.Snapshot;
import i750.simulator.script.Environment;
import i750.simulator.script.Script;
import i750.simulator.script.ScriptReader;
import i750.simulator.script.Tools;
import i750.toolchain.build.Project;
import i750.toolchain.build.Sources;
import i750.toolchain.play.ClipScript;
import i750.toolchain.run.ScriptTools;
import i750.toolchain.run.Scripts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What to debug, and how. Each {@link #start} reads and builds it afresh, so starting again is a restart. */
public final class Launch {
    public static final long DEFAULT_HISTORY_MEGABYTES = 256;

    private final Path file;
    private Sources sources = Sources.DISK;
    private @Nullable String onlyCase;
    private Path out = Path.of("");
    private long maxCycles = Long.MAX_VALUE;
    private long historyMegabytes = DEFAULT_HISTORY_MEGABYTES;
    private EngineChoice engine = EngineChoice.AUTO;
    private @Nullable Format format;
    private @Nullable String layout;

    /** {@code file} is a host script, a source, a project, a {@code .bin}, a raw dump, a snapshot or a clip. */
    public Launch(Path file) {
        this.file = file;
    }

    /** Reads scripts and sources through an editor's buffers. */
    public Launch sources(Sources from) {
        sources = from;
        return this;
    }

    /** Runs only the script's case with this name. */
    public Launch onlyCase(String name) {
        onlyCase = name;
        return this;
    }

    /** Sets the folder for what the script saves. */
    public Launch out(Path folder) {
        out = folder;
        return this;
    }

    /** Limits each {@code run}. Without it there is no limit, as the user can pause. */
    public Launch maxCycles(long cycles) {
        maxCycles = cycles;
        return this;
    }

    /** Caps history's memory. It never takes more than a third of Java's heap. */
    public Launch historyMegabytes(long megabytes) {
        historyMegabytes = megabytes;
        return this;
    }

    public Launch engine(EngineChoice choice) {
        engine = choice;
        return this;
    }

    /** Sets a raw dump's instruction format. */
    public Launch format(Format dumpFormat) {
        format = dumpFormat;
        return this;
    }

    /** Sets a raw dump's layout, written as for {@code i750 dis}. */
    public Launch layout(String dumpLayout) {
        layout = dumpLayout;
        return this;
    }

    /**
     * Builds everything, and gives a session that stands before the first command or word.
     *
     * @param warnings hears the build's warnings and the board's reports
     * @param printer hears each line that the script or a log point prints, on the simulation thread
     * @throws InputException if something cannot be read or built
     */
    public Session start(Consumer<Diagnostic> warnings, Consumer<String> printer) {
        Tools tools = new ScriptTools(warnings, sources);
        boolean isScript = InputFiles.hasExtension(file, Scripts.EXTENSION);
        if (InputFiles.hasExtension(file, ".avi")) {
            Path script = Path.of(file + Scripts.EXTENSION);
            return new Launch(script)
                    .sources(Sources.withBuffers(Map.of(script, ClipScript.of(file))))
                    .out(out)
                    .maxCycles(maxCycles)
                    .historyMegabytes(historyMegabytes)
                    .engine(engine)
                    .start(warnings, printer);
        }
        byte[] bytes = isScript || isSource() ? new byte[0] : InputFiles.bytes(file, Snapshot.LIMIT);
        Snapshot snapshot = Envelope.SNAPSHOT.recognises(bytes) ? Snapshot.read(file.toString(), bytes) : null;
        Script script = isScript
                ? Scripts.read(file, sources)
                : ScriptReader.read(new Source(file.toString(), "load program\nrun"), sources::read);
        if (snapshot != null) {
            script = ScriptReader.read(new Source(file.toString(), "run"), sources::read);
        } else if (!isScript) {
            tools = new OneProgram(program(tools, bytes), tools);
        }
        Environment environment = new Environment(tools, this::board, out, maxCycles, warnings, printer);
        long history = Math.min(
                Math.min(historyMegabytes, 1 << 20) << 20, Runtime.getRuntime().maxMemory() / 3);
        Session session = new Session(new Subject(
                script, cases(script), environment, new SourceLanguage(sources), isScript, snapshot, history));
        // The texts are read now, while they are still the ones that were built.
        session.call(debugger -> debugger.files().stream().map(debugger::source).toList());
        return session;
    }

    private Board board() {
        Board board = new Board();
        board.use(engine);
        return board;
    }

    private List<Script.Case> cases(Script script) {
        List<Script.Case> cases = script.cases().stream()
                .filter(chosen -> onlyCase == null || chosen.name().equals(onlyCase))
                .toList();
        if (cases.isEmpty()) {
            throw Scripts.nothingToRun(
                    file,
                    onlyCase,
                    script.cases().stream().map(Script.Case::name).toList());
        }
        return cases;
    }

    private boolean isSource() {
        return Files.isDirectory(file)
                || Stream.of(".uc", ".inc", ".toml").anyMatch(extension -> InputFiles.hasExtension(file, extension))
                || (sources.exists(file) && !Files.exists(file));
    }

    private Program program(Tools tools, byte[] bytes) {
        if (isSource()) {
            return tools.program(List.of(Files.isDirectory(file) ? file.resolve(Project.FILE_NAME) : whole()));
        }
        boolean isOurs = Arrays.stream(Envelope.values()).anyMatch(kind -> kind.recognises(bytes));
        boolean isText = format == null && layout == null && !InputFiles.hasExtension(file, ".bin") && hasNoZero(bytes);
        return isOurs || isText ? tools.program(List.of(file)) : dump(bytes);
    }

    /** A source that its project lists is built with the rest of the project. */
    private Path whole() {
        Path wanted = file.toAbsolutePath().normalize();
        return Project.around(file, sources)
                .filter(project -> project.sources().stream()
                        .anyMatch(source -> source.toAbsolutePath().normalize().equals(wanted)))
                .map(Project::file)
                .orElse(file);
    }

    private static boolean hasNoZero(byte[] bytes) {
        for (byte each : bytes) {
            if (each == 0) {
                return false;
            }
        }
        return true;
    }

    private Program dump(byte[] bytes) {
        Format chosen = Objects.requireNonNullElse(format, Format.PB);
        Layout shape;
        try {
            shape = layout == null ? Layout.RAW : Layout.parse(layout);
        } catch (IllegalArgumentException e) {
            throw new InputException(file.toString(), "the layout is wrong: " + e.getMessage());
        }
        int count = shape.wordsIn(bytes.length);
        if (count == 0 || count > chosen.capacity() || bytes.length > count * shape.spacing()) {
            throw new InputException(Diagnostic.error(
                            Span.wholeFile(file.toString()),
                            "this is neither a .bin program nor a raw dump of 1 to " + chosen.capacity() + " words of "
                                    + shape.spacing() + " bytes; it has " + bytes.length + " bytes")
                    .withHelp("`i750 dis --scan` finds microcode inside a larger file"));
        }
        long[] words = new long[count];
        Arrays.setAll(words, index -> shape.word(bytes, index * shape.spacing()));
        return Disassembler.ofDump(chosen, words);
    }

    /** The tools of a made-up script, whose one {@code load} means this program. */
    private record OneProgram(Program only, Tools tools) implements Tools {
        @Override
        public Program program(List<Path> files) {
            return only;
        }

        @Override
        public long evaluate(Span span, Function<String, OptionalLong> names, Iterable<String> known) {
            return tools.evaluate(span, names, known);
        }
    }
}
