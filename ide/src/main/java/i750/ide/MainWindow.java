package i750.ide;

import i750.common.text.Span;
import i750.ide.editor.EditorActions;
import i750.ide.editor.Editors;
import i750.ide.editor.FindInFiles;
import i750.ide.editor.LiveAnalysis;
import i750.ide.editor.MicrocodeView;
import i750.ide.editor.ProblemsView;
import i750.ide.files.Documents;
import i750.ide.help.HelpView;
import i750.ide.layout.Panes;
import i750.ide.model.Settings;
import i750.ide.model.View;
import i750.ide.model.Workbench;
import i750.ide.model.Worker;
import i750.ide.reverse.FlowView;
import i750.ide.reverse.NoteEditor;
import i750.ide.run.OutputLog;
import i750.ide.run.ProgramWriter;
import i750.ide.run.RunFollower;
import i750.ide.run.SessionRunner;
import i750.ide.run.Speed;
import i750.ide.run.TestRunner;
import i750.ide.ui.Appearance;
import i750.ide.ui.Banner;
import i750.ide.ui.Controls;
import i750.ide.ui.Overlay;
import i750.ide.ui.WindowSize;
import i750.ide.views.Views;
import i750.toolchain.Installation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.InvalidationListener;
import javafx.geometry.Dimension2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ChoiceBox;
import javafx.scene.image.Image;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import javafx.util.Duration;

/** The window. It makes the parts and wires them together. */
final class MainWindow implements AutoCloseable {
    private static final Dimension2D USUAL_SIZE = new Dimension2D(1840, 1020);
    private static final Dimension2D LEAST_SIZE = new Dimension2D(800, 480);

    final Stage stage;
    final Workbench workbench;
    final Appearance look;
    final Overlay overlay;
    final Worker worker;
    final Documents documents;
    final LiveAnalysis analysis;
    final Editors editors;
    final EditorActions actions;
    final FileOpener opening;
    final SampleCopies samples = new SampleCopies(this);
    final ProjectTree tree;
    final SessionRunner runner;
    final RunFollower follower;
    final TestRunner tests;
    final ProgramWriter building;
    final FindInFiles search;
    final HelpView help;
    final FileActions files;
    final NoteEditor annotating;
    /** Scans, disassembles and lays out graphs. */
    final Worker analyser;

    final ProjectMemory memory;
    final ChoiceBox<Speed> speed;
    final List<View> views;
    final Panes panes;
    final MenuCommands commands;

    private final BorderPane frame = new BorderPane();
    private final RunBar runBar;
    private final Timeline ticks = new Timeline(new KeyFrame(Duration.seconds(1), event -> tick()));

    private boolean closed;

    MainWindow(Stage stage, Settings settings) {
        this.stage = stage;
        workbench = new Workbench(settings);
        look = new Appearance(settings);
        overlay = new Overlay(frame);
        worker = new Worker("window", workbench::say);
        documents = new Documents(settings.folder().resolve("drafts"), overlay, this::isLocked, workbench::say);
        analysis = new LiveAnalysis(documents, settings.folder().resolve("cache"), workbench::say);
        editors = new Editors(workbench, documents, analysis, overlay);
        actions = new EditorActions(workbench, editors, documents, analysis, overlay);
        analyser = new Worker("binaries", workbench::say);
        annotating = new NoteEditor(workbench, documents, editors, overlay, analyser);
        opening = new FileOpener(this);
        tree = new ProjectTree(opening::open, opening::newFile, this::filesChanged, workbench::say);
        OutputLog output = new OutputLog(workbench, opening::open);
        runner = new SessionRunner(workbench, documents, editors, output);
        follower = new RunFollower(workbench, documents, editors, runner, frame);
        tests = new TestRunner(workbench, documents, runner, tree::folder);
        building = new ProgramWriter(workbench, documents, editors, analysis, overlay, output);
        memory = new ProjectMemory(workbench, documents, editors, worker);
        search = new FindInFiles(workbench, documents);
        help = new HelpView(workbench);
        files = new FileActions(this);
        tree.offer(files.menu(), files::delete);
        speed = Speed.chooser(workbench);
        views = views(output);
        WindowSize.remember(stage, settings, "window", USUAL_SIZE, LEAST_SIZE);
        panes = new Panes(settings, stage, overlay, tree.node(), editorPane(), views, this::setUp);
        commands = new MenuCommands(this);
        runBar = new RunBar(this, commands);

        workbench.attach(this::show, panes::reveal);
        actions.install(commands::editorMenu);
        analysis.problems().addListener((InvalidationListener) changed -> countProblems());
        frame.setTop(Controls.styled(Controls.row(runBar, commands.menuBar(), runBar), "top-bar"));
        frame.setBottom(StatusBar.of(workbench, runner, editors));
        showStartPage();
        setUpStage();
        ticks.setCycleCount(Animation.INDEFINITE);
        ticks.play();
        if (!settings.trouble().isEmpty()) {
            workbench.say(settings.trouble() + "; the defaults apply, and the file is left as it is");
        }
        documents.offerDrafts(document -> opening.open(document.path()));
    }

