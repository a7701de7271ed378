package i750.host.script;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Span;
import i750.isa.Numbers;
import i750.isa.image.Program;
import i750.simulator.board.Board;
import i750.simulator.bus.Master;
import i750.simulator.clock.Clock;
import i750.simulator.pb.Pb;
import i750.simulator.report.Report;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One case running on its own board. Its state is the board's and the place in the script. */
public final class Run implements Stateful, AutoCloseable {
    private final Script script;
    private final Script.Case chosen;
    private final ReferenceRun reference = new ReferenceRun(this);
    private final List<ScriptStatement> statements;
    private final Environment environment;
    private final Board board;
    private final Programs programs;
    private final ScriptSymbols symbols;
    private final List<Runnable> closers = new ArrayList<>();
    private final Set<Path> written = new LinkedHashSet<>();

    private boolean hasOutput;

    private boolean replaying;
    private int place;
    private int line;

    /** Whether the statement at {@link #place} has begun, and is waiting for its goal. */
    private boolean waiting;

    private boolean attended = true;

    /** Whether that goal has been reached. Ending the statement is then all that the next advance does. */
    private boolean arrived;

    private long began;
    private final long[] noted = new long[4];

    private @Nullable Goal goal;
    private @Nullable Diagnostic fatal;

    public Run(Script script, Script.Case chosen, Environment environment) {
        this(script, chosen, environment, false);
    }

    Run(Script script, Script.Case chosen, Environment environment, boolean asReference) {
        this.script = script;
        environment.plan(script, List.of(chosen));
        this.chosen = chosen;
        this.statements = chosen.statements();
        this.environment = environment;
        this.board = environment.boards().get();
        this.programs = new Programs(script, chosen, environment.tools(), environment.files(), asReference);
        this.symbols = new ScriptSymbols(script.definitions(), chosen.values(), this::programs, environment.tools());
        board.reports.listen(this::hear);
        board.bus.blame(Master.HOST, () -> line);
    }

    public Board board() {
        return board;
    }

    public Environment environment() {
        return environment;
    }

    public ScriptSymbols symbols() {
        return symbols;
    }

    /** The programs loaded or stored so far, in the order in which their symbols are looked up. */
    public List<Program> programs() {
        return programs.before(place);
    }

    public Script script() {
        return script;
    }

    /** The same case with its reference programs, run up to the present statement. */
    Run reference() {
        return reference.caughtUp();
    }

    public Script.Case chosen() {
        return chosen;
    }

    public List<ScriptStatement> statements() {
        return statements;
    }

    /** The index of the statement that is under way or next. */
    public int place() {
        return place;
    }

    public boolean isFinished() {
        return place == statements.size();
    }

    /** Whether the next {@link #advance} moves board time on, and does not start a statement. */
    public boolean isWaiting() {
        return waiting && !arrived;
    }

    /** Whether the present statement has let time pass, and has just reached its goal. */
    public boolean hasArrived() {
        return arrived;
    }

    /** Whether the next {@link #advance} executes a word. */
    public boolean isExecuting() {
        if (!isWaiting()) {
            return false;
        }
        Goal wanted = goal();
        return !board.pb.halted || board.pb.singleStep || (wanted != null && wanted.isForced());
    }

    /** Whether the present statement waits for what cannot come: the processor is idle and no event is due. */
    public boolean isStuck() {
        return goal != null
                && !arrived
                && goal.isLimited()
                && (board.pb.halted || board.pb.isAtHalt())
                && board.clock.nextEvent() == Clock.NEVER;
    }

    /** Asks again whether the goal is reached, after a debugger has changed the board. */
    public void reconsider() {
        if (waiting) {
            arrived = false;
            Goal wanted = goal();
            arrived = wanted == null || wanted.reached().getAsBoolean();
        }
    }

    /**
     * Starts the next statement or, if one is waiting, advances the board once, as {@link Board#advance} does.
     *
     * @throws InputException if the statement fails. It stays the next one until {@link #skip}.
     */
    public void advance(long untilCycle, long untilExecuted) {
        if (arrived) {
            skip();
            return;
        }
        ScriptStatement statement = statements.get(place);
        line = statement.span().line();
        Goal wanted = goal();
        boolean moves = waiting;
        waiting = wanted != null;
        if (wanted != null && moves) {
            long deadline = wanted.isLimited() ? deadline() : wanted.untilCycle();
            board.stops.afterInterrupt = attended || wanted.isLimited();
            board.advance(
                    Math.min(untilCycle, deadline), Math.min(untilExecuted, wanted.untilExecuted()), wanted.isForced());
            board.stops.afterInterrupt = true;
        }
        Diagnostic fault = fatal;
        fatal = null;
        if (fault != null) {
            throw new InputException(fault);
        }
        if (wanted == null || wanted.reached().getAsBoolean()) {
            arrived = moves;
            if (!moves) {
                skip();
            }
        } else if (wanted.isLimited() && board.clock.now >= deadline()) {
            throw new InputException(timeOut(statement, wanted));
        }
    }

