package i750.ide.model;

import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Node;

/** A view's standing question to the session. {@link Simulation#follow} makes one. */
public final class ViewFeed<T> {
    /** During a run, a question is rested for this many times as long as it took. */
    private static final int REST = 10;

    private final Node view;
    private final Function<Debugger, T> query;
    private final Consumer<T> show;
    private final boolean live;
    private boolean dirty = true;
    private volatile long restsUntil = System.nanoTime();

    ViewFeed(Node view, Function<Debugger, T> query, Consumer<T> show, boolean live) {
        this.view = view;
        this.query = query;
        this.show = show;
        this.live = live;
    }

    /** Asks again before long, as after a change to what the view wants to see. */
    public void refresh() {
        dirty = true;
        Platform.requestNextPulse();
    }

    boolean isDue(boolean running, boolean slowMotion) {
        boolean wanted = running ? (live || slowMotion) && System.nanoTime() - restsUntil >= 0 : dirty;
        if (wanted && isShowing()) {
            dirty = false;
            return true;
        }
        return false;
    }

    /** Runs on the simulation thread, and gives what is then to run on the JavaFX thread. */
    Runnable answer(Debugger debugger, Consumer<String> complaints) {
        long start = System.nanoTime();
        try {
            T answer = query.apply(debugger);
            return () -> show.accept(answer);
        } catch (DebugException e) {
            return () -> complaints.accept(e.getMessage());
        } finally {
            long end = System.nanoTime();
            restsUntil = end + REST * (end - start);
        }
    }

    private boolean isShowing() {
        for (Node node = view; node != null; node = node.getParent()) {
            if (!node.isVisible()) {
                return false;
            }
        }
        return view.getScene() != null;
    }
}
