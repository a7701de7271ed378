package i750.ide.reverse;

import i750.common.text.Span;
import i750.debugger.session.CallFrame;
import i750.debugger.trace.Profile;
import i750.ide.editor.Editors;
import i750.ide.editor.FrontFollower;
import i750.ide.editor.LiveAnalysis;
import i750.ide.model.Workbench;
import i750.ide.model.Worker;
import i750.ide.ui.Controls;
import i750.toolchain.flow.Routine;
import java.io.File;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.transform.Scale;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The flow graph of the routine at the caret, or of the one that runs, with what it reads and writes and who calls it. */
public final class FlowView extends BorderPane {
    private static final double SMALLEST = 0.3;
    private static final double ZOOM_STEP = 1.25;

    private final Workbench workbench;
    private final Editors editors;

    private final Worker worker;
    private final ComboBox<String> choice = new ComboBox<>();
    private final GridPane facts = Controls.styled(new GridPane(), "bar", "facts");
    private final ScrollPane scroll = new ScrollPane();
    private final Scale scale = new Scale(1, 1);
    private final Label absence = Controls.hint("Open microcode that builds, to see its routines.");

    private List<Routine> routines = List.of();
    private @Nullable Routine shown;
    private @Nullable FlowDrawing drawing;
    private Predicate<Routine.Word> wanted = word -> false;

    public FlowView(Workbench workbench, Editors editors, LiveAnalysis analysis, Worker worker) {
        this.workbench = workbench;
        this.editors = editors;

        this.worker = worker;
        setId("flow");
        choice.setId("flow-routine");
        choice.setAccessibleText("Routine");
        choice.valueProperty()
                .addListener((property, before, now) -> Optional.of(
                                choice.getSelectionModel().getSelectedIndex())
                        .filter(index -> index >= 0 && index < routines.size())
                        .map(routines::get)
                        .ifPresent(this::show));
        facts.setId("flow-facts");
        scroll.setPannable(true);
        scroll.setFitToWidth(true);
        Node legend = Controls.styled(
                new HBox(Controls.label("— true", "true-text"), Controls.label("- - false", "false-text")), "row");
        setTop(new VBox(
                Controls.styled(
                        Controls.row(
                                choice,
                                choice,
                                legend,
                                Controls.tool(Feather.ZOOM_OUT, "Smaller", () -> zoom(1 / ZOOM_STEP)),
                                Controls.tool(Feather.ZOOM_IN, "Larger", () -> zoom(ZOOM_STEP))),
                        "bar"),
                facts));
        setCenter(new StackPane(scroll, absence));
        setMinSize(0, 0);
        absence.setMouseTransparent(true);
        FrontFollower.follow(
                this,
                editors,
                analysis,
                file -> analysis.ask(services -> services.routines(file), this::list),
                this::followCaret);
        workbench.simulation().position().addListener((property, before, now) -> followRun());
        workbench.profiling().profile().addListener((property, before, now) -> decorate());
    }

    private void list(List<Routine> found) {
        if (!found.equals(routines)) {
            int before = choice.getSelectionModel().getSelectedIndex();
            routines = found;
            shown = null;
            choice.getSelectionModel().clearSelection();
            choice.getItems()
                    .setAll(found.stream()
                            .map(routine -> routine.name()
                                    + (routine.overlay().isEmpty() ? "" : ", in overlay " + routine.overlay()))
                            .toList());
            choice.getSelectionModel().select(Math.max(0, Math.min(before, found.size() - 1)));
        }
        absence.setVisible(found.isEmpty());
        scroll.setVisible(!found.isEmpty());
        getTop().setVisible(!found.isEmpty());
        followCaret();
        followRun();
    }

    private void followCaret() {
        editors.active().get().ifPresent(document -> {
            String file = document.path().toString();
            int line = document.line();
            boolean runsNext = frame().map(CallFrame::line)
                    .filter(next -> next.line() == line && next.file().equals(file))
                    .isPresent();
            if (runsNext) {
                goTo(present());
                return;
            }

            // A label can stand on the line before its word.
            int code = routines.stream()
                    .flatMap(Routine::words)
                    .map(Routine.Word::source)
                    .filter(source -> source.file().equals(file) && source.line() >= line)
                    .mapToInt(Span::line)
                    .min()
                    .orElse(line);
            goTo(word -> word.source().line() == code && word.source().file().equals(file));
        });
    }

    private void followRun() {
        if (!workbench.simulation().isRunning() || workbench.simulation().isSlowMotion()) {
            goTo(present());
        }
        decorate();
    }

    private Optional<CallFrame> frame() {
        return workbench
                .simulation()
                .position()
                .get()
                .map(position -> position.frames().get(0));
    }

    private Predicate<Routine.Word> present() {
        Optional<CallFrame> frame = frame();
        return word -> frame.filter(here -> word.addresses().contains(here.address()) && isFrom(word, here.line()))
                .isPresent();
    }

