package i750.ide.views;

import i750.debugger.history.Moment;
import i750.debugger.session.Debugger;
import i750.debugger.session.Place;
import i750.debugger.session.Space;
import i750.ide.model.Wording;
import i750.ide.ui.Controls;
import i750.isa.Numbers;
import i750.simulator.bus.Bus;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.util.StringConverter;

/** Data RAM as words, or VRAM as bytes, in hex. Only a window around the rows on show is fetched. */
final class HexPage implements MemoryView.Page {
    private static final PseudoClass POINTED = PseudoClass.getPseudoClass("pointed");
    private static final int WINDOW = 8192;
    private static final int ROW_BYTES = 16;
    private static final int BUS_ADDRESS_BITS = Integer.bitCount(Bus.ADDRESS_MASK);

    /** The cells from {@code first} on, and which of them have changed. */
    private record Window(int first, List<Integer> values, BitSet changed, Map<Integer, String> pointers) {
        boolean holds(int address) {
            return address >= first && address < first + values.size();
        }
    }

    private record Cell(String text, boolean changed, boolean pointed) {}

    private final SessionView view;
    private final Space space;
    private final int bits;
    private final int columns;
    private final TableView<Integer> table;
    private final TextField address = Widgets.field("memory-address", "Go to address", 8);
    private final TextField search = Widgets.field("memory-search", "Find 4D ?A or \"text\"", 11);
    private final Label foot = Controls.label("", "view-foot", "muted");
    private final BorderPane content;
    private final Node jump;
    private final ChangeTracker<Integer> changes = new ChangeTracker<>();
    private final ObjectProperty<Window> window =
            new SimpleObjectProperty<>(new Window(0, List.of(), new BitSet(), Map.of()));

    /** An address that the table has asked for and the window does not hold, or the last such. */
    private int wanted;

    private boolean fetching;

    HexPage(SessionView view, Space space) {
        this.view = view;
        this.space = space;
        bits = 8 * space.wordBytes();
        columns = ROW_BYTES / space.wordBytes();
        table = Tables.table(space == Space.DATA ? "data-ram" : "vram", "");
        table.getStyleClass().add("hex");
        table.setEditable(true);
        table.getSelectionModel().setCellSelectionEnabled(true);
        TableColumn<Integer, String> start = Tables.column(table, "", 56, row -> digits(row * columns));
        start.getStyleClass().add("note");
        start.setEditable(false);
        for (int i = 0; i < columns; i++) {
            table.getColumns().add(cells(i));
        }
        TableColumn<Integer, String> letters = Tables.column(table, "Text", 122, row -> "");
        letters.setCellValueFactory(row -> window.map(shown -> text(shown, row.getValue())));
        letters.getStyleClass().add("note");
        letters.setEditable(false);
        TableColumn<Integer, String> notes = Tables.column(table, "Pointers", 110, row -> "");
        notes.setCellValueFactory(row -> window.map(shown -> pointers(shown, row.getValue())));
        notes.getStyleClass().add("pointers");
        notes.setEditable(false);
        Tables.unconstrained(table, view.gauge);
        Tables.onKey(table, KeyCode.ENTER, row -> table.edit(row, selected().getTableColumn()));
        table.getFocusModel().focusedCellProperty().addListener((InvalidationListener) unused -> describe());
        address.setOnAction(unused -> {
            String text = address.getText();
            view.ask(debugger -> debugger.evaluate(text), this::goTo);
        });
        search.setOnAction(unused -> find());
        jump = Widgets.button("memory-write", "Go to the write", "Run back to the last write of this cell", () -> {
            int at = selectedAddress();
            Place place = space == Space.DATA ? new Place.Data(at, 1) : new Place.Memory(at, 1);
            new WriteSearch(view, foot).start(debugger -> debugger.whoWrote(place));
        });
        content = new BorderPane(table, null, null, foot, null);
        describe();
    }

    @Override
    public Node content() {
        return content;
    }

    @Override
    public List<Node> controls() {
        return List.of(address, search, jump);
    }

    @Override
    public Function<Debugger, Runnable> look() {
        int around = wanted / columns * columns;
        return debugger -> {
            int unit = space.wordBytes();
            int size = space == Space.DATA ? space.bytes() / unit : debugger.vramSize();
            int count = Math.min(size, WINDOW);
            int first = Math.max(0, Math.min(size - count, around - count / 2));
            byte[] bytes = debugger.read(space, first * unit, count * unit);
            List<Integer> values = IntStream.range(0, count)
                    .mapToObj(i -> (bytes[i * unit] & 0xFF) | (unit == 2 ? (bytes[2 * i + 1] & 0xFF) << 8 : 0))
                    .toList();
            Map<Integer, String> pointers = debugger.memory().pointers(space);
            Moment moment = debugger.status().now();
            return () -> show(moment, size, first, values, pointers);
        };
    }

    @Override
    public void forget() {
        changes.clear();
    }

    private void show(Moment moment, int size, int first, List<Integer> values, Map<Integer, String> pointers) {
        changes.begin(moment);
        BitSet changed = new BitSet();
        for (int i = 0; i < values.size(); i++) {
            changed.set(i, changes.note(first + i, values.get(i)) != null);
        }
        fetching = false;
        window.set(new Window(first, values, changed, pointers));
        if (table.getItems().size() != size / columns) {
            table.getItems().setAll(IntStream.range(0, size / columns).boxed().toList());
        }
    }

