package i750.ide;

import atlantafx.base.theme.Styles;
import i750.ide.model.Simulation;
import i750.ide.run.Scrubber;
import i750.ide.run.SessionRunner;
import i750.ide.ui.Controls;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The run controls, the speed and the timeline. Its buttons leave the focus where it is. */
final class RunBar extends HBox {
    private final MenuCommands commands;
    private final Simulation simulation;

    RunBar(MainWindow window, MenuCommands commands) {
        this.commands = commands;
        simulation = window.workbench.simulation();
        HBox steps = Controls.styled(
                new HBox(
                        sessionButton(Feather.REWIND, "Run Backwards"),
                        sessionButton(Feather.CORNER_UP_LEFT, "Step Back"),
                        button(Feather.CORNER_UP_RIGHT, "Step Over"),
                        button(Feather.CORNER_RIGHT_DOWN, "Step Into"),
                        sessionButton(Feather.CORNER_RIGHT_UP, "Step Out"),
                        button(Feather.LOG_IN, "Run to Cursor"),
                        sessionButton(Feather.ROTATE_CCW, "Restart"),
                        sessionButton(Feather.SQUARE, "Stop")),
                "steps");
        Scrubber scrubber = new Scrubber(simulation, window.runner);
        getChildren()
                .add(Controls.row(
                        scrubber,
                        button(Feather.PACKAGE, "Build"),
                        runButton(window.runner),
                        steps,
                        window.speed,
                        scrubber));
        HBox.setHgrow(getChildren().get(0), Priority.ALWAYS);
        setAlignment(Pos.CENTER_LEFT);
    }

    private Button runButton(SessionRunner runner) {
        FontIcon icon = new FontIcon(Feather.PLAY);
        Button run = Controls.styled(new Button("", icon), Styles.SUCCESS, "run-button");
        run.setId("run");
        run.setFocusTraversable(false);
        run.setTooltip(new Tooltip("Run or continue (F5); pause (F6)"));
        run.setOnAction(event -> {
            if (simulation.isRunning()) {
                simulation.pause();
            } else {
                runner.run();
            }
        });
        Runnable relabel = () -> {
            boolean running = simulation.isRunning();
            boolean continues = simulation.state().get() == Simulation.State.PAUSED && runner.continues();
            run.setText(running ? "Pause" : continues ? "Continue" : "Run");
            icon.setIconCode(running ? Feather.PAUSE : Feather.PLAY);
        };
        Stream.of(simulation.state(), simulation.stop(), runner.stale())
                .forEach(value -> value.addListener((property, before, now) -> relabel.run()));
        relabel.run();
        return run;
    }

    /** A button that is off while there is no session. */
    private Button sessionButton(Ikon icon, String title) {
        Button button = button(icon, title);
        button.disableProperty().bind(simulation.state().isEqualTo(Simulation.State.NONE));
        return button;
    }

    private Button button(Ikon icon, String title) {
        MenuCommand command = commands.named(title);
        Button button = Controls.tool(icon, title + " (" + command.keysText() + ")", command.action());
        button.setId(title.toLowerCase(Locale.ROOT).replace(' ', '-'));
        button.setFocusTraversable(false);
        return button;
    }
}
