package i750.ide.layout;

import i750.ide.model.Settings;
import i750.ide.ui.WindowSize;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Logger;
import javafx.geometry.Dimension2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.Window;

/** The windows of the panes that have one of their own. Each is remembered under the id of its first view. */
final class ViewWindows {
    private static final Dimension2D USUAL_SIZE = new Dimension2D(820, 620);
    private static final Dimension2D LEAST_SIZE = new Dimension2D(320, 220);

    private static final Logger STYLES = Logger.getLogger("javafx.css");

    static {
        // When a label moves to another window, JavaFX 21 looks its old style up among the new window's, and warns of
        // values that it is about to replace.
        STYLES.setFilter(warning -> StackWalker.getInstance()
                .walk(calls -> calls.noneMatch(call -> call.getMethodName().equals("resetToInitialValues"))));
    }

    private final Settings settings;
    private final Consumer<Scene> setUp;
    private final Consumer<Tile.Leaf> closed;
    private final Map<Tile.Leaf, Stage> stages = new HashMap<>();

    /** {@code setUp} gives a scene its styles and keys, and {@code closed} hears that the user has closed a window. */
    ViewWindows(Settings settings, Consumer<Scene> setUp, Consumer<Tile.Leaf> closed) {
        this.settings = settings;
        this.setUp = setUp;
        this.closed = closed;
    }

    /** Has a window for exactly these panes. */
    void show(
            List<Tile.Leaf> leaves,
            Function<Tile.Leaf, Node> content,
            Function<Tile.Leaf, String> title,
            Window owner) {
        Map.copyOf(stages).forEach((leaf, stage) -> {
            if (!leaves.contains(leaf)) {
                stages.remove(leaf);
                stage.hide();
            }
        });
        for (Tile.Leaf leaf : leaves) {
            Stage stage = stages.computeIfAbsent(leaf, unused -> open(leaf, owner));
            ((Pane) stage.getScene().getRoot()).getChildren().setAll(content.apply(leaf));
            stage.setTitle(title.apply(leaf) + " - i750");
            stage.show();
        }
    }

    void close() {
        stages.values().forEach(Stage::hide);
        stages.clear();
    }

    private Stage open(Tile.Leaf leaf, Window owner) {
        Stage stage = new Stage();
        stage.initOwner(owner);
        stage.setScene(new Scene(new StackPane()));
        setUp.accept(stage.getScene());
        String key = "window." + leaf.ids.get(0);
        WindowSize.remember(stage, settings, key, USUAL_SIZE, LEAST_SIZE);
        WindowSize.rememberPlace(stage, settings, key);
        stage.setOnCloseRequest(event -> closed.accept(leaf));
        return stage;
    }
}