    private TableColumn<Integer, Cell> cells(int offset) {
        TableColumn<Integer, Cell> column = new TableColumn<>(Numbers.digits(offset, 4));
        column.setPrefWidth(bits == 8 ? 21 : 42);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(row -> window.map(shown -> cell(shown, row.getValue() * columns + offset)));
        column.setCellFactory(unused -> new HexCell());
        column.setOnEditCommit(edit -> {
            String typed = edit.getNewValue().text().strip();
            String value = typed.matches("\\p{XDigit}+") ? "0x" + typed : typed;
            String target = (space == Space.DATA ? "dram[" : "vram[") + (edit.getRowValue() * columns + offset) + "]";
            view.edit(debugger -> debugger.assign(target, value));
            table.requestFocus();
        });
        return column;
    }

    private Cell cell(Window shown, int at) {
        if (!shown.holds(at)) {
            return new Cell("", false, false);
        }
        int index = at - shown.first();
        return new Cell(
                Numbers.digits(shown.values().get(index), bits),
                shown.changed().get(index),
                shown.pointers().containsKey(at));
    }

    /** A row's bytes as ASCII, in the order of their addresses. */
    private String text(Window shown, int row) {
        StringBuilder text = new StringBuilder();
        for (int at = row * columns; at < (row + 1) * columns && shown.holds(at); at++) {
            for (int shift = 0; shift < bits; shift += 8) {
                int code = shown.values().get(at - shown.first()) >> shift & 0xFF;
                text.append(code >= ' ' && code <= '~' ? (char) code : '·');
            }
        }
        return text.toString();
    }

    /** Goes to the next match. The field keeps the focus, so that Enter goes on to the one after. */
    private void find() {
        String pattern = search.getText();
        int from = table.getSelectionModel().isEmpty() ? 0 : selectedAddress() + 1;
        view.ask(debugger -> debugger.memory().find(space, pattern, from), found -> {
            found.ifPresentOrElse(this::goTo, () -> view.complain(pattern.strip() + " is nowhere in " + this));
            search.requestFocus();
            search.end();
        });
    }

    private String pointers(Window shown, int row) {
        return shown.pointers().entrySet().stream()
                .filter(pointer -> pointer.getKey() / columns == row)
                .map(Map.Entry::getValue)
                .collect(Collectors.joining(" "));
    }

    private void goTo(long at) {
        if (at < 0 || at >= (long) table.getItems().size() * columns) {
            view.complain(this + " goes from 0 to 0x" + digits(table.getItems().size() * columns - 1));
            return;
        }
        int row = (int) at / columns;
        table.scrollTo(Math.max(0, row - 1));
        table.getSelectionModel().clearAndSelect(row, table.getColumns().get(1 + (int) at % columns));
        table.requestFocus();
    }

    @SuppressWarnings("unchecked") // The focus model gives a raw type.
    private TablePosition<Integer, ?> selected() {
        return table.getFocusModel().getFocusedCell();
    }

    private int selectedAddress() {
        return Math.max(0, selected().getRow()) * columns
                + Math.max(0, Math.min(columns - 1, selected().getColumn() - 1));
    }

    private void describe() {
        foot.setText(
                "0x" + digits(selectedAddress()) + ". Enter edits it. Changes are underlined, and pointers boxed.");
    }

    private String digits(int at) {
        return space == Space.DATA ? Wording.address(at) : Numbers.digits(at, BUS_ADDRESS_BITS);
    }

    @Override
    public String toString() {
        return space == Space.DATA ? "Data RAM" : "VRAM";
    }

    private final class HexCell extends TextFieldTableCell<Integer, Cell> {
        HexCell() {
            super(new StringConverter<>() {
                @Override
                public String toString(Cell cell) {
                    return cell == null ? "" : cell.text();
                }

                @Override
                public Cell fromString(String text) {
                    return new Cell(text, false, false);
                }
            });
        }

        @Override
        public void updateItem(Cell cell, boolean empty) {
            super.updateItem(cell, empty);
            pseudoClassStateChanged(Widgets.HAS_CHANGED, cell != null && cell.changed());
            pseudoClassStateChanged(POINTED, cell != null && cell.pointed());
            if (cell != null && cell.text().isEmpty() && !fetching) {
                fetching = true;
                Platform.runLater(HexPage.this::fetchWhatIsShown);
            }
        }
    }

    /** Moves the window to the first row on show, if a row on show lies outside it. */
    private void fetchWhatIsShown() {
        fetching = false;
        if (table.lookup(".virtual-flow") instanceof VirtualFlow<?> flow && flow.getFirstVisibleCell() != null) {
            int first = flow.getFirstVisibleCell().getIndex() * columns;
            int last = Math.min(
                            flow.getLastVisibleCell().getIndex(),
                            table.getItems().size() - 1)
                    * columns;
            if (!window.get().holds(first) || !window.get().holds(last)) {
                wanted = first;
                view.refresh();
            }
        }
    }
}
