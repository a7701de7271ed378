package i750.ide.views;

import i750.debugger.session.FrameScope;
import i750.debugger.session.SourceValue;
import i750.ide.model.Workbench;
import i750.ide.ui.Controls;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Node;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.cell.TextFieldTreeTableCell;

/** The variables of one frame, and then the globals. Arrays, structures and pointers open, and a number can be typed over. */
final class VariablesTable {
    private static final String GLOBALS = "Globals";

    private final Workbench workbench;
    private final TreeTableView<SourceValue> table = new TreeTableView<>(new TreeItem<>());

    /** The expressions of the rows that are open, which stay open from stop to stop. */
    private final Set<String> open = new HashSet<>(Set.of(GLOBALS));

    private int frame;

    /** A value, with its parts if it is open. */
    record Row(SourceValue value, List<Row> parts) {}

    VariablesTable(Workbench workbench) {
        this.workbench = workbench;
        column("Variable", SourceValue::name);
        TreeTableColumn<SourceValue, String> value = column("Value", SourceValue::text);
        column("Type", SourceValue::type).getStyleClass().add("note");
        value.setEditable(true);
        value.setCellFactory(TextFieldTreeTableCell.forTreeTableColumn());
        value.setOnEditCommit(edit -> assign(edit.getRowValue().getValue().expression(), edit.getNewValue()));
        table.setId("frame-variables");
        table.setShowRoot(false);
        table.setEditable(true);
        table.setColumnResizePolicy(TreeTableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.setPlaceholder(Controls.hint("The variables of a C function or a packed block are shown here."));
    }

    Node node() {
        return table;
    }

    /** Shows the variables of frame {@code number}, as they are now. */
    void choose(int number) {
        frame = number;
        Set<String> opened = Set.copyOf(open);
        workbench
                .simulation()
                .ask(debugger -> rows(debugger.scope(number, false), opened), this::show, refusal -> clear());
    }

    void clear() {
        table.getRoot().getChildren().clear();
    }

    private static List<Row> rows(FrameScope scope, Set<String> opened) {
        List<Row> rows = new ArrayList<>(rows(scope, scope.locals(), opened));
        List<SourceValue> globals = scope.globals();
        if (!globals.isEmpty()) {
            rows.add(new Row(
                    new SourceValue(GLOBALS, GLOBALS, "", "", OptionalLong.empty(), OptionalInt.empty(), true),
                    rows(scope, globals, opened)));
        }
        return rows;
    }

    private static List<Row> rows(FrameScope scope, List<SourceValue> values, Set<String> opened) {
        return values.stream()
                .map(value -> new Row(
                        value,
                        value.opens() && opened.contains(value.expression())
                                ? rows(scope, scope.parts(value.expression()), opened)
                                : List.of()))
                .toList();
    }

    private void show(List<Row> rows) {
        int selected = table.getSelectionModel().getSelectedIndex();
        table.getRoot().getChildren().setAll(rows.stream().map(this::item).toList());
        if (selected >= 0 && selected < table.getExpandedItemCount()) {
            table.getSelectionModel().select(selected);
        }
    }

    private TreeItem<SourceValue> item(Row row) {
        String expression = row.value().expression();
        TreeItem<SourceValue> item = new TreeItem<>(row.value()) {
            @Override
            public boolean isLeaf() {
                return !row.value().opens();
            }
        };
        item.getChildren().setAll(row.parts().stream().map(this::item).toList());
        item.setExpanded(open.contains(expression));
        item.expandedProperty().addListener((property, before, expanded) -> {
            if (!expanded) {
                open.remove(expression);
            } else if (open.add(expression)) {
                choose(frame);
            }
        });
        return item;
    }

    private void assign(String target, String typed) {
        int number = frame;
        workbench.simulation().change(debugger -> {
            if (debugger.scope(number, false).assign(target, typed).isEmpty()) {
                debugger.assign(target, typed);
            }
        });
    }

    private TreeTableColumn<SourceValue, String> column(String title, Function<SourceValue, String> text) {
        TreeTableColumn<SourceValue, String> column = new TreeTableColumn<>(title);
        column.setCellValueFactory(
                cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue().getValue())));
        column.setSortable(false);
        column.setEditable(false);
        table.getColumns().add(column);
        return column;
    }
}
