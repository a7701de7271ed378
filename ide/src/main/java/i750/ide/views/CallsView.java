package i750.ide.views;

import i750.common.text.Span;
import i750.debugger.session.CallFrame;
import i750.debugger.session.Debugger;
import i750.ide.model.Wording;
import i750.ide.model.Workbench;
import i750.ide.ui.Controls;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.SplitPane;

/** Where the run is: the calls under way and the script's command, beside the variables of the chosen one. */
final class CallsView {
    private static final double FRAMES_SHARE = 0.4;

    private CallsView() {}

    static Node of(Workbench workbench) {
        ObservableList<CallFrame> frames = FXCollections.observableArrayList();
        ListView<CallFrame> list = Controls.list(
                frames,
                CallsView::row,
                frame -> Optional.ofNullable(frame.line()).ifPresent(workbench::show));
        list.setId("calls");
        list.setPlaceholder(
                Controls.hint("When a run is paused, this shows the calls and the script command that it is in."));
        VariablesTable variables = new VariablesTable(workbench);
        list.getSelectionModel().selectedIndexProperty().addListener((property, before, now) -> {
            if (now.intValue() >= 0) {
                variables.choose(now.intValue());
            }
        });
        SplitPane both = Controls.styled(new SplitPane(list, variables.node()), "view");
        both.setDividerPositions(FRAMES_SHARE);
        workbench.simulation().followStops(list, Debugger::frames, now -> {
            if (!now.equals(frames)) {
                frames.setAll(now);
                list.getSelectionModel().clearSelection();
            }
            variables.choose(Math.max(0, list.getSelectionModel().getSelectedIndex()));
        });
        workbench.simulation().sessions().addListener((property, before, now) -> {
            frames.clear();
            variables.clear();
        });
        return both;
    }

    private static Node row(CallFrame frame) {
        Span line = frame.line();
        Label text = Controls.label(line == null ? "" : line.text().strip(), "mono", "muted");
        return Controls.row(
                text,
                Controls.label(frame.name()),
                text,
                Controls.label(line == null ? "" : Wording.place(line), "muted"));
    }
}