    void showWorkspace() {
        frame.setCenter(panes.node());
        runBar.setVisible(true);
    }

    void toggleStartPage() {
        if (frame.getCenter() instanceof StartPage && tree.folder().isPresent()) {
            focus(Panes.EDITOR);
        } else {
            showStartPage();
        }
    }

    /** Shows a view, the tree or the editor, and gives it the keyboard. */
    void focus(String id) {
        if (tree.folder().isPresent() || id.equals(HelpView.ID)) {
            showWorkspace();
            panes.focus(id);
            if (id.equals(Panes.EDITOR)) {
                editors.focus();
            }
        }
    }

    /** Closes the window, unless the user would rather keep unsaved edits. */
    void quit() {
        if (!overlay.hasDialog()) {
            memory.noteOpenFiles();
            documents.close(documents.all(), this::close);
        }
    }

    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        ticks.stop();
        saveSettings();
        memory.save();
        panes.close();
        stage.hide();
        // A closed window has lost its style sheets, and news that is still on its way would be styled without them.
        frame.setCenter(null);
        documents.close();
        analysis.close();
        tree.close();
        tests.close();
        building.close();
        search.close();
        help.close();
        analyser.finish();
        runner.close();
        workbench.close();
        worker.finish();
    }

    private List<View> views(OutputLog output) {
        List<View> all = new ArrayList<>(List.of(
                new View("problems", "Problems", View.Area.LOG, () -> ProblemsView.of(analysis, workbench)),
                new View("output", "Output", View.Area.LOG, output::view),
                new View("tests", "Tests", View.Area.LOG, tests::view)));
        all.addAll(Views.all(workbench));
        all.add(new View(FindInFiles.ID, "Search", View.Area.LOG, search::view));
        all.add(new View(
                "flow", "Flow", View.Area.MACHINE, () -> new FlowView(workbench, editors, analysis, analyser)));
        all.add(new View(
                MicrocodeView.ID,
                "Microcode",
                View.Area.MACHINE,
                () -> new MicrocodeView(workbench, editors, analysis)));
        all.add(new View(HelpView.ID, "Help", View.Area.MACHINE, help::view));

        all.sort(Comparator.comparing(View::area));
        return List.copyOf(all);
    }

    private Node editorPane() {
        Banner stale = new Banner("stale");
        runner.stale().addListener((property, before, now) -> {
            if (now) {
                stale.show(
                        "This run was built before your last edit.",
                        List.of(new Overlay.Answer("Restart", runner::restart)));
            } else {
                stale.hide();
            }
        });
        BorderPane pane = new BorderPane(editors.node());
        pane.setBottom(stale);
        pane.setMinSize(0, 0);
        return pane;
    }

    /** The installation's files are not the user's to change, unless the user has opened their folder. */
    private boolean isLocked(Path file) {
        return Installation.holds(file)
                && tree.folder().filter(file::startsWith).isEmpty();
    }

    private void filesChanged() {
        analysis.diskChanged();
        runner.retargetIfIdle();
    }

    private void countProblems() {
        int count = analysis.problems().size();
        panes.retitle("problems", count == 0 ? "Problems" : "Problems (" + count + ")");
    }

    private void show(Span place) {
        panes.reveal(Panes.EDITOR);
        editors.show(place);
    }

    private void showStartPage() {
        frame.setCenter(new StartPage(opening, samples, commands));
        runBar.setVisible(false);
    }

    private void setUp(Scene scene) {
        look.dress(scene);
        // A message stands until the user does the next thing.
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> workbench.say(""));
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (!event.getCode().isModifierKey()) {
                workbench.say("");
            }
        });
        new KeyBindings(commands.all().toList(), overlay).listenTo(scene);
    }

    private void setUpStage() {
        Scene scene = new Scene(overlay.root());
        setUp(scene);
        workbench.simulation().attach(scene);
        stage.setScene(scene);
        stage.setTitle("i750");
        stage.getIcons()
                .add(new Image(Objects.requireNonNull(MainWindow.class.getResource("icon.png"))
                        .toExternalForm()));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
    }

    /** Looks at the disk, and saves what is kept there. It runs once a second. */
    void tick() {
        documents.checkDisk();
        tree.refresh();
        runner.checkSaved();
        saveSettings();
        memory.save();
    }

    private void saveSettings() {
        workbench.settings().save(worker);
    }
}
