package i750.ide.views;

import i750.debugger.session.Debugger;
import i750.debugger.session.ExplainedStep;
import i750.debugger.session.Motion;
import i750.debugger.trace.Change;
import i750.debugger.trace.Execution;
import i750.debugger.trace.Transfer;
import i750.ide.model.Simulation;
import i750.ide.model.Wording;
import i750.ide.model.Workbench;
import i750.ide.ui.Controls;
import i750.isa.DataBus;
import i750.isa.Numbers;
import i750.isa.Traffic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;

/** A row for each recent cycle, the latest at the top. Choosing one goes back to it. */
final class HistoryView extends SessionView {
    private static final int WIDE_EMS = 72;
    private static final int ROWS = 100;
    private static final int ROWS_WHILE_RUNNING = 12;

    private final TableView<ExplainedStep> table = Tables.table("history", "");
    private final Label detail = Widgets.foot("history-detail");

    HistoryView(Workbench workbench) {
        super(workbench);
        numbers("Cycle", 70, step -> Long.toString(step.moment().cycle()))
                .getStyleClass()
                .add("number");
        numbers("At", 46, ran(word -> Wording.address(word.address()), "host"));
        Tables.column(table, "A bus", 140, HistoryView::aBus).getStyleClass().add("on-a");
        Tables.column(table, "B bus", 140, ran(word -> brief(word, DataBus.B), ""))
                .getStyleClass()
                .add("on-b");
        numbers("ALU", 40, ran(HistoryView::result, ""));
        numbers("Flags", 46, ran(word -> Execution.flagLetters(word.flags()), ""));
        // In a narrow pane the buses need all the room.
        Tables.column(table, "Instruction", 260, ExplainedStep::text)
                .visibleProperty()
                .bind(table.widthProperty()
                        .map(width ->
                                width.doubleValue() > WIDE_EMS * gauge.getFont().getSize()));

        Tables.onChoose(table, 1, step -> simulation.go(new Motion.To(step.moment())));
        table.getSelectionModel()
                .selectedItemProperty()
                .addListener((unused, before, now) -> detail.setText(now == null ? "" : describe(now)));
        table.setAccessibleText("Recent cycles. Enter goes back to one.");
        Label empty = Controls.hint("");
        empty.textProperty()
                .bind(simulation
                        .state()
                        .map(state -> state == Simulation.State.RUNNING
                                ? "Pause, or run in slow motion, to see the latest cycles."
                                : "Nothing has run yet."));
        table.setPlaceholder(empty);
        simulation.state().addListener((unused, before, now) -> {
            if (simulation.isRunning() && !simulation.isSlowMotion()) {
                table.getItems().clear();
            }
        });
        body.setCenter(new BorderPane(table, null, null, detail, null));
    }

    @Override
    boolean followsRuns() {
        return false;
    }

    @Override
    Function<Debugger, Runnable> look() {
        int count = simulation.isRunning() ? ROWS_WHILE_RUNNING : ROWS;
        return debugger -> {
            List<ExplainedStep> steps = new ArrayList<>(debugger.recent(count));
            Collections.reverse(steps);
            return () -> {
                if (!table.getItems().equals(steps)) {
                    table.getSelectionModel().clearSelection();
                    table.getItems().setAll(steps);
                    table.scrollTo(0);
                }
            };
        };
    }

    /** Adds a column that keeps its room, while the texts share the rest. */
    private TableColumn<ExplainedStep, String> numbers(String title, int width, Function<ExplainedStep, String> text) {
        TableColumn<ExplainedStep, String> column = Tables.column(table, title, width, text);
        Tables.fix(column, gauge);
        return column;
    }

    private static Function<ExplainedStep, String> ran(Function<Execution, String> text, String forCommand) {
        return step -> {
            Execution word = step.effects().execution();
            return word != null ? text.apply(word) : step.moment().inMicrocode() ? "" : forCommand;
        };
    }

    /** What the A bus carried or, in a step that ran no word, what happened instead. */
    private static String aBus(ExplainedStep step) {
        Execution word = step.effects().execution();
        return word == null ? step.text() : brief(word, DataBus.A);
    }

    private static String result(Execution word) {
        return word.instruction().operation().writesResult() ? Numbers.digits(word.result(), 16) : "";
    }

    private static String brief(Execution word, DataBus bus) {
        String traffic = Traffic.on(bus, word.instruction()).naming("").text().strip();
        return traffic.isEmpty() ? "" : Wording.withArrows(Numbers.digits(word.valueOn(bus), 16) + " " + traffic);
    }

    private static String describe(ExplainedStep step) {
        String text = Stream.concat(
                        step.effects().changes().stream().map(Change::text),
                        step.effects().transfers().stream().map(Transfer::text))
                .collect(Collectors.joining(";  "));
        return step.text() + (text.isEmpty() ? "" : "  —  " + Wording.withArrows(text));
    }
}
