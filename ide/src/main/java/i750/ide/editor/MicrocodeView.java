package i750.ide.editor;

import atlantafx.base.theme.Tweaks;
import i750.common.text.Span;
import i750.debugger.session.CallFrame;
import i750.editor.Editor;
import i750.editor.Language;
import i750.editor.MicrocodeRow;
import i750.editor.Token;
import i750.ide.files.Document;
import i750.ide.model.Simulation;
import i750.ide.model.Workbench;
import i750.ide.ui.Controls;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The words that the source in front is made into. The line under the pointer, or else the one that runs next or has the
 * caret, lights its words, and a word under the pointer marks its lines. In a session, the word that runs next has a mark.
 */
public final class MicrocodeView extends StackPane {
    public static final String ID = "compiled";

    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");
    private static final PseudoClass PRESENT = PseudoClass.getPseudoClass("present");
    private static final int ROWS_ABOVE = 3;

    private final Workbench workbench;
    private final Editors editors;
    private final ObservableList<MicrocodeRow> rows = FXCollections.observableArrayList();
    private final ListView<MicrocodeRow> list = Controls.styled(new ListView<>(rows), Tweaks.EDGE_TO_EDGE, "words");
    private final IntegerProperty litLine = new SimpleIntegerProperty();
    private final IntegerProperty presentRow = new SimpleIntegerProperty(-1);
    private Optional<Path> file = Optional.empty();

    public MicrocodeView(Workbench workbench, Editors editors, LiveAnalysis analysis) {
        this.workbench = workbench;
        this.editors = editors;
        setId(ID);
        setMinSize(0, 0);
        list.setCellFactory(unused -> new RowCell());
        list.setPlaceholder(Controls.hint("Open C or microcode that builds, to see the words that it becomes."));
        list.setOnMouseExited(event -> workbench.marks().clear());
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER && !list.getSelectionModel().isEmpty()) {
                open(list.getSelectionModel().getSelectedItem());
            }
        });
        getChildren().add(list);
        FrontFollower.follow(
                this,
                editors,
                analysis,
                front -> analysis.ask(services -> services.microcode(front), found -> show(front, found)),
                this::lightCaret);
        editors.pointedLine().addListener((property, before, now) -> {
            if (now.intValue() > 0) {
                light(now.intValue());
            } else {
                lightCaret();
            }
        });
        workbench.simulation().position().addListener((property, before, now) -> followRun());
    }

    /** While the source does not build, or is being packed, its last words stay, faded. */
    private void show(Path front, List<MicrocodeRow> found) {
        boolean waits = found.isEmpty() && file.equals(Optional.of(front));
        list.setOpacity(waits && !rows.isEmpty() ? 0.5 : 1);
        file = Optional.of(front);
        if (!waits && !found.equals(rows)) {
            presentRow.set(-1);
            rows.setAll(found);
        }
        lightCaret();
        followRun();
    }

    /** Overlays and programs share addresses, so the word must also work for the line that runs. */
    private void followRun() {
        Simulation simulation = workbench.simulation();
        Optional<CallFrame> frame = simulation
                .position()
                .get()
                .filter(position -> !simulation.isRunning() || simulation.isSlowMotion())
                .map(position -> position.frames().get(0));
        int line = frame.map(CallFrame::line)
                .filter(next -> file.map(Path::toString).equals(Optional.of(next.file())))
                .map(Span::line)
                .orElse(0);
        int address = frame.map(CallFrame::address).orElse(-1);
        presentRow.set(IntStream.range(0, rows.size())
                .filter(at -> rows.get(at).addresses().contains(address)
                        && rows.get(at).lines().contains(line))
                .findFirst()
                .orElse(-1));
        if (presentRow.get() >= 0) {
            litLine.set(line);
            scrollTo(presentRow.get());
        }
    }

    private void lightCaret() {
        source().map(Document::line).ifPresent(line -> {
            if (presentRow.get() >= 0 && rows.get(presentRow.get()).lines().contains(line)) {
                litLine.set(line);
            } else {
                light(line);
            }
        });
    }

    private void light(int line) {
        litLine.set(source().isPresent() ? line : 0);
        scrollTo(IntStream.range(0, rows.size())
                .filter(at -> rows.get(at).lines().contains(litLine.get()))
                .toArray());
    }

    /** Scrolls to the first of some rows, unless one of them is in sight. */
    private void scrollTo(int... wanted) {
        if (wanted.length > 0
                && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                && flow.getFirstVisibleCell() != null
                && IntStream.of(wanted)
                        .noneMatch(at -> at >= flow.getFirstVisibleCell().getIndex()
                                && at < flow.getLastVisibleCell().getIndex())) {
            list.scrollTo(Math.max(0, wanted[0] - ROWS_ABOVE));
        }
    }

    private Optional<Document> source() {
        return editors.active().get().filter(document -> file.equals(Optional.of(document.path())));
    }

    private List<Span> lines(MicrocodeRow row) {
        return source().stream()
                .flatMap(document -> row.lines().stream()
                        .filter(line -> line <= document.lineCount())
                        .map(line -> {
                            String text = document.area().getText(line - 1);
                            return new Span(
                                    document.path().toString(),
                                    line,
                                    text.length() - text.stripLeading().length() + 1,
                                    text.length() + 1,
                                    text);
                        }))
                .toList();
    }

    private void open(MicrocodeRow row) {
        lines(row).stream().findFirst().ifPresent(workbench::show);
    }

    private static Node coloured(String text) {
        HBox line = new HBox();
        // Rounding each token's width would put the comments out of line.
        line.setSnapToPixel(false);
        int done = 0;
        for (Token token : Editor.highlight(Language.MICROCODE, text)) {
            line.getChildren()
                    .add(Controls.styled(
                            new Text(text.substring(done, token.end())),
                            "text",
                            SyntaxColouring.styleOf(token.kind())));
            done = token.end();
        }
        return Controls.styled(line, "code-area");
    }

    private final class RowCell extends ListCell<MicrocodeRow> {
        private final InvalidationListener relight = changed -> relight();

        RowCell() {
            litLine.addListener(new WeakInvalidationListener(relight));
            presentRow.addListener(new WeakInvalidationListener(relight));
            setOnMouseEntered(event -> workbench.marks().setAll(isEmpty() ? List.of() : lines(getItem())));
            setOnMouseClicked(event -> Optional.ofNullable(getItem()).ifPresent(MicrocodeView.this::open));
        }

        @Override
        protected void updateItem(@Nullable MicrocodeRow row, boolean empty) {
            super.updateItem(row, empty);
            setGraphic(empty || row == null ? null : coloured(row.text()));
            relight();
        }

        private void relight() {
            int line = litLine.get();
            pseudoClassStateChanged(PRESENT, presentRow.get() == getIndex() && !isEmpty());
            pseudoClassStateChanged(
                    LIT, !isEmpty() && getItem() != null && getItem().lines().contains(line));
        }
    }
}
