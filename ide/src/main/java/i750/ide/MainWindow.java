package i750.ide;

import i750.ide.model.Failures;
import i750.ide.model.Settings;
import i750.ide.model.Workbench;
import i750.ide.ui.Look;
import i750.ide.views.Views;
import i750.toolchain.debug.Launch;
import java.nio.file.Path;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** The window. */
final class MainWindow implements AutoCloseable {
    final Workbench workbench;
    final Look look;
    private final Stage stage;

    MainWindow(Stage stage, Settings settings) {
        this.stage = stage;
        workbench = new Workbench(settings);
        look = new Look(settings);
        Panes panes = new Panes(settings, new StackPane(), new StackPane(), Views.all(workbench));
        workbench.attach(place -> {}, panes::reveal);
        Scene scene = new Scene(new BorderPane(panes.node()), 1366, 660);
        look.dress(scene);
        workbench.simulation().attach(scene);
        stage.setScene(scene);
    }

    void open(Path path) {
        Launch launch = new Launch(path).out(workbench.settings().folder().resolve("output"));
        workbench.simulation().start(() -> launch.start(warning -> {}, line -> {}), () -> {}, failure -> workbench.say(Failures.describe(failure)));
    }

    void debug(Path path) {
        open(path);
    }

    @Override
    public void close() {
        workbench.close();
        stage.hide();
    }
}