    /** Says that no debugger is looking on, so that {@code step} need not pause at each {@code int}. */
    public void unattended() {
        attended = false;
    }

    /** Whether a debugger is running through the past again, when nothing may be written or recorded a second time. */
    public boolean isReplaying() {
        return replaying;
    }

    public void setReplaying(boolean replaying) {
        this.replaying = replaying;
    }

    /** Runs to the end of the case. */
    public void finish() {
        while (!isFinished()) {
            advance(Clock.NEVER, Long.MAX_VALUE);
        }
    }

    /** Leaves the present statement, and goes on to the next. */
    public void skip() {
        dropGoal();
        waiting = false;
        arrived = false;
        place++;
    }

    /** Has {@code closer} run when the case ends, however it ends. */
    void onClose(Runnable closer) {
        closers.add(closer);
    }

    @Override
    public void close() {
        if (!closers.isEmpty()) {
            Runnable last = closers.remove(closers.size() - 1);
            try {
                last.run();
            } finally {
                close();
            }
        }
    }

    /** Whether the case has saved a file or begun a recording, even one that has no file yet. */
    public boolean hasOutput() {
        return hasOutput;
    }

    void beginsOutput() {
        hasOutput = true;
    }

    /** The files that the case has saved or recorded. */
    public List<Path> written() {
        return List.copyOf(written);
    }

    void wrote(Path file) {
        written.add(file);
    }

    Program program() {
        return programs.at(place);
    }

    long note(int slot, long value) {
        noted[slot] = waiting ? noted[slot] : value;
        return noted[slot];
    }

    void waitFor(Goal wanted) {
        goal = wanted;
        wanted.stops().forEach(board.stops::add);
        if (!waiting) {
            began = board.clock.now;
            board.pb.halted &= wanted.isForced();
        }
    }

    /** What the present statement waits for, if anything. Unless that is known, it carries the statement out. */
    private @Nullable Goal goal() {
        if (goal != null) {
            return goal;
        }
        ScriptStatement statement = statements.get(place);
        try {
            statement.command().action().accept(new Call(this, statement));
            return goal;
        } catch (InputException e) {
            throw FileFaults.placed(e, statement.span());
        }
    }

    private void dropGoal() {
        if (goal != null) {
            goal.stops().forEach(board.stops::remove);
            goal = null;
        }
    }

    private long deadline() {
        return began + Math.min(environment.maxCycles(), Clock.NEVER / 2);
    }

    private Diagnostic timeOut(ScriptStatement statement, Goal wanted) {
        Pb pb = board.pb;
        String doing = pb.halted ? "stopped by its halt bit" : pb.isAtHalt() ? "halted" : "still running";
        String message = String.format(
                Locale.ROOT,
                "the program did not %s within %,d cycles; it is %s at %s",
                wanted.what(),
                environment.maxCycles(),
                doing,
                Numbers.word(pb.pc));
        return atWord(Diagnostic.error(statement.span(), message), "the program is here")
                .withHelp(timeOutHelp(statement));
    }

    private @Nullable String timeOutHelp(ScriptStatement statement) {
        Pb pb = board.pb;
        boolean running = !pb.halted && !pb.isAtHalt();
        Optional<String> missing = statement.has("LABEL")
                ? MissingOverlay.ofLabel(
                        programs(), pb.code, statement.word("LABEL").text())
                : Optional.empty();
        if (!running) {
            return missing.orElse(null);
        }
        return missing.or(() -> MissingOverlay.ofAll(programs(), pb.code))
                .map(help -> help + ". If it only needs longer, raise --max-cycles")
                .orElse("if it needs longer, raise --max-cycles");
    }

    private void hear(Report report) {
        if (statements.isEmpty()) {
            return;
        }
        Span span = statements.get(Math.min(place, statements.size() - 1)).span();
        if (report.kind() == Report.Kind.FATAL) {
            fatal = fatal != null ? fatal : blamed(report, Diagnostic.error(span, report.text()));
        } else if (report.first()) {
            environment.warnings().accept(blamed(report, Diagnostic.warning(null, span, report.text())));
        }
    }

    private Diagnostic blamed(Report report, Diagnostic message) {
        return report.chip().equals(Pb.TITLE) && waiting ? atWord(message, "in this instruction") : message;
    }

    private Diagnostic atWord(Diagnostic message, String note) {
        return Programs.sourceOf(programs(), board.pb.code, board.pb.pc)
                .map(word ->
                        word.origin().explain(message.withNote(word.origin().span(), note)))
                .orElse(message);
    }

    @Override
    public void state(State state) {
        state.part("board", board);
        place = state.of("place", place);
        waiting = state.of("waiting", waiting);
        arrived = state.of("arrived", arrived);
        began = state.of("began", began);
        state.of("noted", noted);
        if (state.isRestoring()) {
            dropGoal();
            fatal = null;
        }
    }
}
