package i750.ide.editor;

import i750.editor.Completion;
import i750.editor.Markdown;
import i750.ide.files.Document;
import i750.ide.model.Wording;
import i750.ide.ui.Controls;
import i750.ide.ui.Overlay;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.event.Event;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.fxmisc.richtext.CodeArea;

/** The list of completions under the caret. It follows the typing of a name. */
final class Completer {
    private static final int MOST_ROWS = 8;

    private final Document document;
    private final LiveAnalysis analysis;
    private final Overlay overlay;
    private final ObservableList<Completion> offers = FXCollections.observableArrayList();
    private final ListView<Completion> list = Controls.list(offers, Completer::row, this::accept);
    private final Label note = Controls.label("", "muted", "note");
    private final VBox card = Controls.styled(new VBox(list, note), "floating-card", "completions");

    /** The document's version that the offers are for. */
    private int version;

    private int requests;
    private boolean asking;
    private boolean askAgain;
    /** Enter takes a completion only once the arrow keys have chosen it: a name may be whole, and not yet defined. */
    private boolean steered;

    Completer(Document document, LiveAnalysis analysis, Overlay overlay) {
        this.document = document;
        this.analysis = analysis;
        this.overlay = overlay;
        card.setId("completions");
        list.setFocusTraversable(false);
        list.addEventFilter(MouseEvent.MOUSE_PRESSED, Event::consume);
        note.setWrapText(true);
        list.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            note.setText(now == null ? "" : Wording.oneLine(Markdown.plain(now.documentation())));
        });
        CodeArea area = document.area();
        area.addEventFilter(KeyEvent.KEY_TYPED, this::typed);
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> hide());
        area.addEventFilter(ScrollEvent.SCROLL, event -> hide());
        area.focusedProperty().addListener((property, before, now) -> hide());
    }

    /** Asks for completions at the caret. Only one question is out at a time, however fast the typing. */
    void open() {
        if (document.language().isEmpty() || !document.area().isEditable()) {
            return;
        }
        askAgain = asking;
        if (asking) {
            return;
        }
        asking = true;
        int request = ++requests;
        int asked = document.version().get();
        Path file = document.path();
        int line = document.line();
        int column = document.column();
        analysis.ask(services -> services.complete(file, line, column), found -> {
            asking = false;
            if (askAgain) {
                open();
            } else if (request == requests && asked == document.version().get()) {
                version = asked;
                show(found);
            }
        });
    }

    void press(KeyEvent event) {
        KeyCode key = event.getCode();
        boolean showing = card.getParent() != null;
        Completion chosen = list.getSelectionModel().getSelectedItem();
        if (showing && Controls.steer(list, event)) {
            steered = true;
            return;
        }
        if (showing && chosen != null && (key == KeyCode.TAB || (key == KeyCode.ENTER && steered))) {
            accept(chosen);
            event.consume();
        } else if (showing && key == KeyCode.BACK_SPACE) {
            Platform.runLater(() -> {
                if (typedOf(offers.get(0)).isEmpty()) {
                    hide();
                } else {
                    open();
                }
            });
        } else if (key.isNavigationKey()
                || key.isFunctionKey()
                || key.isWhitespaceKey()
                || key == KeyCode.ESCAPE
                || event.isShortcutDown()) {
            hide();
        }
    }

    private String typedOf(Completion offer) {
        int caret = document.area().getCaretPosition();
        return document.area().getText(Math.min(caret, start(offer)), caret);
    }

    private int start(Completion offer) {
        return document.offset(offer.replaces().line(), offer.replaces().column());
    }

    private void typed(KeyEvent event) {
        String typed = event.getCharacter();
        if (typed.length() != 1 || Character.isISOControl(typed.charAt(0)) || event.isShortcutDown()) {
            return;
        }
        char c = typed.charAt(0);
        if (Character.isLetter(c)
                || "._@".indexOf(c) >= 0
                || (Character.isDigit(c) && (card.getParent() != null || asking))) {
            int request = requests;
            Platform.runLater(() -> {
                if (request == requests || asking) {
                    open();
                }
            });
        } else {
            hide();
        }
    }

    private void show(List<Completion> found) {
        if (found.isEmpty()) {
            hide();
            return;
        }
        offers.setAll(found);
        steered = false;
        list.getSelectionModel().selectFirst();
        list.scrollTo(0);
        Controls.fitHeight(list, MOST_ROWS);
        Controls.show(
                note, found.stream().anyMatch(offer -> !offer.documentation().isBlank()));
        Viewport.bounds(document.area(), start(found.get(0))).ifPresent(anchor -> overlay.showCard(card, anchor));
    }

    private void accept(Completion offer) {
        int caret = document.area().getCaretPosition();
        int end = version == document.version().get()
                ? document.offset(offer.replaces().line(), offer.replaces().endColumn())
                : caret;
        hide();
        document.area().replaceText(Math.min(caret, start(offer)), Math.max(caret, end), offer.text());
        document.area().requestFocus();
    }

    private void hide() {
        requests++;
        askAgain = false;
        overlay.hideCard(card);
    }

    private static Node row(Completion offer) {
        Label detail = Controls.label(offer.detail(), "muted");
        detail.setAlignment(Pos.CENTER_RIGHT);
        return Controls.row(
                detail,
                Controls.styled(new Text(offer.text()), "mono", "offer", SyntaxColouring.styleOf(offer.kind())),
                detail);
    }
}
