package i750.ide.editor;

import i750.ide.files.Document;
import i750.ide.ui.Controls;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.scene.control.IndexRange;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Find and replace in one document. */
final class FindBar extends VBox {
    private final Document document;
    private final SyntaxColouring colouring;
    private final TextField wanted = Controls.field("find-text", "Find");
    private final TextField replacement = Controls.field("replace-text", "Replace with");
    private final SearchOptions options = new SearchOptions(this::refind);
    private final Label count = Controls.label("", "muted", "count");
    private final HBox replacing;

    FindBar(Document document, SyntaxColouring colouring) {
        this.document = document;
        this.colouring = colouring;
        replacing = Controls.row(
                replacement,
                replacement,
                Controls.button("Replace", this::replaceOne),
                Controls.button("Replace all", this::replaceAll));
        getChildren()
                .addAll(
                        Controls.row(
                                wanted,
                                wanted,
                                options,
                                count,
                                Controls.tool(Feather.ARROW_UP, "Previous (Shift+F3)", () -> next(false)),
                                Controls.tool(Feather.ARROW_DOWN, "Next (F3)", () -> next(true)),
                                Controls.tool(Feather.X, "Close (Escape)", this::hide)),
                        replacing);
        getStyleClass().add("find-bar");

        Controls.show(this, false);
        wanted.textProperty().addListener((property, before, now) -> refind());
        wanted.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                next(!event.isShiftDown());
            }
        });
        replacement.setOnAction(event -> replaceOne());
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                hide();
                event.consume();
            }
        });
    }

    void open(boolean replace) {
        Controls.show(this, true);
        Controls.show(replacing, replace && document.area().isEditable());
        String selected = document.area().getSelectedText();
        if (!selected.isEmpty() && !selected.contains("\n") && !options.isRegex()) {
            wanted.setText(selected);
        }
        refind();
        wanted.requestFocus();
        wanted.selectAll();
    }

    void hide() {
        Controls.show(this, false);
        colouring.search(Optional.empty());
        document.area().requestFocus();
    }

    void next(boolean forwards) {
        IndexRange selection = document.area().getSelection();
        select(forwards ? selection.getEnd() : selection.getStart(), forwards);
    }

    private void refind() {
        colouring.search(pattern());
        select(document.area().getSelection().getStart(), true);
    }

    private void select(int from, boolean forwards) {
        List<LimitedSearch.Match> matches = matches();
        if (matches.isEmpty()) {
            return;
        }
        int later = (int) matches.stream().filter(match -> match.start() < from).count();
        int index = Math.floorMod(forwards ? later : later - 1, matches.size());
        document.area()
                .selectRange(matches.get(index).start(), matches.get(index).end());
        document.area().requestFollowCaret();
        count.setText((index + 1) + " of " + matches.size());
    }

    private void replaceOne() {
        IndexRange selection = document.area().getSelection();
        matches().stream()
                .filter(match -> match.start() == selection.getStart() && match.end() == selection.getEnd())
                .findFirst()
                .ifPresent(match -> document.area().replaceSelection(match.replacement()));
        next(true);
    }

    private void replaceAll() {
        List<LimitedSearch.Match> matches = matches();
        String text = document.text();
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (LimitedSearch.Match match : matches) {
            result.append(text, done, match.start()).append(match.replacement());
            done = match.end();
        }
        document.replace(result.append(text, done, text.length()).toString());
        if (!matches.isEmpty()) {
            count.setText(matches.size() + " replaced");
        }
    }

    /** The matches. If there are none, the count says why. */
    private List<LimitedSearch.Match> matches() {
        Optional<Pattern> pattern = pattern();
        Optional<List<LimitedSearch.Match>> found = pattern.flatMap(
                it -> LimitedSearch.find(it, document.text(), Integer.MAX_VALUE, replacement.getText()));
        count.setText(
                wanted.getText().isEmpty()
                        ? ""
                        : pattern.isEmpty() ? "Bad pattern" : found.isEmpty() ? "Too slow" : "No results");
        return found.orElse(List.of());
    }

    private Optional<Pattern> pattern() {
        return options.pattern(wanted.getText());
    }
}
