package i750.debugger.session;

import i750.assembler.dis.WordLine;
import i750.common.text.Backticks;
import i750.common.text.Source;
import i750.debugger.history.Snapshot;
import i750.debugger.history.Timeline;
import i750.debugger.trace.Cell;
import i750.debugger.trace.Profile;
import i750.debugger.trace.Site;
import i750.host.script.OverlayPresence;
import i750.host.script.ScriptLiterals;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.image.DebugInfo;
import i750.isa.image.Program;
import i750.isa.registers.RegisterField;
import i750.simulator.board.Location;
import i750.simulator.chip.Display;
import i750.simulator.clock.Clock;
import i750.simulator.kaga.SoundListener;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * All that can be asked of a session, or changed in it. It is reached only through {@link Session#ask}, on the
 * simulation thread. What it returns is the caller's to keep, and looking changes nothing. A request that cannot be met
 * throws {@link DebugException}. A change made in the past drops the future.
 */
public final class Debugger {
    /** The most steps that {@link #recent} gives. */
    public static final int MOST_STEPS = 10_000;

    private final Context context;
    private final Timeline timeline;
    private final PointTable points;
    private final Driver driver;
    private final Expressions expressions;
    private final Past past;

    Debugger(Context context, PointTable points, Driver driver) {
        this.context = context;
        this.timeline = context.timeline;
        this.points = points;
        this.driver = driver;
        this.expressions = new Expressions(context);
        this.past = new Past(context);
    }

    public Status status() {
        return new Status(
                context.now(),
                timeline.first(),
                timeline.frontier(),
                context.subject.cases().get(context.now().test()).name(),
                context.board().pb.pc,
                context.board().pb.code.format(),
                context.isFinished(),
                context.debuggee.failureCount(),
                timeline.bytes());
    }

    /** Where the run is, innermost first: macro expansions, inlined functions, routines and the script's command. Never empty. */
    public List<CallFrame> frames() {
        return CallFrames.of(context, driver.depth());
    }

    /** The variables of frame {@code number} of {@link #frames}. With {@code hex}, their numbers are written so. */
    public FrameScope scope(int number, boolean hex) {
        List<Activation> frames =
                CallFrames.showsMicrocode(context) ? Activation.all(context, driver.depth()) : List.of();
        return new FrameScope(
                context,
                number >= 0 && number < frames.size() ? Optional.of(frames.get(number)) : Optional.empty(),
                hex);
    }

    /** Whether the last motion executed nothing, and only added a macro's frame. */
    public boolean hasOnlyOpenedMacro() {
        return driver.hasOnlyOpenedMacro();
    }

    /** The last {@code count} steps of the present case, oldest first. */
    public List<ExplainedStep> recent(int count) {
        if (count < 1 || count > MOST_STEPS) {
            throw new DebugException("the count must be from 1 to " + MOST_STEPS);
        }
        return past.recent(count);
    }

    /** The step that led here. */
    public Optional<ExplainedStep> lastStep() {
        return recent(1).stream().findFirst();
    }

    /** What the word at {@code pc} will do; empty unless board time is what passes next. */
    public Optional<ExplainedStep> nextStep() {
        return past.next();
    }

    /** The processor's registers by unit, and then each chip's. */
    public List<Variable.Group> registers() {
        Map<String, List<Variable>> groups = new LinkedHashMap<>();
        Map<String, Set<String>> aliases = new LinkedHashMap<>();
        for (Program program : context.debuggee.run().programs()) {
            for (DebugInfo.Alias alias : context.sources.latest(program).debug().aliases()) {
                String register = alias.register().spelling();
                if (expressions
                        .alias(Backticks.around(alias.name()))
                        .filter(alias.register()::equals)
                        .isPresent()) {
                    aliases.computeIfAbsent(register, unused -> new LinkedHashSet<>())
                            .add(alias.name());
                }
            }
        }
        for (Cell cell : context.cells().all()) {
            Location location = cell.location();
            groups.computeIfAbsent(cell.group(), unused -> new ArrayList<>())
                    .add(new Variable(
                            cell.name(),
                            List.copyOf(aliases.getOrDefault(cell.name(), Set.of())),
                            location.bits(),
                            cell.value(),
                            location.writer() != null && !location.isPort(),
                            cell.fields(),
                            cell.doc()));
        }
        return groups.entrySet().stream()
                .map(group -> new Variable.Group(group.getKey(), List.copyOf(group.getValue())))
                .toList();
    }

    /** The variables of the packed block that the processor is in, as far as the present line can name them. */
    public List<BlockVariable> variables() {
        return new BlockVariables(context).all();
    }

    /**
     * Works out an expression in the assembler's syntax. It knows registers, flags, variables, {@code .reg} names, symbols and
     * {@code dram[A]}, {@code ucode[A]}, {@code vram[A]}, {@code vram16[A]} and {@code vram32[A]}.
     */
    public long evaluate(String expression) {
        return mayBeC(expression) ? scope(0, false).number(expression) : expressions.ofMachine(expression);
    }

    /** A register's own name alone is that register, as views of them need. {@link #scope} puts C's names first. */
    private boolean mayBeC(String text) {
        return context.hasC() && context.cells().location(text.strip()).isEmpty();
    }

    /** Writes a register, flag or memory cell as the host would, and gives the value written. */
    public long assign(String target, String expression) {
        Optional<SourceValue> variable = mayBeC(target) ? scope(0, false).assign(target, expression) : Optional.empty();
        if (variable.isPresent()) {
            return variable.get().number().orElse(0);
        }
        Location location = expressions.target(target);
        LongConsumer writer = location.writer();
        if (writer == null) {
            throw new DebugException(location.name() + " cannot be written");
        }
        long value = evaluate(expression);
        long fitted = ScriptLiterals.fit(value, location.bits())
                .orElseThrow(() -> new DebugException(value + " does not fit in " + location.bits() + " bits"));
        timeline.edit(() -> writer.accept(fitted));
        return fitted;
    }

    /** Writes one field of a register, and leaves its other bits as they are. */
    public void assign(String register, RegisterField field, String expression) {
        long value = evaluate(expression);
        if (field.get(field.of(value)) != value) {
            throw new DebugException(field.name() + " holds 0 to " + field.get(field.mask()) + ", not " + value);
        }
        assign(register, Long.toString((evaluate(register) & ~field.mask()) | field.of(value)));
    }

    /** The memory that an expression's value points into: data RAM for a data label or pointer, and otherwise the bus. */
    public Space spaceOf(String expression) {
        String name = expression.strip();
        boolean pointer = expressions
                .alias(name)
                .or(() -> Operand.named(name))
                .filter(Operand::isPointer)
                .isPresent();
        boolean label = symbols().stream()
                .anyMatch(symbol ->
                        symbol.kind() == DebugInfo.Kind.DATA && symbol.name().equals(name));
        return pointer || label ? Space.DATA : Space.BUS;
    }

    /** The names that expressions know, for completion. */
    public List<String> names() {
        return expressions.names();
    }

    /** The programs' symbols. */
    public List<DebugInfo.Symbol> symbols() {
        return context.programs.stream()
                .flatMap(program -> program.debug().symbols().stream())
                .toList();
    }

    /** The same, each with its overlay. */
    public List<ProgramSymbol> symbolsWithOverlays() {
        List<ProgramSymbol> symbols = new ArrayList<>();
        for (Program program : context.programs) {
            OverlayPresence parts = new OverlayPresence(program);
            List<String> names = program.debug().overlays();
            Map<Integer, ProgramSymbol.Overlay> overlays = new HashMap<>();
            for (int part = 1; part <= names.size(); part++) {
                overlays.put(
                        part,
                        new ProgramSymbol.Overlay(names.get(part - 1), parts.presence(part, context.board().pb.code)));
            }
            for (DebugInfo.Symbol symbol : program.debug().symbols()) {
                int part = symbol.kind() == DebugInfo.Kind.OVERLAY ? (int) symbol.value() : symbol.overlay();
                symbols.add(new ProgramSymbol(symbol, overlays.get(part)));
            }
        }
        return List.copyOf(symbols);
    }

    /** Bytes from {@code offset}, which counts bytes in every space. */
    public byte[] read(Space space, int offset, int length) {
        return Memories.read(context.board(), space, offset, length);
    }

    public void write(Space space, int offset, byte[] bytes) {
        timeline.edit(() -> Memories.write(context.board(), space, offset, bytes));
    }

    /** Pictures, pointers and searches in memory. Use it only within the request that got it. */
    public MemoryViewer memory() {
        return new MemoryViewer(context, this::evaluate);
    }

    /** How many bytes of VRAM the board has. */
    public int vramSize() {
        return context.board().bus.vram.length;
    }

    /** The words from {@code address}, as far as the RAM goes. */
    public List<CodeLine> disassemble(int address, int count) {
        List<CodeLine> lines = new ArrayList<>();
        for (int at = Math.max(0, address); at < Math.min((long) address + count, Format.RAM_WORDS); at++) {
            WordLine word = context.disassemble(at);
            lines.add(new CodeLine(
                    at,
                    context.board().pb.code.word(at),
                    context.label(at).orElse(""),
                    word.text(),
                    word.clauses(),
                    context.site(at).map(Site::span).orElse(null)));
        }
        return List.copyOf(lines);
    }

    /** Every word of every program with its source, whether it is loaded or not. */
    public List<Site> sites() {
        return context.programs.stream()
                .flatMap(program -> context.sources.sites(program).stream())
                .toList();
    }

    /** The files that hold instructions, macro calls or the script's commands. */
    public List<String> files() {
        Set<String> files = new LinkedHashSet<>();
        sites().stream()
                .flatMap(site -> site.lines().stream())
                .flatMap(line -> line.path().stream())
                .forEach(origin -> files.add(origin.span().file()));
        context.commands().forEach(statement -> files.add(statement.span().file()));
        return List.copyOf(files);
    }

    /** The text of a file that a frame names, as it was built. */
    public Optional<Source> source(String file) {
        return context.source(file);
    }

    /**
     * Takes the names and lines of a disassembly from a new text of it, and keeps the run and its history. Breakpoints are
     * removed, as their lines may have moved. If the text makes other words than the session's, nothing changes.
     *
     * @return whether the text was taken
     */
    public boolean rename(Path disassembly, String text) {
        boolean taken = context.rename(disassembly, text);
        if (taken) {
            points.describe().forEach(point -> points.remove(point.id()));
        }
        return taken;
    }

    public List<DisplayState> screens() {
        Optional<Display> output = context.board().monitor.output();
        return context.board().displays().stream()
                .map(display -> DisplayState.of(display, output.equals(Optional.of(display))))
                .toList();
    }

    /** The cycles of the last {@code cycles} of the present case, by line and routine. It replays them to count. */
    public Profile profile(long cycles) {
        return past.profile(Math.max(0, cycles));
    }

    /** What the DAC played in the last {@code cycles} of the present case, up to ten seconds. It replays them. */
    public List<SoundSample> sound(long cycles) {
        return past.sound(Math.max(0, Math.min(cycles, 10 * Clock.HERTZ)));
    }

    /** Sets who hears the sound of runs and steps forwards, on the simulation thread. Jumps and searches are silent. */
    public void listen(@Nullable SoundListener listener) {
        driver.listen(listener);
    }

    /** Sets or replaces the breakpoint or watchpoint with this id. It keeps its hit count if nothing has changed. */
    public Breakpoint put(int id, Breakpoint.Request request) {
        return points.put(id, request);
    }

    /** Where a breakpoint would settle, without setting one. */
    public Breakpoint locate(Trigger trigger) {
        return ActivePoint.own(context, trigger).describe();
    }

    public void remove(int id) {
        points.remove(id);
    }

    public List<Breakpoint> breakpoints() {
        return points.describe();
    }

    /** Reads what can be watched: a register, a data label, or {@code dram[A]} or {@code vram[A]} with {@code , N}. */
    public Place place(String text) {
        return expressions.place(text);
    }

    /** Who last wrote it in this case; empty if no one has, as far as history goes. {@link Session#pause} ends it. */
    public Optional<LastWrite> whoWrote(Place place) {
        return past.lastWrite(place);
    }

    /** Who wrote the memory that a pixel of a display's last finished picture was made from. */
    public Optional<LastWrite> whoWrotePixel(String display, int x, int y) {
        List<String> ids = new ArrayList<>();
        for (Display candidate : context.board().displays()) {
            if (candidate.id().equalsIgnoreCase(display)) {
                return past.lastWrite(candidate, x, y);
            }
            ids.add(candidate.id());
        }
        throw new DebugException("the displays are " + String.join(", ", ids));
    }

    /** The bytes of a snapshot file. */
    public byte[] snapshot() {
        return Snapshot.write(timeline, context.debuggee);
    }

    /** Resumes a snapshot of this script. History starts afresh from it. */
    public void restore(Snapshot snapshot) {
        snapshot.restore(timeline, context.debuggee);
        points.rewind(context.now());
    }
}
