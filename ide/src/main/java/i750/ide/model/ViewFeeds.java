package i750.ide.model;

import i750.debugger.session.Debugger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;

/** Asks all the views' questions of one frame together, so that the views show one moment. */
final class ViewFeeds {
    private final Simulation simulation;
    private final Consumer<SessionPosition> showPosition;
    private final Consumer<String> complaints;
    private final List<ViewFeed<?>> feeds = new ArrayList<>();
    private List<Runnable> answers = List.of();

    /** The questions are out, or their answers have yet to be shown. */
    private boolean asking;

    /** The machine has changed since they were last asked. */
    private boolean moved;

    ViewFeeds(Simulation simulation, Consumer<SessionPosition> showPosition, Consumer<String> complaints) {
        this.simulation = simulation;
        this.showPosition = showPosition;
        this.complaints = complaints;
    }

    <T> ViewFeed<T> add(ViewFeed<T> feed) {
        feeds.add(feed);
        feed.refresh();
        return feed;
    }

    void refresh() {
        feeds.forEach(ViewFeed::refresh);
    }

    void machineChanged() {
        moved = true;
        refresh();
    }

    /** The session has ended, and what it has yet to answer never comes. */
    void forgetAnswers() {
        asking = false;
        answers = List.of();
    }

    boolean areUpToDate() {
        return !asking && !moved;
    }

    /** Asks the questions that are due, unless the last are still out. */
    void ask() {
        if (asking) {
            return;
        }
        boolean running = simulation.isRunning();
        List<ViewFeed<?>> due = new ArrayList<>(feeds);
        due.removeIf(feed -> !feed.isDue(running, simulation.isSlowMotion()));
        if (due.isEmpty() && !running && !moved) {
            return;
        }
        asking = true;
        moved = false;
        simulation.ask(
                debugger -> answer(due, debugger),
                ready -> {
                    answers = ready;
                    Platform.requestNextPulse();
                },
                refusal -> {
                    asking = false;
                    complaints.accept(refusal);
                });
    }

    void showAnswers() {
        List<Runnable> ready = answers;
        if (!ready.isEmpty()) {
            answers = List.of();
            asking = false;
            ready.forEach(Runnable::run);
        }
    }

    private List<Runnable> answer(List<ViewFeed<?>> due, Debugger debugger) {
        SessionPosition here = SessionPosition.of(debugger);
        List<Runnable> ready = new ArrayList<>();
        ready.add(() -> showPosition.accept(here));
        due.forEach(feed -> ready.add(feed.answer(debugger, complaints)));
        return ready;
    }
}
