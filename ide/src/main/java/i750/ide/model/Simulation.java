package i750.ide.model;

import i750.debugger.session.Debugger;
import i750.debugger.session.Motion;
import i750.debugger.session.Session;
import i750.debugger.session.Stop;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.Scene;
import org.jspecify.annotations.Nullable;

/** The debugging session as the window sees it. Nothing here waits for the simulation thread. */
public final class Simulation implements AutoCloseable {
    /** Up to this many cycles a second, every view follows a run. */
    private static final double SLOW_MOTION = 100;

    /** A step that takes longer than this is shown as a run. */
    private static final long STEP_NANOS = 200_000_000;

    private static final int MOST_WAITING_STEPS = 8;

    public enum State {
        NONE,
        BUILDING,
        PAUSED,
        RUNNING
    }

    private final Breakpoints breakpoints;
    private final Consumer<String> complaints;
    private final Worker builder;
    private final ObjectProperty<State> state = new SimpleObjectProperty<>(State.NONE);
    private final ObjectProperty<Optional<SessionPosition>> position = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Stop>> stop = new SimpleObjectProperty<>(Optional.empty());
    private final IntegerProperty sessions = new SimpleIntegerProperty();
    private final IntegerProperty changes = new SimpleIntegerProperty();
    private final DoubleProperty pace = new SimpleDoubleProperty(Double.POSITIVE_INFINITY);
    private final ObservableList<Path> savedFiles = FXCollections.observableArrayList();
    private final ViewFeeds feeds;

    private @Nullable Session session;

    /** Counts starts and ends, so that a late answer from an earlier session is known. */
    private int epoch;

    /** How many motions are under way or waiting. */
    private int motions;

    private long movingSince;

    /** How many questions and motions the session has yet to answer. */
    private int unanswered;

    private int renames;

    Simulation(Breakpoints breakpoints, Consumer<String> complaints) {
        this.breakpoints = breakpoints;
        this.complaints = complaints;
        feeds = new ViewFeeds(this, here -> position.set(Optional.of(here)), complaints);
        builder = new Worker("build", complaints);
        pace.addListener(changed -> withSession(present -> present.pace(pace.get())));
        breakpoints.all().addListener((InvalidationListener) changed -> sendBreakpoints());
    }

    public ReadOnlyObjectProperty<State> state() {
        return state;
    }

    /** Empty without a session. It changes at most once a frame. */
    public ReadOnlyObjectProperty<Optional<SessionPosition>> position() {
        return position;
    }

    /** Why the last motion ended; empty before the first, and during a run. */
    public ReadOnlyObjectProperty<Optional<Stop>> stop() {
        return stop;
    }

    /** Goes up whenever a session starts or ends, so that a view can forget what it knew. */
    public ReadOnlyIntegerProperty sessions() {
        return sessions;
    }

    /** Goes up after each motion and each edit of the machine. */
    public ReadOnlyIntegerProperty changes() {
        return changes;
    }

    /** Cycles a second: {@code Clock.HERTZ} is real time, and infinity is flat out. */
    public DoubleProperty pace() {
        return pace;
    }

    /** The pictures, sounds and other files that this session's script has saved, oldest first. */
    public ObservableList<Path> savedFiles() {
        return savedFiles;
    }

    /**
     * Keeps a view up to date while it is showing: after each motion and edit, and during a run at most once a frame.
     * {@code query} runs on the simulation thread, and {@code show} on the JavaFX thread.
     */
    public <T> ViewFeed<T> follow(Node view, Function<Debugger, T> query, Consumer<T> show) {
        return feeds.add(new ViewFeed<>(view, query, show, true));
    }

    /** As {@link #follow}, but during a run only in slow motion. It is for questions that replay history. */
    public <T> ViewFeed<T> followStops(Node view, Function<Debugger, T> query, Consumer<T> show) {
        return feeds.add(new ViewFeed<>(view, query, show, false));
    }

    /** Asks once. A refusal goes to the status bar. */
    public <T> void ask(Function<Debugger, T> query, Consumer<T> then) {
        ask(query, then, complaints);
    }

    public <T> void ask(Function<Debugger, T> query, Consumer<T> then, Consumer<String> refused) {
        if (session == null) {
            refused.accept("nothing is running; F5 starts a run");
        } else {
            deliver(session.ask(query), then, refused);
        }
    }

    /** Edits the machine, and then refreshes every view. A refusal goes to the status bar. */
    public void change(Consumer<Debugger> edit) {
        change(edit, complaints);
    }

    public void change(Consumer<Debugger> edit, Consumer<String> refused) {
        ask(
                debugger -> {
                    edit.accept(debugger);
                    return true;
                },
                done -> changed(),
                refused);
    }

    /** Gives the session a disassembly's new names. {@code otherwise} runs if its words are not the session's. */
    public void rename(Path disassembly, String text, Runnable otherwise) {
        List<Breakpoints.Entry> entries = List.copyOf(breakpoints.all());
        ask(
                debugger -> {
                    boolean taken = debugger.rename(disassembly, text);
                    if (taken) {
                        // A run that is under way must not pass one meanwhile.
                        Breakpoints.apply(entries, debugger);
                    }
                    return taken;
                },
                taken -> {
                    if (taken) {
                        breakpoints.sessionTook(disassembly.toString());
                        sendBreakpoints();
                        renames++;
                        changed();
                    } else {
                        otherwise.run();
                    }
                },
                refusal -> otherwise.run());
    }

