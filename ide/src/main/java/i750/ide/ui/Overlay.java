package i750.ide.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Lies over the window's content, and holds its dialogs and floating cards. */
public final class Overlay {
    /** A button of a dialog. */
    public record Answer(String title, Runnable action) {}

    /** A row to pick. */
    public record Choice(String title, String detail, Runnable action) {}

    private static final double MARGIN = 4;
    private static final PseudoClass ANCHORED = PseudoClass.getPseudoClass("anchored");

    private final StackPane root;
    private final Pane cards = new Pane();
    private final StackPane shade = Controls.styled(new StackPane(), "shade");
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private @Nullable Node focusBefore;

    public Overlay(Node content) {
        cards.setPickOnBounds(false);
        shade.setId("dialog");
        shade.setVisible(false);
        shade.addEventFilter(KeyEvent.KEY_PRESSED, this::navigate);
        root = new StackPane(content, cards, shade);
    }

    public Parent root() {
        return root;
    }

    public boolean hasDialog() {
        return shade.isVisible();
    }

    /** Shows a card below {@code anchor}, which is in the scene's coordinates, or above it if there is no room. */
    public void showCard(Region card, Bounds anchor) {
        if (card.getParent() == null) {
            card.setManaged(false);
            cards.getChildren().add(card);
        }
        card.applyCss();
        double width = Math.min(card.prefWidth(-1), Math.min(card.maxWidth(-1), root.getWidth() - 2 * MARGIN));
        double height = card.prefHeight(width);
        Point2D corner = beside(anchor, width, height);
        card.resizeRelocate(corner.getX(), corner.getY(), Math.ceil(width), Math.ceil(height));
    }

    public void hideCard(Region card) {
        cards.getChildren().remove(card);
    }

    /** Asks a question. The first answer, which must lose nothing, has the focus. Escape or Cancel leaves it unanswered. */
    public void ask(String title, String text, Answer... answers) {
        List<Button> buttons = Stream.of(answers).map(this::button).toList();
        Label body = Controls.label(text);
        body.setWrapText(true);
        buttons.get(0).getStyleClass().add(Styles.ACCENT);
        open(dialog(title, List.of(body), buttons, cancel()), buttons.get(0));
    }

    /** Asks before something is lost. Cancel has the focus, so that a key typed in haste loses nothing. */
    public void confirm(String title, String text, List<Node> details, Answer... answers) {
        Label body = Controls.label(text);
        body.setWrapText(true);
        Button cancel = Controls.styled(cancel(), Styles.ACCENT);
        Region dialog = dialog(
                title,
                Stream.concat(Stream.of(body), details.stream()).toList(),
                Stream.of(answers).map(this::button).toList(),
                cancel);
        open(details.isEmpty() ? dialog : Controls.styled(dialog, "wide"), cancel);
    }

