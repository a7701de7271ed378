package i750.ide.views;

import i750.debugger.history.Moment;
import i750.debugger.session.Debugger;
import i750.debugger.session.Variable;
import i750.debugger.trace.Cells;
import i750.editor.Markdown;
import i750.ide.model.Wording;
import i750.ide.model.Workbench;
import i750.ide.ui.Controls;
import i750.isa.registers.RegisterField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.cell.TextFieldTreeTableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.converter.DefaultStringConverter;
import org.jspecify.annotations.Nullable;

/** The registers of some units or chips, each with its fields below it. */
final class FieldsView extends SessionView {
    private static final String AFTER_PART_NUMBER = "(?<=\\d[A-Z]{0,2}) .*";

    /** A group, a register, or a field of one. */
    private static final class Row {
        final StringProperty name = new SimpleStringProperty("");
        final StringProperty value = new SimpleStringProperty("");
        final StringProperty note = new SimpleStringProperty("");

        @Nullable
        Variable register;

        @Nullable
        RegisterField field;

        boolean hasChanged() {
            return note.get().startsWith(Widgets.CHANGED);
        }
    }

    private final TreeTableView<Row> table = new TreeTableView<>(new TreeItem<>(new Row()));
    private final Predicate<String> wantsGroup;
    private final ComboBox<Notation> notation;
    private final TextField filter;
    private final Label doc = Controls.label("", "muted", "doc");
    private final Map<String, TreeItem<Row>> items = new LinkedHashMap<>();
    private final ChangeTracker<String> changes = new ChangeTracker<>();
    private List<Variable.Group> groups = List.of();

