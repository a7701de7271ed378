package i750.ide.editor;

import i750.ide.files.Document;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.scene.Node;

/** Tells a view when to ask again about the source in front, and when the caret has come to another line. */
public final class FrontFollower {
    private final Node view;
    private final Editors editors;
    private final Consumer<Path> ask;
    private boolean outdated = true;

    private FrontFollower(Node view, Editors editors, Consumer<Path> ask) {
        this.view = view;
        this.editors = editors;
        this.ask = ask;
    }

    /** {@code ask} is called only while {@code view}'s tab is in front. With a script in front, the last source stays. */
    public static void follow(
            Node view, Editors editors, LiveAnalysis analysis, Consumer<Path> ask, Runnable caretMoved) {
        new FrontFollower(view, editors, ask).listen(analysis, caretMoved);
    }

    private void listen(LiveAnalysis analysis, Runnable caretMoved) {
        // In the middle of an edit, the caret is not yet where it will stay.
        ChangeListener<Integer> moved = (property, before, now) -> Platform.runLater(caretMoved);
        analysis.onAnalysed(this::outdate);
        editors.active().addListener((property, before, now) -> {
            before.ifPresent(
                    document -> document.area().currentParagraphProperty().removeListener(moved));
            now.ifPresent(document -> document.area().currentParagraphProperty().addListener(moved));
            outdate();
        });
        editors.active()
                .get()
                .ifPresent(
                        document -> document.area().currentParagraphProperty().addListener(moved));
        view.parentProperty().flatMap(Node::visibleProperty).addListener((property, before, now) -> refresh());
    }

    private void outdate() {
        outdated = true;
        refresh();
    }

    private void refresh() {
        Optional<Path> file =
                editors.active().get().filter(Document::makesWords).map(Document::path);
        if (outdated
                && file.isPresent()
                && view.getParent() != null
                && view.getParent().isVisible()) {
            outdated = false;
            ask.accept(file.get());
        }
    }
}
