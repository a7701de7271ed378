package i750.ide.views;

import i750.common.text.Span;
import i750.debugger.session.Breakpoint;
import i750.debugger.session.Debugger;
import i750.debugger.session.Trigger;
import i750.ide.model.Breakpoints;
import i750.ide.model.Wording;
import i750.ide.model.Workbench;
import i750.isa.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.CheckBoxTableCell;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** Every breakpoint and watchpoint, with its condition, hit count and log message. It needs no session. */
final class BreakpointsView extends SessionView {
    private enum Kind {
        CODE("Label or address", null),
        WRITE("Write of", null),
        READ("Read of", null),
        ACCESS("Read or write of", null),
        INTERRUPT("Any int", Trigger.Event.INTERRUPT),
        UNANSWERED("Unanswered access", Trigger.Event.UNANSWERED),
        FAULT("Device fault", Trigger.Event.DEVICE_FAULT);

        private final String title;
        private final Trigger.@Nullable Event event;

        Kind(String title, Trigger.@Nullable Event event) {
            this.title = title;
            this.event = event;
        }

        @Override
        public String toString() {
            return title;
        }
    }

    private final Breakpoints breakpoints = workbench.breakpoints();
    private final TableView<Breakpoints.Entry> table =
            Tables.table("breakpoints", "Set one in the editor's margin with F9, or add one here.");
    private final ComboBox<Kind> kind = Widgets.choice("breakpoint-kind", "Stop at", List.of(Kind.values()));
    private final TextField place = Widgets.field("breakpoint-place", "", 8);
    private final ObjectProperty<Map<Integer, Long>> hits = new SimpleObjectProperty<>(Map.of());

    BreakpointsView(Workbench workbench) {
        super(workbench);
        table.setEditable(true);
        table.getColumns().add(enabled());
        Tables.column(table, "Where", 170, entry -> describe(entry.request().trigger()))
                .setEditable(false);
        editable(
                "Condition",
                100,
                Breakpoint.Request::condition,
                (old, text) -> new Breakpoint.Request(old.trigger(), text, old.hitCount(), old.log()));
        editable(
                "On hit",
                55,
                Breakpoint.Request::hitCount,
                (old, text) -> new Breakpoint.Request(old.trigger(), old.condition(), text, old.log()));
        editable(
                "Log",
                60,
                Breakpoint.Request::log,
                (old, text) -> new Breakpoint.Request(old.trigger(), old.condition(), old.hitCount(), text));
        TableColumn<Breakpoints.Entry, String> count = Tables.column(table, "Hits", 55, entry -> "");
        count.setCellValueFactory(cell ->
                Bindings.createStringBinding(() -> hitText(cell.getValue().id()), hits, breakpoints.refusals()));
        count.setEditable(false);
        table.getSelectionModel().setCellSelectionEnabled(true);
        Tables.onKey(table, KeyCode.DELETE, entry -> breakpoints.remove(entry.id()));
        Tables.onKey(table, KeyCode.SPACE, entry -> enable(entry, !entry.enabled()));
        Tables.onKey(table, KeyCode.ENTER, this::open);
        breakpoints.all().addListener((InvalidationListener)
                unused -> Tables.fill(table, List.copyOf(breakpoints.all())));
        breakpoints.refusals().addListener((InvalidationListener) unused -> explain());
        Tables.fill(table, List.copyOf(breakpoints.all()));
        place.disableProperty().bind(kind.valueProperty().map(chosen -> chosen.event != null));
        place.promptTextProperty()
                .bind(kind.valueProperty()
                        .map(chosen -> chosen == Kind.CODE
                                ? "loop, or 0x010"
                                : chosen.event == null ? "r1, or vram[0x100], 4" : ""));
        place.setOnAction(unused -> add());
        Button add = Widgets.button("breakpoint-add", "Add", "Add this breakpoint (Enter)", this::add);
        Button remove = Widgets.button(
                "breakpoint-remove",
                "Remove",
                "Remove the selected one (Delete)",
                () -> breakpoints.remove(
                        table.getSelectionModel().getSelectedItem().id()));
        remove.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        Button clear = Widgets.button("breakpoint-clear", "Remove all", "Remove every breakpoint", breakpoints::clear);
        clear.disableProperty().bind(Bindings.isEmpty(breakpoints.all()));
        body.setCenter(table);
        body.setRight(Widgets.side(kind, place, new HBox(4, add, remove), clear));
        explain();
    }

    @Override
    Function<Debugger, Runnable> look() {
        return debugger -> {
            Map<Integer, Long> counted =
                    debugger.breakpoints().stream().collect(Collectors.toMap(Breakpoint::id, Breakpoint::hits));
            return () -> hits.set(counted);
        };
    }

