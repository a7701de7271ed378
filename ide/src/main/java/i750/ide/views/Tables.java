package i750.ide.views;

import i750.ide.ui.Appearance;
import i750.ide.ui.Controls;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Text;
import javafx.util.Callback;
import org.jspecify.annotations.Nullable;

/** Makes the views' tables, and gives them their keys. */
final class Tables {
    private static final PseudoClass FADED = PseudoClass.getPseudoClass("faded");

    private Tables() {}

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
        return gauge.fontProperty().map(font -> width * font.getSize() / Appearance.USUAL_SIZE);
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

    /** Fades the rows that {@code faded} picks. Call it after {@link #onChoose}. */
    static <T> void dim(TableView<T> table, Predicate<T> faded) {
        Callback<TableView<T>, TableRow<T>> rows = table.getRowFactory();
        table.setRowFactory(view -> {
            TableRow<T> row = rows.call(view);
            row.itemProperty()
                    .addListener((unused, before, now) ->
                            row.pseudoClassStateChanged(FADED, now != null && faded.test(now)));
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

    /** Text that a tool tip repeats when the cell is too narrow for it. */
    private static final class TextCell<T> extends TableCell<T, String> {
        TextCell() {
            setEllipsisString("…");
            setMnemonicParsing(false);
            setOnMouseEntered(unused -> setTooltip(
                    lookup(".text") instanceof Text drawn
                                    && getText() != null
                                    && !getText().equals(drawn.getText())
                            ? Widgets.tip(getText())
                            : null));
        }

        @Override
        protected void updateItem(@Nullable String text, boolean empty) {
            super.updateItem(text, empty);
            setText(empty ? null : text);
        }
    }
}
