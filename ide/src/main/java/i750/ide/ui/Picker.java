package i750.ide.ui;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** A field over a list. Each word typed must occur in a row for it to stay. */
final class Picker extends VBox {
    private static final int MOST_ROWS = 12;

    private final TextField field = new TextField();

    Picker(String prompt, List<Overlay.Choice> choices, Consumer<Overlay.Choice> chosen) {
        ObservableList<Overlay.Choice> shown = FXCollections.observableArrayList(choices);
        ListView<Overlay.Choice> list = Controls.list(shown, Picker::row, chosen);
        list.setFocusTraversable(false);
        list.setPlaceholder(Controls.hint("Nothing matches."));
        Controls.fitHeight(list, MOST_ROWS);
        list.getSelectionModel().selectFirst();
        field.textProperty().addListener((property, before, now) -> {
            String wanted = now.toLowerCase(Locale.ROOT).strip();
            shown.setAll(choices.stream()
                    .filter(choice -> matches(choice, wanted))
                    .sorted(Comparator.comparing(
                            choice -> !choice.title().toLowerCase(Locale.ROOT).startsWith(wanted)))
                    .toList());
            Controls.fitHeight(list, MOST_ROWS);
            list.scrollTo(0);
            list.getSelectionModel().selectFirst();
        });
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> Controls.steer(list, event));
        field.setOnAction(event ->
                Optional.ofNullable(list.getSelectionModel().getSelectedItem()).ifPresent(chosen));
        field.setAccessibleText(prompt);
        getChildren().addAll(Controls.label(prompt, "muted"), field, list);
        getStyleClass().addAll("floating-card", "picker");
    }

    Node field() {
        return field;
    }

    private static Node row(Overlay.Choice choice) {
        Label title = Controls.label(choice.title());
        return Controls.row(title, title, Controls.label(choice.detail(), "muted"));
    }

    private static boolean matches(Overlay.Choice choice, String wanted) {
        String text = (choice.title() + " " + choice.detail()).toLowerCase(Locale.ROOT);
        return Arrays.stream(wanted.split("\\s+", -1)).allMatch(text::contains);
    }
}
