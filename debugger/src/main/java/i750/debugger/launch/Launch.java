package i750.debugger.launch;

import i750.common.file.InputFiles;
import i750.common.file.OutputGuard;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.common.text.Span;
import i750.debugger.history.Snapshot;
import i750.debugger.session.Session;
import i750.debugger.session.Subject;
import i750.host.script.Environment;
import i750.host.script.ProgramTools;
import i750.host.script.RunFiles;
import i750.host.script.Script;
import i750.host.script.ScriptReader;
import i750.isa.Format;
import i750.isa.image.Envelope;
import i750.isa.image.Program;
import i750.simulator.board.Board;
import i750.simulator.board.EngineChoice;
import i750.toolchain.binary.Notes;
import i750.toolchain.build.FileKind;
import i750.toolchain.build.Project;
import i750.toolchain.build.Sources;
import i750.toolchain.build.StoredFiles;
import i750.toolchain.play.ClipScript;
import i750.toolchain.run.ScriptTools;
import i750.toolchain.run.Scripts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What to debug, and how. Each {@link #start} reads and builds it afresh, so starting again is a restart. */
public final class Launch {
    public static final long DEFAULT_HISTORY_MEGABYTES = 256;

    private static final long MEGABYTE = 1 << 20;

    private final Path file;
    private Sources sources = Sources.DISK;
    private @Nullable String onlyCase;
    private Path out = Path.of("");
    private long maxCycles = Long.MAX_VALUE;
    private long historyMegabytes = DEFAULT_HISTORY_MEGABYTES;
    private EngineChoice engine = EngineChoice.AUTO;
    private @Nullable Format format;
    private @Nullable String layout;
    private boolean live;
    private RunFiles files = new RunFiles();

    /** {@code file} is a host script, a source, a project, a {@code .bin}, a raw dump, a snapshot, a clip or a JPEG. */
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

    /** Lets a script's {@code run live} go on until the session is paused. */
    public Launch live() {
        live = true;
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

    /** The guard of the session that was last started. It knows what that has written, and guards a front end's saves. */
    public OutputGuard guard() {
        return files.guard();
    }

    /**
     * Builds everything, and gives a session that stands before the first command or word.
     *
     * @param warnings hears the build's warnings and the board's reports
     * @param printer hears each line that the script or a log point prints, on the simulation thread
     * @throws InputException if something cannot be read or built
     */
    public Session start(Consumer<Diagnostic> warnings, Consumer<String> printer) {
        Launch launch = FileKind.isPlayed(file) ? clipScript() : this;
        RunFiles fresh = new RunFiles();
        fresh.guard().reads(file);
        Session session = launch.open(fresh, !launch.isScript() || FileKind.JPEG.names(file), warnings, printer);
        files = fresh;
        return session;
    }

    private Session open(
            RunFiles used, boolean startsInMicrocode, Consumer<Diagnostic> warnings, Consumer<String> printer) {
        ScriptTools tools = new ScriptTools(warnings, sources);
        Plan plan = plan(tools);
        Session session = new Session(new Subject(
                plan.script(),
                Scripts.requireCases(plan.script(), onlyCase),
                new Environment(plan.tools(), () -> new Board(engine), out, maxCycles, warnings, printer, used, live),
                sources,
                tools::compiled,
                isScript(),
                startsInMicrocode,
                plan.snapshot(),
                historyBytes()));
        // The texts are read now, while they are still the ones that were built.
        session.call(debugger -> debugger.files().stream().map(debugger::source).toList());
        return session;
    }

    /** A clip is debugged through a script that plays it, which is never saved. */
    private Launch clipScript() {
        Path script = Path.of(file + Scripts.EXTENSION);
        return new Launch(script)
                .sources(sources.with(script, ClipScript.of(file)))
                .out(out)
                .maxCycles(maxCycles)
                .historyMegabytes(historyMegabytes)
                .engine(engine);
    }

    /** A session always follows a script. For a program or a snapshot, one is made up. */
    private record Plan(
            Script script, ProgramTools tools, @Nullable Snapshot snapshot) {}

    private Plan plan(ProgramTools tools) {
        if (isScript()) {
            return new Plan(Scripts.read(file, sources), tools, null);
        }
        if (isSource()) {
            return running(toBuild(), tools);
        }
        byte[] bytes = InputFiles.bytes(file, Snapshot.LIMIT);
        if (Envelope.SNAPSHOT.recognises(bytes)) {
            return new Plan(madeUp("run"), tools, Snapshot.read(file.toString(), bytes));
        }
        if (StoredFiles.isOurs(bytes) || (Notes.existFor(file) && format == null && layout == null)) {
            return running(file, tools);
        }
        if (isText(bytes)) {
            return running(toBuild(), tools);
        }
        return running(
                RawDump.read(file, bytes, Objects.requireNonNullElse(format, Format.PB), layout), List.of(), tools);
    }

    private Plan running(Path program, ProgramTools tools) {
        return running(tools.program(List.of(program), Map.of()), tools.inputs(List.of(program), Map.of()), tools);
    }

    private Plan running(Program program, List<Path> inputs, ProgramTools tools) {
        return new Plan(madeUp("load program\nrun"), new OneProgram(program, inputs, tools), null);
    }

    private Script madeUp(String text) {
        return ScriptReader.read(new Source(file.toString(), text), sources::read);
    }

    private long historyBytes() {
        long share = Runtime.getRuntime().maxMemory() / 3;
        return historyMegabytes > share / MEGABYTE ? share : historyMegabytes * MEGABYTE;
    }

    private boolean isScript() {
        return InputFiles.hasExtension(file, Scripts.EXTENSION);
    }

    /** Whether it is a source or a project by its name, or is a buffer that has never been saved. */
    private boolean isSource() {
        return Files.isDirectory(file)
                || Stream.of(".uc", ".inc", ".c", ".toml")
                        .anyMatch(extension -> InputFiles.hasExtension(file, extension))
                || (sources.exists(file) && !Files.exists(file));
    }

    /** Whether a file of any other name is a source: it has no zero byte, and nothing says that it is a dump. */
    private boolean isText(byte[] bytes) {
        return format == null
                && layout == null
                && !InputFiles.hasExtension(file, ".bin")
                && IntStream.range(0, bytes.length).noneMatch(at -> bytes[at] == 0);
    }

    /** A folder means its project, and a source that its project lists is built with the rest of the project. */
    private Path toBuild() {
        if (Files.isDirectory(file) || Project.isProjectFile(file)) {
            return Project.namedBy(file, sources).orElse(file.resolve(Project.FILE_NAME));
        }
        return Project.listing(file, sources).orElse(file);
    }

    /** The tools of a made-up script, whose one {@code load} means this program. */
    private record OneProgram(Program only, List<Path> read, ProgramTools tools) implements ProgramTools {
        @Override
        public List<Path> inputs(List<Path> files, Map<String, Long> constants) {
            return read;
        }

        @Override
        public Program program(List<Path> files, Map<String, Long> constants) {
            return only;
        }

        @Override
        public long evaluate(Span span, Function<String, OptionalLong> names, Iterable<String> known) {
            return tools.evaluate(span, names, known);
        }
    }
}
