package i750.ide.editor;

import i750.ide.ui.Controls;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;

/** The three switches of a search, and the pattern that they make of a text. */
final class SearchOptions extends HBox {
    private final ToggleButton exactCase = option("Aa", "Match case");
    private final ToggleButton wholeWord = option("W", "Whole words");
    private final ToggleButton regex = option(".*", "Regular expression");

    SearchOptions(Runnable changed) {
        getStyleClass().add("row");
        regex.setId("find-regex");
        for (ToggleButton button : List.of(exactCase, wholeWord, regex)) {
            button.setOnAction(event -> changed.run());
            getChildren().add(button);
        }
    }

    boolean isRegex() {
        return regex.isSelected();
    }

    /** Empty for no text, and for a bad pattern. */
    Optional<Pattern> pattern(String typed) {
        String text = regex.isSelected() ? typed : Pattern.quote(typed);
        try {
            return typed.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Pattern.compile(
                            wholeWord.isSelected() ? "(?<!\\w)(?:" + text + ")(?!\\w)" : text,
                            Pattern.MULTILINE
                                    | (exactCase.isSelected() ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)));
        } catch (PatternSyntaxException e) {
            return Optional.empty();
        }
    }

    private static ToggleButton option(String text, String name) {
        ToggleButton button = Controls.styled(new ToggleButton(text), "mono", "option");
        button.setTooltip(new Tooltip(name));
        button.setAccessibleText(name);
        return button;
    }
}
