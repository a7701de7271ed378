package i750.ide.views;

import i750.debugger.session.CodeLine;
import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.Space;
import i750.debugger.session.Status;
import i750.ide.model.Wording;
import i750.isa.Format;
import i750.isa.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;

/** Microcode RAM as disassembly, which follows {@code pc}. */
final class CodePage implements MemoryView.Page {
    private static final int ROWS_ABOVE = 3;

    private final SessionView view;
    private final TableView<CodeLine> table = Tables.table("microcode", "Pause to see the disassembly.");
    private final TextField address = Widgets.field("code-address", "Go to address or label", 12);
    private final IntegerProperty pc = new SimpleIntegerProperty(-1);

    /** The format and the words of the listing. */
    private String listed = "";

    CodePage(SessionView view) {
        this.view = view;
        Tables.column(table, "Address", 62, line -> "")
                .setCellValueFactory(
                        cell -> pc.map(at -> (at.intValue() == cell.getValue().address() ? "▶ " : "  ")
                                + Wording.address(cell.getValue().address())));
        Tables.column(table, "Word", 98, line -> Numbers.digits(line.word(), 48))
                .getStyleClass()
                .add("note");
        Tables.column(table, "Label", 120, CodeLine::label);
        Tables.column(table, "Instruction", 560, line -> isEmpty(line) ? "(empty)" : line.text());
        Tables.unconstrained(table, view.gauge);
        Tables.onChoose(table, 2, line -> {
            if (line.line() == null) {
                view.complain("word " + Numbers.word(line.address()) + " has no source");
            } else {
                view.complain("");
                view.workbench.show(line.line());
            }
        });
        Tables.dim(table, CodePage::isEmpty);
        address.setOnAction(unused -> {
            String text = address.getText();
            view.ask(debugger -> check(debugger.evaluate(text)), at -> {
                select(at);
                table.requestFocus();
            });
        });
    }

    @Override
    public Node content() {
        return table;
    }

    @Override
    public List<Node> controls() {
        return List.of(address);
    }

    @Override
    public Function<Debugger, Runnable> look() {
        String known = listed;
        boolean running = view.simulation.isRunning();
        return debugger -> {
            Status status = debugger.status();
            String words = status.format() + Arrays.toString(debugger.read(Space.CODE, 0, Space.CODE.bytes()));
            // Disassembling all of it takes too long to do between two frames of a run.
            List<CodeLine> lines =
                    words.equals(known) || running ? List.of() : debugger.disassemble(0, Format.RAM_WORDS);
            return () -> {
                if (!words.equals(known)) {
                    listed = running ? "" : words;
                    table.getItems().setAll(lines);
                }
                if (pc.get() != status.pc() || !lines.isEmpty()) {
                    pc.set(status.pc());
                    select(status.pc());
                }
            };
        };
    }

    @Override
    public void forget() {
        listed = "";
    }

    private void select(int at) {
        table.getSelectionModel().clearAndSelect(at);
        table.scrollTo(Math.max(0, at - ROWS_ABOVE));
    }

    /** A word of zeros that no program put there. */
    private static boolean isEmpty(CodeLine line) {
        return line.word() == 0 && line.line() == null;
    }

    private static int check(long address) {
        if (address < 0 || address >= Format.RAM_WORDS) {
            throw new DebugException("microcode addresses go from 0 to " + Numbers.word(Format.RAM_WORDS - 1));
        }
        return (int) address;
    }

    @Override
    public String toString() {
        return "Microcode";
    }
}