    /** Asks for one text for each of {@code labels}. */
    public void prompt(String title, List<String> labels, List<String> values, Consumer<List<String>> then) {
        List<TextField> fields = values.stream().map(TextField::new).toList();
        Button accept = button(new Answer(
                "OK",
                () -> then.accept(
                        fields.stream().map(field -> field.getText().strip()).toList())));
        List<Node> body = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            Label label = Controls.label(labels.get(i), "muted");
            label.setLabelFor(fields.get(i));
            body.add(new VBox(3, label, fields.get(i)));
            fields.get(i).setOnAction(event -> accept.fire());
        }
        open(dialog(title, body, List.of(Controls.styled(accept, Styles.ACCENT)), cancel()), fields.get(0));
    }

    /** Offers a list that typing narrows. */
    public void pick(String prompt, List<Choice> choices) {
        Picker picker = new Picker(prompt, choices, choice -> answer(choice.action()));
        open(picker, picker.field());
    }

    /** The same, just below {@code anchor}, which is in the scene's coordinates, or above it if there is no room. */
    public void pick(String prompt, List<Choice> choices, Bounds anchor) {
        Picker picker = new Picker(prompt, choices, choice -> answer(choice.action()));
        picker.getStyleClass().add(ANCHORED.getPseudoClassName());
        picker.layoutBoundsProperty().addListener((property, before, size) -> {
            Point2D corner = beside(anchor, size.getWidth(), size.getHeight());
            picker.setTranslateX(corner.getX());
            picker.setTranslateY(corner.getY());
        });
        open(picker, picker.field());
    }

    /** Says something that needs no answer. */
    public void tell(String title, String text) {
        Button close = Controls.styled(button(new Answer("Close", () -> {})), Styles.ACCENT);
        Label body = Controls.label(text);
        body.setWrapText(true);
        open(dialog(title, List.of(body), List.of(), close), close);
    }

    private Point2D beside(Bounds anchor, double width, double height) {
        boolean fits = anchor.getMaxY() + height < root.getHeight();
        return new Point2D(
                Math.rint(Math.max(MARGIN, Math.min(anchor.getMinX(), root.getWidth() - width - MARGIN))),
                Math.rint(fits ? anchor.getMaxY() : Math.max(MARGIN, anchor.getMinY() - height)));
    }

    private Region dialog(String title, List<Node> body, List<Button> buttons, Button cancel) {
        HBox row = Controls.styled(new HBox(Controls.spring()), "row");
        row.getChildren().addAll(buttons);
        row.getChildren().add(cancel);
        Label heading = Controls.label(title, "heading");
        heading.setWrapText(true);
        VBox box = Controls.styled(new VBox(heading), "floating-card", "question");
        box.getChildren().addAll(body);
        box.getChildren().add(row);
        return box;
    }

    private Button cancel() {
        return button(new Answer("Cancel", () -> {}));
    }

    private Button button(Answer answer) {
        Button button = Controls.button(answer.title(), () -> answer(answer.action()));
        button.setMinWidth(Region.USE_PREF_SIZE);

        return button;
    }

    private void open(Region dialog, Node focus) {
        if (hasDialog()) {
            waiting.add(() -> open(dialog, focus));
            return;
        }
        focusBefore = root.getScene().getFocusOwner();
        dialog.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        shade.pseudoClassStateChanged(ANCHORED, dialog.getStyleClass().contains(ANCHORED.getPseudoClassName()));
        shade.getChildren().setAll(dialog);
        shade.setVisible(true);
        shade.setOnMousePressed(event -> {
            if (dialog instanceof Picker && shade.equals(event.getTarget())) {
                answer(() -> {});
            }
        });
        shade.applyCss();
        root.getScene().getWindow().requestFocus();
        focus.requestFocus();
    }

    private void answer(Runnable action) {
        shade.setVisible(false);
        shade.getChildren().clear();
        if (focusBefore != null) {
            focusBefore.requestFocus();
        }
        action.run();
        if (!hasDialog() && !waiting.isEmpty()) {
            waiting.remove().run();
        }
    }

    /** Keeps the keyboard inside the dialog. */
    private void navigate(KeyEvent event) {
        Node focused = root.getScene().getFocusOwner();
        if (event.getCode() == KeyCode.ESCAPE) {
            answer(() -> {});
        } else if (event.getCode() == KeyCode.ENTER && focused instanceof Button button) {
            button.fire();
        } else if (event.getCode() == KeyCode.TAB || (event.getCode().isArrowKey() && focused instanceof Button)) {
            List<Node> stops = stops(shade).toList();
            boolean back = event.isShiftDown() || event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.UP;
            stops.get(Math.floorMod(stops.indexOf(focused) + (back ? -1 : 1), stops.size()))
                    .requestFocus();
        } else {
            return;
        }
        event.consume();
    }

    private static Stream<Node> stops(Node node) {
        if (node instanceof Pane pane) {
            return pane.getChildren().stream().flatMap(Overlay::stops);
        }
        return node.isFocusTraversable() ? Stream.of(node) : Stream.empty();
    }
}
