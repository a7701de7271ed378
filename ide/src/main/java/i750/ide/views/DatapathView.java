package i750.ide.views;

import i750.debugger.session.CodeLine;
import i750.debugger.session.Debugger;
import i750.debugger.session.ExplainedStep;
import i750.debugger.session.Status;
import i750.debugger.session.Variable;
import i750.debugger.trace.Cells;
import i750.ide.model.Wording;
import i750.ide.model.Workbench;
import i750.ide.ui.Controls;
import i750.ide.views.datapath.Datapath;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Group;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.transform.Scale;

/** The datapath with the word that runs next, or the one that has just run. */
final class DatapathView extends SessionView {
    private static final String NEXT = "Next word";
    private static final String LAST = "Last word";
    private static final double MARGIN = 6;

    /** Any smaller, and the text cannot be read: the view scrolls instead. */
    private static final double SMALLEST = 0.75;

    private final Datapath datapath = new Datapath(workbench.marks()::setAll);
    private final ObjectProperty<String> which = new SimpleObjectProperty<>(NEXT);
    private final ComboBox<Zoom> zoom = Zoom.choice("datapath-zoom", 0.75, 1, 1.25, 1.5, 2);
    private final Label caption = Controls.label("", "muted");
    private final Scale scale = new Scale(1, 1);
    private final ScrollPane scroll = new ScrollPane();

    DatapathView(Workbench workbench) {
        super(workbench);
        datapath.getTransforms().add(scale);
        StackPane paper = new StackPane(new Group(datapath));
        paper.setAlignment(Pos.TOP_CENTER);
        paper.setPadding(new Insets(MARGIN));
        scroll.setContent(paper);
        scroll.setFitToWidth(true);
        scroll.layoutBoundsProperty().addListener((unused, before, now) -> fit());
        scroll.addEventHandler(KeyEvent.KEY_TYPED, key -> Zoom.type(key, zoom, scale.getX()));
        zoom.valueProperty().addListener((unused, before, now) -> fit());
        which.addListener((unused, before, now) -> refresh());
        caption.setId("datapath-caption");
        body.setTop(Widgets.bar(Widgets.segments(which, List.of(NEXT, LAST)), zoom, caption));
        body.setCenter(scroll);
    }

    @Override
    Function<Debugger, Runnable> look() {
        boolean ahead = which.get().equals(NEXT);
        return debugger -> {
            Status status = debugger.status();
            Optional<ExplainedStep> next = ahead ? debugger.nextStep().filter(DatapathView::ranWord) : Optional.empty();
            // Between a script's commands no word is next. After a run, the last one is what there is to see.
            Optional<ExplainedStep> step = next.or(() -> debugger.lastStep().filter(DatapathView::ranWord));
            List<Variable> registers = debugger.registers().stream()
                    .filter(group -> Cells.isProcessors(group.title()))
                    .flatMap(group -> group.variables().stream())
                    .toList();
            CodeLine waiting = debugger.disassemble(status.pc(), 1).get(0);
            String text = step.map(
                            shown -> "Cycle " + Wording.count(shown.moment().cycle())
                                    + (next.isPresent() ? ": this word runs next" : ": this word has just run"))
                    .orElse("Cycle " + Wording.count(status.now().cycle()) + ": "
                            + (status.now().inMicrocode() ? "no word has run" : "the processor waits for the host"));
            return () -> {
                caption.setText(text);
                datapath.show(registers, step.orElse(null), status.format(), waiting);
            };
        };
    }

    @Override
    void forget() {
        workbench.marks().clear();
    }

    private static boolean ranWord(ExplainedStep step) {
        return step.effects().execution() != null;
    }

    private void fit() {
        double room = Math.min(
                (scroll.getWidth() - 2 * MARGIN - 6) / Datapath.WIDTH,
                (scroll.getHeight() - 2 * MARGIN - 6) / Datapath.HEIGHT);
        double factor = zoom.getValue().equals(Zoom.FIT)
                ? Math.max(SMALLEST, room)
                : zoom.getValue().factor();
        scale.setX(factor);
        scale.setY(factor);
    }
}
