package i750.debugger.history;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.host.script.Environment;
import i750.host.script.Run;
import i750.host.script.Script;
import i750.host.script.ScriptStatement;
import i750.simulator.board.Board;
import i750.simulator.chip.Display;
import i750.simulator.pb.Pb;
import i750.simulator.report.Report;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A script's cases, one after another, as one thing that has a state and moves forwards. */
public final class Debuggee implements Stateful, AutoCloseable {
    private final Script script;
    private final List<Script.Case> cases;
    private final Environment environment;
    private final Map<Moment, List<Diagnostic>> failures = new HashMap<>();
    private final List<Consumer<Report>> listeners = new ArrayList<>();

    private int test;
    private Run run;

    /** The run that has got furthest. It may have recordings open, so it is kept while the past is visited. */
    private Run newest;

    private int newestTest;
    private boolean newestClosed;

    private boolean failed;
    private int failureCount;

    /** Whether the processor has just come to its present word, and where it was when last seen. */
    private boolean atNewWord;

    private long seenExecuted = -1;
    private int seenAddress = -1;

    /** When each display last finished a picture. */
    private final Map<String, Long> frameCycles = new HashMap<>();

    public Debuggee(Script script, List<Script.Case> cases, Environment environment) {
        this.script = script;
        this.cases = cases;
        this.environment = new Environment(
                environment.tools(),
                environment.boards(),
                environment.out(),
                environment.maxCycles(),
                warning -> {
                    if (!run().isReplaying()) {
                        environment.warnings().accept(warning);
                    }
                },
                environment.printer(),
                environment.files(),
                environment.live());
        environment.plan(script, cases);
        run = open();
        newest = run;
    }

    public Run run() {
        return run;
    }

    public Board board() {
        return run.board();
    }

    public List<Script.Case> cases() {
        return cases;
    }

    /** Has {@code listener} hear the reports of every case's board. */
    public void listen(Consumer<Report> listener) {
        listeners.add(listener);
    }

    public void forget(Consumer<Report> listener) {
        listeners.remove(listener);
    }

    /** Carries out the commands before the first word. It is for before history begins. */
    public void runToMicrocode() {
        while (!isFinished() && phase() == Moment.Phase.BEFORE) {
            advance(Long.MAX_VALUE, true, false);
        }
    }

    public Moment now() {
        return new Moment(test, run.place(), board().clock.now, phase());
    }

    private Moment.Phase phase() {
        if (failed) {
            return Moment.Phase.FAILED;
        }
        if (run.hasArrived()) {
            return Moment.Phase.ARRIVED;
        }
        return run.isWaiting() ? Moment.Phase.RUNNING : Moment.Phase.BEFORE;
    }

    public boolean isFinished() {
        return run.isFinished() && test == cases.size() - 1;
    }

    /** The statement that is under way or next; none at the end of a case. */
    public Optional<ScriptStatement> statement() {
        return run.isFinished()
                ? Optional.empty()
                : Optional.of(run.statements().get(run.place()));
    }

    /** Why the present statement has failed; empty if it has not. */
    public List<Diagnostic> failure() {
        return failed ? failures.getOrDefault(now(), List.of()) : List.of();
    }

    /** How many statements have failed so far. */
    public int failureCount() {
        return failureCount;
    }

    /** Whether the last move brought the processor to the word at {@code pc}, so that its breakpoints apply. */
    public boolean isAtNewWord() {
        return atNewWord;
    }

    /** The cycle at which {@code display} finished its last picture. */
    public long frameCycle(Display display) {
        return frameCycles.getOrDefault(display.id(), 0L);
    }

    /**
     * Does the next thing: a statement, a new case, or a stretch of board time. That ends by {@code untilCycle}, at a
     * marked word and, if {@code atEvents}, wherever {@link Board#advance} returns.
     */
    void advance(long untilCycle, boolean atEvents, boolean replaying) {
        run.setReplaying(replaying);
        atNewWord = false;
        if (failed) {
            failed = false;
            run.skip();
        } else if (run.isFinished()) {
            startNext();
        } else {
            Board board = board();
            boolean goesOn = !atEvents && run.isWaiting();
            do {
                proceed(untilCycle);
            } while (goesOn
                    && !failed
                    && run.isWaiting()
                    && board.clock.now < untilCycle
                    && !board.stops.has(board.pb.pc));
        }
        if (run.isFinished() && !replaying) {
            close();
        }
    }

    /**
     * Makes the present the newest moment. If it is {@code inPast}, the recordings of the dropped future end. The
     * caller restores the state afterwards.
     */
    @SuppressWarnings("ReferenceEquality")
    void branch(boolean inPast) {
        if (inPast && (run != newest || run.hasOutput())) {
            run.statements().subList(0, run.place()).stream()
                    .filter(statement -> statement.is("record"))
                    .forEach(this::warnOfEnd);
        }
        if (inPast || run != newest || newestClosed) {
            close();
            lead(run.hasOutput() ? open() : run);
        }
    }

    private void warnOfEnd(ScriptStatement recording) {
        String message = "changing the past ends the recording of "
                + recording.word("PATH").text()
                + ": it keeps what ran before the change, and gets nothing of what runs now";
        environment
                .warnings()
                .accept(Diagnostic.warning(null, recording.span(), message)
                        .withHelp("to record the changed run, make the change before this line"));
    }

    /** Takes account of a debugger's change to the board. */
    void edited() {
        if (!failed) {
            run.reconsider();
        }
    }

    private void proceed(long untilCycle) {
        Pb pb = board().pb;
        boolean idles = run.isWaiting() && pb.isAtHalt();
        try {
            run.advance(untilCycle, Long.MAX_VALUE);
        } catch (InputException e) {
            atNewWord = false;
            failed = true;
            failureCount++;
            failures.put(now(), e.diagnostics());
            return;
        }
        if (run.isWaiting() || run.hasArrived()) {
            atNewWord = !idles && (pb.executed != seenExecuted || pb.pc != seenAddress);
            seenExecuted = pb.executed;
            seenAddress = pb.pc;
        }
    }

    private void startNext() {

        test++;
        seenExecuted = -1;
        frameCycles.clear();
        if (run.isReplaying()) {
            select();
        } else {
            close();
            lead(open());
        }
    }

    /** Makes {@code next} the present run, and the one that has got furthest. */
    private void lead(Run next) {
        run = next;
        newest = next;
        newestTest = test;
        newestClosed = false;
    }

    private void select() {
        run = test == newestTest ? newest : open();
    }

    private Run open() {
        Run opened = new Run(script, cases.get(test), environment);
        Board board = opened.board();
        board.reports.listen(report -> listeners.forEach(listener -> listener.accept(report)));
        for (Display display : board.displays()) {
            display.onFrame(() -> frameCycles.put(display.id(), board.clock.now));
        }
        return opened;
    }

    /** Finishes the files that are being recorded. */
    @Override
    public void close() {
        newestClosed = true;
        try {
            newest.close();
        } catch (InputException e) {
            e.diagnostics().forEach(environment.warnings());
        }
    }

    @Override
    public void state(State state) {
        int wanted = state.of("test", test);
        if (wanted != test) {
            test = wanted;
            select();
        }
        state.part("run", run);
        failed = state.of("failed", failed);
        failureCount = state.of("failures", failureCount);
        atNewWord = state.of("atNewWord", atNewWord);
        seenExecuted = state.of("seenExecuted", seenExecuted);
        seenAddress = state.of("seenAddress", seenAddress);
        for (Display display : board().displays()) {
            frameCycles.put(display.id(), state.of("frame." + display.id(), frameCycle(display)));
        }
    }
}
