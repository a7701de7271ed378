package i750.ide.views;

import i750.debugger.history.Moment;
import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.SourceValue;
import i750.ide.model.Workbench;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;

/** Expressions that are worked out again at each stop. They last from one session to the next. */
final class WatchesView extends SessionView {
    /** {@code inC} is there if it names a C variable, and {@code fault} is empty if it has a value. */
    private record Result(String expression, long value, Optional<SourceValue> inC, String fault) {}

    private record Row(String expression, String value, String note) {}

    /** Stands for an array, a structure, or a variable that has no value just now. */
    private static final long NO_NUMBER = Long.MIN_VALUE;

    private final List<String> expressions = workbench.watches();
    private final TableView<Row> table =
            Tables.table("watches", "Watch a register, a name or an expression, such as dram[dram1 + 2].");
    private final TextField input = Widgets.field("watch-input", "Add an expression", 14);
    private final ComboBox<Notation> notation = Notation.choice(workbench, "watch-notation");
    private final Label foot = Widgets.foot("watch-writer");
    private final ChangeTracker<String> changes = new ChangeTracker<>();

    WatchesView(Workbench workbench) {
        super(workbench);
        Tables.column(table, "Expression", 170, Row::expression);
        Tables.column(table, "Value", 120, Row::value);
        Tables.column(table, "Notes", 190, Row::note).getStyleClass().add("note");
        input.setOnAction(unused -> {
            String text = input.getText().strip();
            if (!text.isEmpty() && !expressions.contains(text)) {
                expressions.add(text);
            }
            input.clear();
            refresh();
        });
        Tables.onKey(table, KeyCode.DELETE, this::remove);
        Tables.onChoose(table, 2, row -> {
            remove(row);
            input.setText(row.expression());
            input.requestFocus();
        });
        Button remove = Widgets.button("watch-remove", "Remove", "Stop watching it (Delete)", () -> remove(chosen()));
        Button jump = Widgets.button("watch-write", "Go to the write", "Run back to where it was last written", () -> {
            String text = chosen().expression();
            new WriteSearch(this, foot).start(debugger -> debugger.whoWrote(debugger.place(text)));
        });
        remove.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        jump.disableProperty().bind(remove.disableProperty());
        notation.valueProperty().addListener((unused, before, now) -> refresh());
        body.setRight(Widgets.side(input, notation, jump, remove));
        body.setCenter(new BorderPane(table, null, null, foot, null));
    }

    @Override
    Function<Debugger, Runnable> look() {
        List<String> asked = List.copyOf(expressions);
        return debugger -> {
            List<Result> results =
                    asked.stream().map(text -> evaluate(debugger, text)).toList();
            Moment moment = debugger.status().now();
            return () -> {
                changes.begin(moment);
                Tables.fill(table, results.stream().map(this::row).toList());
            };
        };
    }

    @Override
    void forget() {
        changes.clear();
        foot.setText("");
    }

    private Row chosen() {
        return table.getSelectionModel().getSelectedItem();
    }

    private void remove(Row row) {
        expressions.remove(row.expression());
        refresh();
    }

    private Row row(Result result) {
        if (!result.fault().isEmpty()) {
            return new Row(result.expression(), "?", result.fault());
        }
        Long old = changes.note(result.expression(), result.value());
        if (result.inC().isPresent()) {
            SourceValue value = result.inC().get();
            return new Row(
                    result.expression(),
                    value.text(),
                    old == null || old == NO_NUMBER || value.number().isEmpty()
                            ? value.type()
                            : Widgets.CHANGED + " was " + old);
        }
        return new Row(
                result.expression(), text(result.value()), old == null ? "" : Widgets.CHANGED + " was " + text(old));
    }

    private String text(long value) {
        int bytes = (Long.SIZE - Long.numberOfLeadingZeros(value) + 7) / 8;
        return value < 0 ? Long.toString(value) : notation.getValue().text(value, 8 * Math.max(2, bytes));
    }

    private static Result evaluate(Debugger debugger, String expression) {
        try {
            Optional<SourceValue> inC = debugger.scope(0, false).value(expression);
            long value = inC.map(variable -> variable.number().orElse(NO_NUMBER))
                    .orElseGet(() -> debugger.evaluate(expression));
            return new Result(expression, value, inC, "");
        } catch (DebugException e) {
            return new Result(expression, 0, Optional.empty(), e.getMessage());
        }
    }
}