    /** How often {@link #rename} has succeeded. */
    public int renames() {
        return renames;
    }

    /** Moves. A run that is under way is paused first. */
    public void go(Motion motion) {
        go(motion, reached -> {});
    }

    /** The same; {@code then} hears where it stopped, before any view does. */
    public void go(Motion motion, Consumer<Stop> then) {
        Session present = session;
        if (present == null || motions >= MOST_WAITING_STEPS) {
            return;
        }
        if (isRunning()) {
            present.pause();
        }
        if (motions++ == 0) {
            movingSince = System.nanoTime();
        }
        if (motion == Motion.Plain.START || motion == Motion.Plain.CONTINUE) {
            showRunning();
        }
        Platform.requestNextPulse();
        deliver(
                present.go(motion),
                reached -> {
                    then.accept(reached);
                    arrive(Optional.of(reached));
                },
                refusal -> {
                    arrive(Optional.empty());
                    complaints.accept(refusal);
                });
    }

    public void pause() {
        withSession(Session::pause);
    }

    /** Ends any session, and starts the one that {@code maker} builds on a background thread. */
    public void start(Supplier<Session> maker, Runnable started, Consumer<Throwable> failed) {
        end();
        state.set(State.BUILDING);
        int wanted = epoch;
        builder.ask(
                maker,
                made -> {
                    if (wanted != epoch) {
                        builder.run(made::close);
                        return;
                    }
                    session = made;
                    made.pace(pace.get());
                    sendBreakpoints();
                    state.set(State.PAUSED);
                    sessions.set(sessions.get() + 1);
                    changed();
                    started.run();
                },
                failure -> {
                    if (wanted == epoch) {
                        state.set(State.NONE);
                        failed.accept(failure);
                    }
                });
    }

    public void end() {
        withSession(present -> {
            present.pause();
            builder.run(present::close);
        });
        session = null;
        epoch++;
        motions = 0;
        unanswered = 0;
        feeds.forgetAnswers();
        savedFiles.clear();
        breakpoints.sessionEnded();
        position.set(Optional.empty());
        stop.set(Optional.empty());
        state.set(State.NONE);
        sessions.set(sessions.get() + 1);
    }

    public boolean isRunning() {
        return state.get() == State.RUNNING;
    }

    public boolean isSlowMotion() {
        return pace.get() <= SLOW_MOTION;
    }

    /** Whether the last motion reached the end of the script or program. */
    public boolean hasEnded() {
        return stop.get().filter(last -> last.reason() == Stop.Reason.FINISHED).isPresent();
    }

    public boolean isMoving() {
        return motions > 0;
    }

    /** Whether nothing is being built, moved or fetched. */
    public boolean isSettled() {
        return state.get() != State.BUILDING && unanswered == 0 && (session == null || feeds.areUpToDate());
    }

    /** Ties the refreshing of views to the frames of {@code scene}. */
    public void attach(Scene scene) {
        scene.addPreLayoutPulseListener(feeds::showAnswers);
        scene.addPostLayoutPulseListener(this::afterLayout);
    }

    @Override
    public void close() {
        end();
        builder.finish();
    }

    private void showRunning() {
        stop.set(Optional.empty());
        state.set(State.RUNNING);
    }

    private void arrive(Optional<Stop> reached) {
        if (--motions == 0) {
            state.set(State.PAUSED);
            stop.set(Optional.empty());
            stop.set(reached);
        }
        changed();
    }

    private void changed() {
        feeds.machineChanged();
        changes.set(changes.get() + 1);
        Platform.requestNextPulse();
    }

    private void sendBreakpoints() {
        List<Breakpoints.Entry> entries = breakpoints.forSession();
        if (session != null) {
            ask(debugger -> Breakpoints.apply(entries, debugger), refusals -> {
                breakpoints.refusals().keySet().retainAll(refusals.keySet());
                breakpoints.refusals().putAll(refusals);
                feeds.refresh();
            });
        }
    }

    private void afterLayout() {
        if (motions > 0) {
            Platform.requestNextPulse();
            if (System.nanoTime() - movingSince > STEP_NANOS) {
                showRunning();
            }
        }
        if (session != null && (motions == 0 || isRunning())) {
            feeds.ask();
        }
    }

    private <T> void deliver(CompletableFuture<T> future, Consumer<T> then, Consumer<String> refused) {
        int asked = epoch;
        unanswered++;
        Worker.deliver(
                future,
                () -> asked == epoch,
                answer -> {
                    unanswered--;
                    then.accept(answer);
                },
                failure -> {
                    unanswered--;
                    refused.accept(Failures.describe(failure));
                });
    }

    private void withSession(Consumer<Session> action) {
        if (session != null) {
            action.accept(session);
        }
    }
}
