package i750.ide.views;

import i750.debugger.history.Moment;
import i750.debugger.session.BlockVariable;
import i750.debugger.session.Debugger;
import i750.debugger.session.Variable;
import i750.debugger.trace.Execution;
import i750.editor.Markdown;
import i750.ide.model.Wording;
import i750.ide.model.Workbench;
import i750.ide.ui.Controls;
import i750.simulator.pb.Alu;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.HPos;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The processor's own registers in columns, each of which can be typed over. */
final class RegistersView extends SessionView {
    private static final List<String> COLUMNS = List.of(
            "r0 r1 r2 r3 r4 r5 r6 r7",
            "r8 r9 r10 r11 r12 r13 r14 r15",
            "a b alu shift flags cc cnt cnt2",
            "dram1 *dram1 dram2 *dram2 dram3 *dram3 dram4 *dram4",
            "pc cycles lcnt mcode1 mcode2 mcode3");
    private static final int ROWS = 8;
    private static final Map<Character, Integer> FLAGS =
            Map.of('C', Alu.CARRY, 'V', Alu.OVERFLOW, 'S', Alu.SIGN, 'Z', Alu.ZERO);

    private final List<Tile> tiles = new ArrayList<>();
    private final GridPane variables = Controls.styled(new GridPane(), "register-column", "variables");
    private final Map<String, Tile> variableTiles = new LinkedHashMap<>();
    private final ObjectProperty<Notation> notation = Notation.chosen(workbench);
    private final ChangeTracker<String> changes = new ChangeTracker<>();

    RegistersView(Workbench workbench) {
        super(workbench);
        FlowPane columns = Controls.styled(new FlowPane(variables), "register-columns");
        variables.setId("variables");
        Controls.show(variables, false);
        for (String names : COLUMNS) {
            GridPane column = Controls.styled(new GridPane(), "register-column");
            for (String name : names.split(" ", -1)) {
                Tile tile = new Tile(name);
                tiles.add(tile);
                column.addRow(column.getRowCount(), tile.title, tile);
            }
            columns.getChildren().add(column);
        }
        columns.setRowValignment(VPos.TOP);
        columns.setId("registers");
        notation.addListener((unused, before, now) -> refresh());
        ScrollPane scroll = new ScrollPane(columns);
        scroll.setFitToWidth(true);
        body.setCenter(scroll);
        body.setRight(Controls.styled(new VBox(Notation.menu(notation)), "view-rail"));
    }

    @Override
    Function<Debugger, Runnable> look() {
        return debugger -> {
            Map<String, Variable> registers = new HashMap<>();
            debugger.registers().get(0).variables().forEach(each -> registers.put(each.name(), each));
            List<BlockVariable> ofBlock = debugger.variables();
            Moment moment = debugger.status().now();
            return () -> {
                changes.begin(moment);
                tiles.forEach(tile -> tile.show(Objects.requireNonNull(registers.get(tile.name))));
                show(ofBlock);
            };
        };
    }

    @Override
    void forget() {
        changes.clear();
    }

    /** A packed block's variables stand before the registers. One that is nowhere just now has a dash. */
    private void show(List<BlockVariable> ofBlock) {
        List<String> names = ofBlock.stream().map(BlockVariable::expression).toList();
        if (!names.equals(List.copyOf(variableTiles.keySet()))) {
            variableTiles.clear();
            variables.getChildren().clear();
            for (String name : names) {
                Tile tile = new Tile(name);
                int at = variableTiles.size();
                variables.add(tile.title, at / ROWS * 2, at % ROWS);
                variables.add(tile, at / ROWS * 2 + 1, at % ROWS);
                variableTiles.put(name, tile);
            }
            Controls.show(variables, !names.isEmpty());
        }
        for (BlockVariable variable : ofBlock) {
            Tile tile = Objects.requireNonNull(variableTiles.get(variable.expression()));
            variable.value()
                    .ifPresentOrElse(
                            value -> tile.show(new Variable(
                                    variable.name(),
                                    List.of(),
                                    16,
                                    value,
                                    true,
                                    List.of(),
                                    "It is " + variable.home() + ".")),
                            () -> tile.showAbsent(variable.name()));
        }
    }