    @Override
    void forget() {
        hits.set(Map.of());
    }

    private String hitText(int id) {
        Long count = hits.get().get(id);
        return breakpoints.refusals().containsKey(id) ? "⚠" : count == null ? "" : Wording.count(count);
    }

    private void explain() {
        complain(breakpoints.all().stream()
                .filter(entry -> breakpoints.refusals().containsKey(entry.id()))
                .map(entry -> describe(entry.request().trigger()) + ": "
                        + breakpoints.refusals().get(entry.id()))
                .findFirst()
                .orElse(""));
    }

    private void add() {
        Kind chosen = kind.getValue();
        String text = place.getText().strip();
        if (chosen.event != null) {
            add(chosen.event);
        } else if (text.isEmpty()) {
            complain("say where, such as " + place.getPromptText());
        } else if (chosen != Kind.CODE) {
            ask(
                    debugger -> new Trigger.Watch(debugger.place(text), chosen != Kind.WRITE, chosen != Kind.READ),
                    this::add);
        } else if (text.matches("(?i)0x\\p{XDigit}{1,7}")) {
            add(new Trigger.Address(Integer.decode(text)));
        } else {
            add(text.matches("\\d{1,9}") ? new Trigger.Address(Integer.parseInt(text)) : new Trigger.Label(text));
        }
    }

    private void add(Trigger trigger) {
        explain();
        place.clear();
        if (breakpoints.find(trigger).isEmpty()) {
            breakpoints.add(new Breakpoint.Request(trigger));
        }
    }

    /** Edits the cell that has the focus, or else shows the breakpoint's line. */
    private void open(Breakpoints.Entry entry) {
        int index = table.getFocusModel().getFocusedCell().getColumn();
        if (index > 0 && table.getColumns().get(index).isEditable()) {
            table.edit(table.getItems().indexOf(entry), table.getColumns().get(index));
        } else if (entry.request().trigger() instanceof Trigger.Line line) {
            workbench.show(new Span(line.file(), line.line(), 1, 1, ""));
        } else {
            ask(
                    debugger -> Optional.ofNullable(
                            debugger.locate(entry.request().trigger()).line()),
                    line -> line.ifPresent(workbench::show));
        }
    }

    private void enable(Breakpoints.Entry entry, boolean enabled) {
        breakpoints.put(new Breakpoints.Entry(entry.id(), entry.request(), enabled));
    }

    private TableColumn<Breakpoints.Entry, Boolean> enabled() {
        TableColumn<Breakpoints.Entry, Boolean> column = new TableColumn<>("On");
        column.setCellValueFactory(cell -> {
            BooleanProperty on = new SimpleBooleanProperty(cell.getValue().enabled());
            on.addListener((unused, before, now) -> Platform.runLater(() -> enable(cell.getValue(), now)));
            return on;
        });
        column.setCellFactory(CheckBoxTableCell.forTableColumn(column));
        column.setSortable(false);
        column.setPrefWidth(34);
        return column;
    }

    private void editable(
            String title,
            int share,
            Function<Breakpoint.Request, String> text,
            BiFunction<Breakpoint.Request, String, Breakpoint.Request> with) {
        TableColumn<Breakpoints.Entry, String> column =
                Tables.column(table, title, share, entry -> text.apply(entry.request()));
        column.setCellFactory(TextFieldTableCell.forTableColumn());
        column.setOnEditCommit(edit -> {
            Breakpoints.Entry entry = edit.getRowValue();
            Breakpoint.Request changed =
                    with.apply(entry.request(), edit.getNewValue().strip());
            breakpoints.put(new Breakpoints.Entry(entry.id(), changed, entry.enabled()));
            table.requestFocus();
        });
    }

    private static String describe(Trigger trigger) {
        if (trigger instanceof Trigger.Line line) {
            return Wording.place(new Span(line.file(), line.line(), 1, 1, ""));
        } else if (trigger instanceof Trigger.Label label) {
            return label.name();
        } else if (trigger instanceof Trigger.Address address) {
            return "word " + Numbers.wide(address.address(), 9);
        } else if (trigger instanceof Trigger.Watch watch) {
            return (!watch.reads() ? "write " : watch.writes() ? "access " : "read ")
                    + watch.place().text();
        }
        return Arrays.stream(Kind.values())
                .filter(each -> each.event == trigger)
                .map(each -> each.title.toLowerCase(Locale.ROOT))
                .findFirst()
                .orElseThrow();
    }
}