    FieldsView(Workbench workbench, String id, Predicate<String> wantsGroup) {
        super(workbench);
        this.wantsGroup = wantsGroup;
        notation = Notation.choice(workbench, id + "-notation");
        filter = Widgets.field(id + "-filter", "Filter by name", 7);
        column("Register", 175, row -> row.name);
        TreeTableColumn<Row, String> value = column("Value", 90, row -> row.value);
        column("Notes", 200, row -> row.note).getStyleClass().add("note");
        value.setEditable(true);
        value.setCellFactory(unused -> new ValueCell());
        value.setOnEditCommit(edit -> assign(edit.getRowValue().getValue(), edit.getNewValue()));
        table.setId(id);
        table.setShowRoot(false);
        table.setEditable(true);
        table.setPlaceholder(Controls.hint("No register or field has such a name."));
        table.setColumnResizePolicy(TreeTableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if ((key.getCode() == KeyCode.ENTER || key.getCode() == KeyCode.F2) && table.getEditingCell() == null) {
                table.edit(table.getSelectionModel().getSelectedIndex(), value);
                key.consume();
            }
        });
        table.getSelectionModel().selectedItemProperty().addListener((unused, before, now) -> explain(now));
        notation.valueProperty().addListener((unused, before, now) -> show());
        filter.textProperty().addListener((unused, before, now) -> {
            show();
            table.getRoot().getChildren().forEach(group -> group.setExpanded(!now.isBlank()));
        });
        doc.setWrapText(true);
        doc.setMinHeight(0);
        body.setCenter(table);
        body.setRight(Widgets.side(filter, notation, doc));
    }

    @Override
    Function<Debugger, Runnable> look() {
        return debugger -> {
            List<Variable.Group> found = debugger.registers().stream()
                    .filter(group -> wantsGroup.test(group.title()))
                    .toList();
            Moment moment = debugger.status().now();
            return () -> {
                groups = found;
                changes.begin(moment);
                show();
            };
        };
    }

    @Override
    void forget() {
        changes.clear();
    }

    /** Brings the rows up to date in place, so that what is open, selected or being edited stays so. */
    private void show() {
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        List<TreeItem<Row>> shownGroups = new ArrayList<>();
        for (Variable.Group group : groups) {
            TreeItem<Row> parent = items.computeIfAbsent("group " + group.title(), unused -> {
                TreeItem<Row> item = new TreeItem<>(new Row());
                item.getValue().name.set(group.title().replaceFirst(AFTER_PART_NUMBER, ""));
                item.setExpanded(group.title().equals(Cells.FIFOS));
                return item;
            });
            List<TreeItem<Row>> shown = new ArrayList<>();
            int changed = 0;
            for (Variable register : group.variables()) {
                TreeItem<Row> item = register(register);
                changed += item.getValue().hasChanged() ? 1 : 0;
                if (wanted.isEmpty()
                        || group.title().toLowerCase(Locale.ROOT).contains(wanted)
                        || matches(item, wanted)
                        || item.getChildren().stream().anyMatch(field -> matches(field, wanted))) {
                    shown.add(item);
                }
            }
            Row heading = parent.getValue();
            String restOfTitle =
                    group.title().substring(heading.name.get().length()).strip();
            heading.note.set(changed == 0 ? restOfTitle : Widgets.CHANGED + " " + changed + " changed");
            adopt(parent, shown);
            if (!shown.isEmpty()) {
                shownGroups.add(parent);
            }
        }
        adopt(table.getRoot(), shownGroups);
    }

    private TreeItem<Row> register(Variable register) {
        TreeItem<Row> item = items.computeIfAbsent(register.name(), unused -> {
            TreeItem<Row> made = new TreeItem<>(new Row());
            for (RegisterField field : register.fields()) {
                Row row = new Row();
                row.field = field;
                row.name.set(field.name());
                made.getChildren().add(new TreeItem<>(row));
            }
            return made;
        });
        Long old = changes.note(register.name(), register.value());
        Row row = item.getValue();
        row.register = register;
        row.name.set(Wording.names(register));
        Notation chosen = notation.getValue();
        String set = register.fields().stream()
                .filter(field -> field.get(register.value()) != 0)
                .map(field -> field.name() + (field.high() == field.low() ? "" : "=" + field.get(register.value())))
                .collect(Collectors.joining(" "));
        String was = old == null ? "" : Widgets.CHANGED + " was " + chosen.text(old, register.bits());
        row.note.set(set.isEmpty() ? was : old == null ? set : Widgets.CHANGED + " " + set);
        row.value.set(chosen.text(register.value(), register.bits()));
        for (TreeItem<Row> child : item.getChildren()) {
            Row part = child.getValue();
            RegisterField field = Objects.requireNonNull(part.field);
            int bits = field.high() - field.low() + 1;
            part.register = register;
            part.note.set(
                    old != null && field.get(old) != field.get(register.value())
                            ? Widgets.CHANGED + " was " + chosen.text(Integer.toUnsignedLong(field.get(old)), bits)
                            : Wording.bits(field.high(), field.low()));
            part.value.set(chosen.text(Integer.toUnsignedLong(field.get(register.value())), bits));
        }
        return item;
    }

    private void assign(Row row, String typed) {
        Variable register = row.register;
        RegisterField field = row.field;
        table.requestFocus();
        if (register == null) {
            return;
        }
        edit(debugger -> {
            String expression = Notation.expression(typed);
            if (field == null) {
                debugger.assign(register.name(), expression);
            } else {
                debugger.assign(register.name(), field, expression);
            }
        });
    }

    private void explain(@Nullable TreeItem<Row> item) {
        Row row = item == null ? new Row() : item.getValue();
        String text = row.field != null ? row.field.doc() : row.register == null ? "" : row.register.doc();
        String access = row.register == null || row.register.writable() ? "" : " It cannot be edited.";
        doc.setText((Markdown.plain(text) + access).strip());
        doc.setTooltip(doc.getText().isEmpty() ? null : Widgets.tip(doc.getText()));
    }

    private TreeTableColumn<Row, String> column(String title, int share, Function<Row, StringProperty> text) {
        TreeTableColumn<Row, String> column = new TreeTableColumn<>(title);
        column.setCellValueFactory(cell -> text.apply(cell.getValue().getValue()));
        column.setPrefWidth(share);
        column.setSortable(false);
        column.setReorderable(false);
        column.setEditable(false);
        table.getColumns().add(column);
        return column;
    }

    private static boolean matches(TreeItem<Row> item, String wanted) {
        return item.getValue().name.get().toLowerCase(Locale.ROOT).contains(wanted);
    }

    private static void adopt(TreeItem<Row> parent, List<TreeItem<Row>> children) {
        if (!parent.getChildren().equals(children)) {
            parent.getChildren().setAll(children);
        }
    }

    private final class ValueCell extends TextFieldTreeTableCell<Row, String> {
        ValueCell() {
            super(new DefaultStringConverter());
            // A mark can go while the value stays, so the cell follows the note and not its own text.
            tableRowProperty()
                    .flatMap(row -> row.itemProperty())
                    .flatMap(row -> row.note)
                    .addListener((unused, before, now) -> pseudoClassStateChanged(
                            Widgets.HAS_CHANGED, now != null && now.startsWith(Widgets.CHANGED)));
        }

        @Override
        public void startEdit() {
            Row row = getTableRow().getItem();
            if (row != null && row.register != null && row.register.writable()) {
                super.startEdit();
            } else {
                Platform.runLater(() -> table.edit(-1, null));
            }
        }
    }
}
