package i750.ide.views;

import i750.common.text.Span;
import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.LastWrite;
import i750.debugger.session.Motion;
import i750.ide.model.Simulation;
import i750.ide.model.Wording;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;

/** "Go to the write": runs the session back to the last write of something, and shows the line that made it. */
final class WriteSearch {
    private final SessionView view;
    private final Label report;

    /** {@code report} tells how each search goes. */
    WriteSearch(SessionView view, Label report) {
        this.view = view;
        this.report = report;
    }

    /** Pauses any run, and then searches. */
    void start(Function<Debugger, Optional<LastWrite>> search) {
        report.setText("Searching the past…");
        whenStopped(() -> view.ask(debugger -> outcome(search, debugger), Runnable::run));
    }

    /** Runs on the simulation thread, and gives what is then to run on the JavaFX thread. */
    private Runnable outcome(Function<Debugger, Optional<LastWrite>> search, Debugger debugger) {
        try {
            Optional<LastWrite> write = search.apply(debugger);
            return () -> write.ifPresentOrElse(this::arrive, () -> fail(LastWrite.NOBODY));
        } catch (DebugException e) {
            return () -> fail(e.getMessage());
        }
    }

    private void arrive(LastWrite write) {
        report.setText("Cycle " + Wording.count(write.moment().cycle()) + ": " + Wording.withArrows(write.text()));
        view.simulation.go(new Motion.To(write.moment()));
        Span line = write.frames().get(0).line();
        if (line != null) {
            view.workbench.show(line);
        }
    }

    private void fail(String why) {
        report.setText(Wording.capitalised(why) + ".");
    }

    private void whenStopped(Runnable action) {
        if (!view.simulation.isRunning()) {
            action.run();
            return;
        }
        view.simulation.state().addListener(new ChangeListener<Simulation.State>() {
            @Override
            public void changed(
                    ObservableValue<? extends Simulation.State> state, Simulation.State before, Simulation.State now) {
                state.removeListener(this);
                Platform.runLater(action);
            }
        });
        view.simulation.pause();
    }
}