    /** Overlays and programs share addresses, so a word must also be from the same file. */
    private static boolean isFrom(Routine.Word word, @Nullable Span line) {
        return line != null
                && new File(line.file()).getName().equals(new File(word.source().file()).getName());
    }

    /** Shows a word, in the routine that it begins or else, if that has it, the one on show. */
    private void goTo(Predicate<Routine.Word> word) {
        Stream.concat(Stream.ofNullable(shown), routines.stream())
                .filter(routine -> routine.words().anyMatch(word))
                .min(Comparator.comparing(routine -> routine.words().limit(1).noneMatch(word)))
                .ifPresent(routine -> {
                    wanted = word;
                    choice.getSelectionModel().select(routines.indexOf(routine));
                    scrollToWanted();
                });
    }

    private void enter(String name) {
        routines.stream()
                .filter(routine -> routine.name().equals(name))
                .findFirst()
                .ifPresent(routine ->
                        workbench.show(routine.blocks().get(0).words().get(0).source()));
    }

    private void show(Routine routine) {
        if (routine.equals(shown)) {
            return;
        }
        shown = routine;
        facts.getChildren().clear();
        fact(0, "Reads", routine.reads());
        fact(1, "Writes", routine.writes());
        fact(2, "Uses", routine.units());
        FlowPane callers = new FlowPane(8, 0);
        Set<Span> places = new HashSet<>();
        for (Routine.Call call : routine.callers().stream()
                .sorted(Comparator.comparing(call -> call.routine().startsWith("0x")))
                .filter(call -> places.add(call.source()))
                .toList()) {
            Label link = Controls.label(call.routine() + ":" + call.source().line(), "link-text");
            link.setOnMouseClicked(event -> workbench.show(call.source()));
            callers.getChildren().add(link);
        }
        facts.addRow(3, caption("Called by"), routine.callers().isEmpty() ? Controls.label("no routine") : callers);
        GridPane.setHgrow(callers, Priority.ALWAYS);
        worker.ask(() -> GraphLayout.of(routine, FlowDrawing::size), layout -> {
            if (routine.equals(shown)) {
                FlowDrawing drawn =
                        new FlowDrawing(routine, layout, word -> workbench.show(word.source()), this::enter);
                drawn.getTransforms().add(scale);
                drawing = drawn;
                StackPane paper = new StackPane(new Group(drawn));
                paper.setAlignment(Pos.TOP_CENTER);
                paper.setPadding(new Insets(10));
                scroll.setContent(paper);
                decorate();
                wanted = routine.words().anyMatch(wanted) ? wanted : word -> true;
                scrollToWanted();
            }
        });
    }

    private void fact(int row, String title, List<String> names) {
        Label text = Controls.label(names.isEmpty() ? "nothing" : String.join(", ", names));
        text.setTooltip(new Tooltip(text.getText()));
        text.setWrapText(true);
        facts.addRow(row, caption(title), text);
    }

    private static Label caption(String title) {
        Label caption = Controls.label(title, "muted");
        caption.setMinWidth(USE_PREF_SIZE);
        GridPane.setValignment(caption, VPos.TOP);
        return caption;
    }

    private void decorate() {
        if (drawing != null) {
            Map<Integer, List<Profile.Word>> counted = workbench.profiling().profile().get().stream()
                    .flatMap(profile -> profile.words().stream())
                    .collect(Collectors.groupingBy(Profile.Word::address));
            drawing.mark(present());
            drawing.count(word -> word.addresses().stream()
                    .flatMap(address -> counted.getOrDefault(address, List.of()).stream())
                    .filter(ran -> ran.site() != null
                            && isFrom(word, ran.site().span())
                            && ran.site().span().line() == word.source().line())
                    .mapToLong(Profile.Word::runs)
                    .sum());
        }
    }

    private void zoom(double factor) {
        double size = Math.max(SMALLEST, Math.min(2, scale.getX() * factor));
        scale.setX(size);
        scale.setY(size);
        scrollToWanted();
    }

    /** Scrolls only if the word is out of sight. */
    private void scrollToWanted() {
        FlowDrawing drawn = drawing;
        if (drawn == null || getScene() == null) {
            return;
        }
        scroll.applyCss();
        scroll.layout();
        drawn.find(wanted).map(drawn::localToScene).ifPresent(place -> {
            if (!scroll.localToScene(scroll.getLayoutBounds()).contains(place)) {
                Bounds within = scroll.getContent().sceneToLocal(place);
                Bounds whole = scroll.getContent().getLayoutBounds();
                Bounds sight = scroll.getViewportBounds();
                scroll.setHvalue(share(
                        within.getMinX() + Math.min(within.getWidth(), sight.getWidth()) / 2,
                        whole.getWidth(),
                        sight.getWidth()));
                scroll.setVvalue(share(within.getCenterY(), whole.getHeight(), sight.getHeight()));
            }
        });
    }

    private static double share(double middle, double whole, double sight) {
        return whole <= sight ? 0 : Math.max(0, Math.min(1, (middle - sight / 2) / (whole - sight)));
    }
}
