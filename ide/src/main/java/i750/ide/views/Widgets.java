package i750.ide.views;

import i750.ide.ui.Controls;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** The controls that the views share, made the same way everywhere. */
final class Widgets {
    static final PseudoClass HAS_CHANGED = PseudoClass.getPseudoClass("changed");

    /** Stands beside a value that has changed. */
    static final String CHANGED = "●";

    private static final double USUAL_FONT_SIZE = 12;

    private Widgets() {}

    /** A row of controls that wraps when it is short of room. */
    static FlowPane bar(Node... controls) {
        FlowPane bar = new FlowPane(controls);
        bar.getStyleClass().add("view-bar");
        bar.setMinWidth(0);
        return bar;
    }

    /** A line at the foot of a view, which takes no room while it is empty. */
    static Label foot(String id) {
        Label foot = Controls.label("", "view-foot");
        foot.setId(id);
        foot.setWrapText(true);
        foot.managedProperty().bind(foot.textProperty().isNotEmpty());
        foot.visibleProperty().bind(foot.managedProperty());
        return foot;
    }

    /** Controls to the right of a table, for a pane too low to have a bar. */
    static VBox side(Region... controls) {
        for (Region control : controls) {
            control.setMaxWidth(Double.MAX_VALUE);
        }
        return Controls.styled(new VBox(controls), "view-side");
    }

    static Button button(String id, String text, String tip, Runnable action) {
        Button button = new Button(text);
        button.setId(id);
        button.setTooltip(new Tooltip(tip));
        button.setOnAction(unused -> action.run());
        return button;
    }

    static TextField field(String id, String prompt, int columns) {
        TextField field = new TextField();
        field.setId(id);
        field.setPromptText(prompt);
        field.setAccessibleText(prompt);
        field.setPrefColumnCount(columns);
        return field;
    }

    /** A control with its caption, which never wrap apart. */
    static HBox captioned(String caption, Node control) {
        Label label = Controls.label(caption, "muted");
        label.setLabelFor(control);
        HBox box = new HBox(4, label, control);
        box.setAlignment(Pos.CENTER_LEFT);
        return box;
    }

    /** A drop-down list on its first choice. */
    static <T> ComboBox<T> choice(String id, String name, List<T> choices) {
        ComboBox<T> box = new ComboBox<>();
        box.setId(id);
        box.setAccessibleText(name);
        box.getItems().setAll(choices);
        box.getSelectionModel().selectFirst();
        return box;
    }

    /** Buttons side by side, of which exactly one is down: the one for the value of {@code chosen}. */
    static <T> HBox segments(ObjectProperty<T> chosen, List<T> choices) {
        HBox box = new HBox();
        ToggleGroup group = new ToggleGroup();
        for (T choice : choices) {
            ToggleButton button = new ToggleButton(choice.toString());
            int at = box.getChildren().size();
            button.getStyleClass().add(at == 0 ? "left-pill" : at == choices.size() - 1 ? "right-pill" : "center-pill");
            button.setToggleGroup(group);
            button.setSelected(choice.equals(chosen.get()));
            button.setOnAction(unused -> button.setSelected(true));
            button.selectedProperty().addListener((unused, before, now) -> {
                if (now) {
                    chosen.set(choice);
                }
            });
            chosen.addListener((unused, before, now) -> button.setSelected(choice.equals(now)));
            box.getChildren().add(button);
        }
        return box;
    }

    /** A table whose last column takes the spare room. */
    static <T> TableView<T> table(String id, String whenEmpty) {
        TableView<T> table = new TableView<>();
        table.setId(id);
        table.setPlaceholder(Controls.hint(whenEmpty));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        return table;
    }

    /** Lets a table scroll sideways. Its columns keep the widths that they have now, in step with the font size. */
    static void unconstrained(TableView<?> table, Label gauge) {
        table.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        for (TableColumn<?, ?> column : table.getColumns()) {
            column.prefWidthProperty().bind(scaled(column.getPrefWidth(), gauge));
        }
    }

    /** Keeps a column at the width that it has now, in step with the font size. */
    static void fix(TableColumn<?, ?> column, Label gauge) {
        ObservableValue<Double> width = scaled(column.getPrefWidth(), gauge);
        column.maxWidthProperty().bind(width);
        column.minWidthProperty().bind(width);
    }

    private static ObservableValue<Double> scaled(double width, Label gauge) {
        return gauge.fontProperty().map(font -> width * font.getSize() / USUAL_FONT_SIZE);
    }

    /** Adds a column of text. {@code share} is its width beside the others'. */
    static <T> TableColumn<T, String> column(TableView<T> table, String title, int share, Function<T, String> text) {
        TableColumn<T, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setCellFactory(unused -> new TextCell<>());
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(share);
        table.getColumns().add(column);
        return column;
    }

    /** Calls {@code action} on Enter, and after so many {@code clicks} on a row. */
    static <T> void onChoose(TableView<T> table, int clicks, Consumer<T> action) {
        onKey(table, KeyCode.ENTER, action);
        table.setRowFactory(unused -> {
            TableRow<T> row = new TableRow<>();
            row.setOnMouseClicked(click -> {
                if (!row.isEmpty() && click.getClickCount() == clicks) {
                    action.accept(row.getItem());
                }
            });
            return row;
        });
    }

    /** Calls {@code action} with the selected row when {@code code} is pressed. */
    static <T> void onKey(TableView<T> table, KeyCode code, Consumer<T> action) {
        table.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            T item = table.getSelectionModel().getSelectedItem();
            if (key.getCode() == code && item != null && table.getEditingCell() == null) {
                key.consume();
                action.accept(item);
            }
        });
    }

    /** Replaces a table's rows, and keeps the selection at its place. */
    static <T> void fill(TableView<T> table, List<T> rows) {
        if (!table.getItems().equals(rows)) {
            int selected = table.getSelectionModel().getSelectedIndex();
            table.getItems().setAll(rows);
            if (selected >= 0 && !rows.isEmpty()) {
                table.getSelectionModel().clearAndSelect(Math.min(selected, rows.size() - 1));
            }
        }
    }

    static Tooltip tip(String text) {
        Tooltip tip = new Tooltip(text);
        tip.setWrapText(true);
        tip.setMaxWidth(420);
        return tip;
    }

    static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Text that a tool tip repeats when the cell is too narrow for it. */
    private static final class TextCell<T> extends TableCell<T, String> {
        TextCell() {
            setEllipsisString("…");
            setOnMouseEntered(unused -> setTooltip(
                    lookup(".text") instanceof Text drawn
                                    && getText() != null
                                    && !getText().equals(drawn.getText())
                            ? tip(getText())
                            : null));
        }

        @Override
        protected void updateItem(@Nullable String text, boolean empty) {
            super.updateItem(text, empty);
            setText(empty ? null : text);
        }
    }
}
