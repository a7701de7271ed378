package i750.ide.ui;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.collections.ObservableList;
import javafx.css.Styleable;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Callback;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes the small controls that every pane needs. */
public final class Controls {
    private static final double ROW_EMS = 1.92;
    private static final double BORDER_EMS = 0.2;

    /** How many rows stay in sight above one that the keys select. */
    private static final int ROWS_ABOVE = 4;

    /** The pixels of a list's width that its padding and scroll bar take. */
    private static final double WRAP_MARGIN = 30;

    private Controls() {}

    public static <T extends Styleable> T styled(T node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    /** A label that shows {@code text} as it is, underscores included. */
    public static Label label(String text, String... classes) {
        Label label = styled(new Label(text), classes);
        label.setMnemonicParsing(false);
        return label;
    }

    /** A flat button with only an icon; {@code name} is its tool tip, and what a screen reader says. */
    public static Button tool(Ikon icon, String name, Runnable action) {
        Button button = styled(new Button(null, new FontIcon(icon)), Styles.FLAT, Styles.BUTTON_ICON, "tool");
        button.setTooltip(new Tooltip(name));
        button.setAccessibleText(name);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button button(String title, Runnable action) {
        Button button = new Button(title);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static MenuItem item(String title, Runnable action) {
        MenuItem item = new MenuItem(title);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static TextField field(String id, String prompt) {
        TextField field = new TextField();
        field.setId(id);
        field.setPromptText(prompt);
        return field;
    }

    /** What an empty pane says. */
    public static Label hint(String text) {
        Label hint = label(text, "hint");
        hint.setWrapText(true);
        return hint;
    }

    /** Takes up the spare room of a row. */
    public static Region spring() {
        Region spring = new Region();
        HBox.setHgrow(spring, Priority.ALWAYS);
        return spring;
    }

    /** Shows a node, or hides it and gives its room away. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Draws each item of a list with {@code row}, cut to the list's width, and opens one on a click or Enter. */
    public static <T> ListView<T> list(ObservableList<T> items, Function<T, Node> row, Consumer<T> open) {
        ListView<T> list = styled(new ListView<>(items), Tweaks.EDGE_TO_EDGE);
        list.setCellFactory(unused -> {
            ListCell<T> cell = new ListCell<>() {
                @Override
                protected void updateItem(@Nullable T item, boolean empty) {
                    super.updateItem(item, empty);
                    setGraphic(empty || item == null ? null : row.apply(item));
                }

                @Override
                protected double computePrefHeight(double width) {
                    return list.getStyleClass().contains("wrapping") && getGraphic() instanceof Region content
                            ? content.prefHeight(content.getPrefWidth()) + snappedTopInset() + snappedBottomInset()
                            : super.computePrefHeight(width);
                }
            };
            cell.setPrefWidth(0);
            cell.setOnMouseClicked(event -> {
                if (!cell.isEmpty() && event.getButton() == MouseButton.PRIMARY) {
                    open.accept(cell.getItem());
                }
            });
            return cell;
        });
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER && !list.getSelectionModel().isEmpty()) {
                open.accept(list.getSelectionModel().getSelectedItem());
            }
        });
        return list;
    }

    /** Lets the rows of a {@link #list} take as many lines as their texts need. */
    public static <T> void wrapRows(ListView<T> list) {
        Callback<ListView<T>, ListCell<T>> plain = list.getCellFactory();
        list.getStyleClass().add("wrapping");
        list.setCellFactory(view -> {
            ListCell<T> cell = plain.call(view);
            cell.graphicProperty().addListener((property, before, now) -> {
                if (now instanceof Region row) {
                    row.prefWidthProperty().bind(list.widthProperty().subtract(WRAP_MARGIN));
                    row.lookupAll(".label").forEach(label -> ((Label) label).setWrapText(true));
                }
            });
            return cell;
        });
    }

    /** Makes a list as tall as its items, up to {@code most} of them. */
    public static void fitHeight(ListView<?> list, int most) {
        int rows =
                Math.min(most, list.getItems().isEmpty() ? 2 : list.getItems().size());
        list.setStyle(String.format(Locale.ROOT, "-fx-pref-height: %.2fem;", ROW_EMS * rows + BORDER_EMS));
    }

    /** Lets the up and down keys of another control move a list's selection; tells whether it took the key. */
    public static boolean steer(ListView<?> list, KeyEvent event) {
        int step = event.getCode() == KeyCode.DOWN ? 1 : event.getCode() == KeyCode.UP ? -1 : 0;
        if (step == 0 || list.getItems().isEmpty()) {
            return false;
        }
        int index = Math.floorMod(
                list.getSelectionModel().getSelectedIndex() + step,
                list.getItems().size());
        list.getSelectionModel().select(index);
        list.scrollTo(Math.max(0, index - ROWS_ABOVE));
        event.consume();
        return true;
    }

    /** A row whose parts keep their widths, except for {@code elastic}, which takes or gives the rest. */
    public static HBox row(Region elastic, Node... parts) {
        HBox row = styled(new HBox(parts), "row");
        for (Node part : parts) {
            if (part instanceof Region region) {
                region.setMinWidth(Region.USE_PREF_SIZE);
            }
        }
        elastic.setMinWidth(0);
        elastic.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(elastic, Priority.ALWAYS);
        return row;
    }
}