    /** One register's value, and the name that stands before it. While its text is not the one last shown, the user is editing it, and it is left alone. */
    private final class Tile extends HBox {
        private final String name;
        private final Label title = Controls.label("", "register-name");
        private final Label change = Controls.label("", "change");
        private final TextField value = new TextField();
        private final Tooltip tip = Widgets.tip("");
        private String shown = "";

        Tile(String name) {
            this.name = name;
            getStyleClass().add("register");
            setId("register-" + name.replace("*", "at-"));
            title.setMinWidth(USE_PREF_SIZE);
            GridPane.setHalignment(title, HPos.RIGHT);
            title.setLabelFor(value);
            title.setTooltip(tip);
            value.setTooltip(tip);
            value.setMinWidth(USE_PREF_SIZE);

            getChildren().addAll(value, change);
            value.setOnAction(unused -> commit());
            value.focusedProperty().addListener((unused, before, now) -> revert());
            value.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
            value.setOnMouseClicked(unused -> {
                if (value.getText().equals(shown) && value.getSelectedText().isEmpty()) {
                    value.selectAll();
                }
            });
        }

        void show(Variable register) {
            Long old = changes.note(name, register.value());
            boolean edited = !value.getText().equals(shown);
            shown = text(register.value(), register.bits());
            if (!edited && !value.getText().equals(shown)) {
                revert();
            }
            title.setText(Wording.names(register));
            value.setEditable(register.writable());
            value.setStyle(widthFor(shown));
            change.setText(old == null ? "" : Widgets.CHANGED);
            pseudoClassStateChanged(Widgets.HAS_CHANGED, old != null);
            boolean negative = register.bits() == 16 && register.value() > Short.MAX_VALUE;
            tip.setText((Wording.names(register) + " = " + register.value()
                            + (negative ? ", or " + (short) register.value() : "")
                            + (old == null ? "" : "; it was " + text(old, register.bits())) + "\n"
                            + Markdown.plain(register.doc()))
                    .strip());
        }

        void showAbsent(String variable) {
            shown = "–";
            revert();
            title.setText(variable);
            value.setEditable(false);
            value.setStyle(widthFor(notation.getValue().text(0, 16)));
            change.setText("");
            pseudoClassStateChanged(Widgets.HAS_CHANGED, false);
            tip.setText(variable + " is nowhere just now: it has yet to be set, or is not needed again");
        }

        /** Monospaced digits are narrower than the columns that a text field counts in. */
        private static String widthFor(String text) {
            return "-fx-pref-width: " + (0.61 * Math.max(4, text.length()) + 0.5) + "em;";
        }

        private String text(long number, int bits) {
            return switch (name) {
                case "flags" -> Execution.flagLetters((int) number);
                case "cycles" -> Long.toString(number);
                default -> notation.getValue().text(number, bits);
            };
        }

        private void commit() {
            String typed = value.getText().strip();
            revert();
            if (!typed.equals(shown)) {
                edit(debugger -> debugger.assign(name, expression(typed)));
            }
        }

        private String expression(String typed) {
            String letters = typed.toUpperCase(Locale.ROOT);
            if (name.equals("flags") && letters.matches("[CVSZ-]*")) {
                return Integer.toString(letters.chars()
                        .map(letter -> FLAGS.getOrDefault((char) letter, 0))
                        .reduce(0, (all, flag) -> all | flag));
            }
            return Notation.expression(typed);
        }

        private void revert() {
            value.setText(shown);
            if (value.isFocused()) {
                value.selectAll();
            }
        }

        private void press(KeyEvent key) {
            boolean whole =
                    value.getText().equals(shown) && value.getSelectedText().equals(shown);
            int step = switch (key.getCode()) {
                case UP -> -1;
                case DOWN -> 1;
                case LEFT -> whole ? -ROWS : 0;
                case RIGHT -> whole ? ROWS : 0;
                default -> 0;
            };
            int target = tiles.indexOf(this) + step;
            if (step != 0 && tiles.contains(this) && target >= 0 && target < tiles.size()) {
                tiles.get(target).value.requestFocus();
                key.consume();
            } else if (key.getCode() == KeyCode.ESCAPE && !value.getText().equals(shown)) {
                revert();
                key.consume();
            }
        }
    }
}
