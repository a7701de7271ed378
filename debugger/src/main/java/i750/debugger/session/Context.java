package i750.debugger.session;

import i750.assembler.dis.WordLine;
import i750.assembler.library.Library;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.debugger.history.Debuggee;
import i750.debugger.history.Moment;
import i750.debugger.history.Snapshot;
import i750.debugger.history.Timeline;
import i750.debugger.trace.Cells;
import i750.debugger.trace.Site;
import i750.debugger.trace.SourceMap;
import i750.host.script.Programs;
import i750.host.script.Script;
import i750.host.script.ScriptStatement;
import i750.isa.image.Origin;
import i750.isa.image.Program;
import i750.simulator.board.Board;
import i750.simulator.kaga.Kaga;
import i750.simulator.kaga.SoundListener;
import i750.toolchain.build.Builder;
import i750.toolchain.build.Sources;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the parts of a session share. */
final class Context {
    final Subject subject;
    final Debuggee debuggee;
    final Timeline timeline;
    final SourceMap sources = new SourceMap();

    /** Every program that any case names. */
    final List<Program> programs = new ArrayList<>();

    final Marks marks = new Marks();

    /** The line that the last stop was for. Of the lines that a packed word begins, this is the one to show. */
    private @Nullable Origin focus;

    private @Nullable Moment focusedAt;

    /** Set from any thread to end the motion or search under way. */
    volatile boolean interrupted;

    private final Map<String, Optional<Source>> texts = new HashMap<>();
    private final IdentityHashMap<Program, Optional<CProgram>> compiled = new IdentityHashMap<>();
    private @Nullable Calls calls;
    private @Nullable Unwinder unwinder;
    private Board inspected;
    private Cells cells;

    Context(Subject subject) {
        this.subject = subject;
        subject.environment().plan(subject.script(), subject.cases());
        Set<Program> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Script.Case chosen : subject.cases()) {
            Programs.all(subject.script(), chosen, subject.environment()).stream()
                    .filter(seen::add)
                    .forEach(programs::add);
        }
        debuggee = new Debuggee(subject.script(), subject.cases(), subject.environment());
        Snapshot snapshot = subject.board();
        if (snapshot != null) {
            snapshot.restore(debuggee.board());
        }
        if (subject.startsInMicrocode()) {
            debuggee.runToMicrocode();
        }
        timeline = new Timeline(debuggee, subject.historyBytes());
        inspected = debuggee.board();
        cells = new Cells(inspected);
    }

    /** The present case's board. Each case has its own, so it must not be kept across a move. */
    Board board() {
        return debuggee.board();
    }

    Moment now() {
        return debuggee.now();
    }

    @SuppressWarnings("ReferenceEquality")
    Cells cells() {
        if (inspected != board()) {
            inspected = board();
            cells = new Cells(inspected);
        }
        return cells;
    }

    /** A bare program ends on its {@code halt}, where a change of {@code pc} can still start it again. */
    boolean isFinished() {
        return debuggee.isFinished() || (!subject.scriptShown() && now().phase() == Moment.Phase.ARRIVED);
    }

    /** The source of the word at {@code pc}. */
    Optional<Site> site() {
        return site(board().pb.pc);
    }

    Optional<Site> site(int address) {
        return sources.at(debuggee.run(), address);
    }

    /** The {@link Origin#path} of the line to show for the word at {@code pc}; empty if it has no source. */
    List<Origin> path() {
        return site().map(site -> focus != null && now().equals(focusedAt) ? focus : site.origin())
                .map(Origin::path)
                .orElse(List.of());
    }

    /** Shows {@code line} for the word at {@code pc}, at this moment. */
    void focus(Origin line) {
        focus = line;
        focusedAt = now();
    }

    Calls calls() {
        if (calls == null || !calls.isOf(board().pb.code)) {
            calls = new Calls(this);
        }
        return calls;
    }

    /** The calls under way, innermost first. */
    List<Unwinder.Caller> callers() {
        if (calls().calls.isEmpty()) {
            return List.of();
        }
        unwinder = unwinder != null ? unwinder : new Unwinder();
        return unwinder.callers(board().pb, calls());
    }

    /** The C that is in {@code program}, if it was built from its sources. */
    Optional<CProgram> c(Program program) {
        return compiled.computeIfAbsent(
                program, first -> subject.compiled().apply(program).map(c -> new CProgram(c, program)));
    }

    /** The C that {@code line} is a line of. */
    Optional<CProgram> c(Origin line) {
        return programs.stream()
                .flatMap(program -> c(program).stream())
                .filter(c -> c.holds(line))
                .findFirst();
    }

    boolean hasC() {
        return programs.stream().anyMatch(program -> c(program).isPresent());
    }

    Optional<String> label(int address) {
        return sources.label(debuggee.run(), address);
    }

    /** The commands of every case, unless the script is not the user's. */
    List<ScriptStatement> commands() {
        return !subject.scriptShown()
                ? List.of()
                : subject.cases().stream()
                        .flatMap(chosen -> chosen.statements().stream())
                        .toList();
    }

    WordLine disassemble(int address) {
        return sources.disassemble(debuggee.run(), address);
    }

    /** The text of a source or script, which may be built in or unsaved. It is read once. */
    Optional<Source> source(String file) {
        return texts.computeIfAbsent(file, this::read);
    }

    /** See {@link Debugger#rename}. */
    boolean rename(Path file, String text) {
        Sources edited = subject.sources().with(file, text);
        Program fresh = Builder.build(List.of(file), edited).programOrThrow();
        List<Program> outdated = programs.stream()
                .filter(old -> old.image().equals(fresh.image()) && filesOf(old).equals(filesOf(fresh)))
                .toList();
        outdated.forEach(old -> {
            sources.rename(old, fresh);
            programs.set(programs.indexOf(old), fresh);
            texts.put(file.toString(), Optional.of(edited.read(file)));
            focus = null;
            calls = null;
        });
        return !outdated.isEmpty();
    }

    private static Set<Path> filesOf(Program program) {
        return program.debug().words().stream()
                .map(word -> Path.of(word.origin().span().file()).normalize())
                .collect(Collectors.toSet());
    }

    private Optional<Source> read(String file) {
        if (Library.holds(file)) {
            return Library.find(file.substring(Library.FOLDER.length()));
        }
        try {
            return Optional.of(subject.sources().read(Path.of(file)));
        } catch (InputException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Runs {@code work} with {@code listener} hearing the present board's sound. */
    void hearing(SoundListener listener, Runnable work) {
        Kaga kaga = board().kaga;
        kaga.listen(listener);
        try {
            work.run();
        } finally {
            kaga.stopListening(listener);
        }
    }

    void print(String line) {
        subject.environment().printer().accept(line);
    }
}
