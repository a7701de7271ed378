package i750.ide.views;

import i750.common.text.InputException;
import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.ide.model.Failures;
import i750.ide.model.Simulation;
import i750.ide.model.ViewFeed;
import i750.ide.model.Workbench;
import i750.ide.ui.Controls;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** What the views of a session share: a standing question to it, and a line for refusals. */
abstract class SessionView extends StackPane {
    final Workbench workbench;
    final Simulation simulation;
    final BorderPane body = new BorderPane();

    /** A label that always has the view's font. */
    final Label gauge = new Label();

    private final Label problem = Controls.styled(Widgets.foot("problem"), "problem");
    private @Nullable ViewFeed<Runnable> feed;
    private volatile Function<Debugger, Runnable> question = debugger -> () -> {};

    SessionView(Workbench workbench) {
        this.workbench = workbench;
        simulation = workbench.simulation();
        gauge.setVisible(false);
        body.setBottom(problem);
        body.setMinSize(0, 0);
        setMinSize(0, 0);
        getChildren().addAll(gauge, body);
        getStyleClass().add("view");
    }

    /** Begins to follow the session, once the view has been made. */
    final SessionView start() {
        feed = followsRuns()
                ? simulation.follow(this, this::answer, this::show)
                : simulation.followStops(this, this::answer, this::show);
        simulation.state().addListener((unused, before, now) -> refresh());
        simulation.sessions().addListener((unused, before, now) -> {
            complain("");
            forget();
            refresh();
        });
        refresh();
        return this;
    }

    /**
     * What to fetch from now on. It is called on the JavaFX thread; the function runs on the simulation thread, and
     * its result on the JavaFX thread again.
     */
    Function<Debugger, Runnable> look() {
        return debugger -> () -> {};
    }

    /** Whether the view is kept up to date during a run that is faster than slow motion. */
    boolean followsRuns() {
        return true;
    }

    /** Drops what belongs to a session that has ended. */
    void forget() {}

    /** Fetches again, after a change to what the view wants to see. */
    final void refresh() {
        if (feed != null) {
            question = look();
            feed.refresh();
        }
    }

    /** Asks the session for something that the user wants. If it is refused, the view says why. */
    final <T> void ask(Function<Debugger, T> request, Consumer<T> then) {
        complain("");
        simulation.ask(request, then, this::complain);
    }

    /** Changes the board. If that is refused, the view says why. */
    final void edit(Consumer<Debugger> change) {
        complain("");
        simulation.change(change, this::complain);
    }

    /** Shows a message at the foot of the view, until the next request. */
    final void complain(String message) {
        problem.setText(message.isEmpty() ? "" : "⚠ " + message);
    }

    private Runnable answer(Debugger debugger) {
        try {
            return question.apply(debugger);
        } catch (DebugException | InputException e) {
            return () -> complain(Failures.describe(e));
        }
    }

    private void show(Runnable answer) {
        answer.run();
        question = look();
    }
}
