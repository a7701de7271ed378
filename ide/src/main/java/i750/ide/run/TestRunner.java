package i750.ide.run;

import atlantafx.base.theme.Styles;
import i750.common.text.InputException;
import i750.host.script.Environment;
import i750.host.script.Script;
import i750.ide.files.Documents;
import i750.ide.model.Failures;
import i750.ide.model.Workbench;
import i750.ide.model.Worker;
import i750.ide.ui.Controls;
import i750.simulator.board.Board;
import i750.toolchain.build.Sources;
import i750.toolchain.run.Outcome;
import i750.toolchain.run.ScriptTools;
import i750.toolchain.run.Scripts;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Runs every case of the folder's scripts from the editor's texts, and lists how each ended. */
public final class TestRunner implements AutoCloseable {
    /** A case looks this often at whether it is still wanted. */
    private static final long SLICE_CYCLES = 1_000_000;

    private final Workbench workbench;
    private final Documents documents;
    private final SessionRunner runner;
    private final Supplier<Optional<Path>> folder;
    private final Worker worker;
    private final ObservableList<Outcome> outcomes = FXCollections.observableArrayList();
    private final StringProperty summary = new SimpleStringProperty("");
    private final BooleanProperty running = new SimpleBooleanProperty();

    /** Goes up at each cancellation, so that work from an earlier round knows that it is not wanted. */
    private final AtomicInteger round = new AtomicInteger();

    public TestRunner(Workbench workbench, Documents documents, SessionRunner runner, Supplier<Optional<Path>> folder) {
        this.workbench = workbench;
        this.documents = documents;
        this.runner = runner;
        this.folder = folder;
        worker = new Worker("tests", workbench::say);
    }

    public Node view() {
        ListView<Outcome> list = Controls.list(
                outcomes,
                this::row,
                outcome -> workbench.show(
                        outcome.passed()
                                ? outcome.span()
                                : outcome.failures().get(0).span()));
        list.setPlaceholder(Controls.hint("Each case of each script in the folder is a test."));
        Button run = new Button();
        run.textProperty().bind(running.map(busy -> busy ? "Stop" : "Run all"));
        run.setOnAction(event -> {
            if (running.get()) {
                cancel();
            } else {
                runAll();
            }
        });
        Button debug =
                Controls.button("Debug", () -> debug(list.getSelectionModel().getSelectedItem()));
        debug.disableProperty()
                .bind(list.getSelectionModel().selectedItemProperty().isNull());

        Label total = Controls.label("");
        total.textProperty().bind(summary);
        BorderPane view = new BorderPane(list);
        view.setTop(Controls.styled(new HBox(run, debug, total), "bar"));
        view.setId("tests");
        return view;
    }

    public void runAll() {
        folder.get().ifPresent(root -> {
            clear();
            workbench.reveal("tests");
            int mine = round.get();
            Sources sources = Sources.withBuffers(documents.texts());
            running.set(true);
            summarise("Running: ");
            worker.run(
                    () -> run(root, sources, mine),
                    () -> finish(mine, () -> summarise("")),
                    failure -> finish(mine, () -> summary.set(Failures.describe(failure))));
        });
    }

    public void clear() {
        cancel();
        outcomes.clear();
        summary.set("");
    }

    @Override
    public void close() {
        cancel();
        worker.close();
    }

    private void debug(Outcome chosen) {
        runner.launch(new RunTarget(
                Path.of(chosen.script()), Optional.of(chosen.name()).filter(name -> !name.isEmpty())));
    }

    private void cancel() {
        round.incrementAndGet();
        running.set(false);
        summarise("Stopped: ");
    }

    private void finish(int mine, Runnable say) {
        if (round.get() == mine) {
            running.set(false);
            say.run();
        }
    }

    private void run(Path root, Sources sources, int mine) {
        Environment environment = new Environment(
                new ScriptTools(warning -> {}, sources),
                Board::new,
                SavedFiles.folderFor(root, workbench.settings()),
                Environment.DEFAULT_MAX_CYCLES,
                warning -> {},
                line -> {});
        List<Script> scripts = new ArrayList<>();
        // All are planned before any runs, so that none can save over what another reads or saves.
        for (Path file : Scripts.find(root)) {
            try {
                Script script = Scripts.read(file, sources);
                environment.plan(script, script.cases());
                scripts.add(script);
            } catch (InputException e) {
                add(mine, Outcome.unreadable(file, e));
            }
        }
        scripts.forEach(script -> run(script, environment, mine));
    }

    private void run(Script script, Environment environment, int mine) {
        for (Script.Case chosen : script.cases()) {
            if (round.get() == mine) {
                add(mine, Scripts.run(script, chosen, environment, run -> {
                    while (!run.isFinished() && round.get() == mine) {
                        run.advance(run.board().clock.now + SLICE_CYCLES, Long.MAX_VALUE);
                    }
                }));
            }
        }
    }

    /** Failures go to the top. */
    private void add(int mine, Outcome outcome) {
        Platform.runLater(() -> {
            if (round.get() == mine) {
                outcomes.add(outcome.passed() ? outcomes.size() : failed(), outcome);
                summarise("Running: ");
            }
        });
    }

    private int failed() {
        return (int) outcomes.stream().takeWhile(outcome -> !outcome.passed()).count();
    }

    private void summarise(String state) {
        summary.set(state + (outcomes.size() - failed()) + " passed, " + failed() + " failed");
    }

    private Node row(Outcome outcome) {
        String script = new File(outcome.script()).getName();
        Label name = Controls.label((outcome.name().isEmpty() ? script : outcome.name())
                + (outcome.passed() ? "" : ": " + outcome.failures().get(0).message()));
        if (!outcome.passed()) {
            name.setTooltip(Controls.styled(new Tooltip(outcome.report().strip()), "mono"));
        }
        FontIcon icon = outcome.passed()
                ? Controls.styled(new FontIcon(Feather.CHECK), Styles.SUCCESS)
                : Controls.styled(new FontIcon(Feather.X), Styles.DANGER);
        return Controls.row(
                name,
                icon,
                name,
                Controls.label(String.format(Locale.ROOT, "%,d cycles, %s", outcome.cycles(), script), "muted"));
    }
}
