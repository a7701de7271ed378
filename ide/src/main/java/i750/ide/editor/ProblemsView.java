package i750.ide.editor;

import atlantafx.base.theme.Styles;
import i750.common.text.Diagnostic;
import i750.ide.model.Wording;
import i750.ide.model.Workbench;
import i750.ide.ui.Controls;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The list of errors and warnings. */
public final class ProblemsView {
    private ProblemsView() {}

    public static Node of(LiveAnalysis analysis, Workbench workbench) {
        ListView<LiveAnalysis.Problem> list = Controls.list(
                analysis.problems(),
                problem -> row(problem.diagnostic()),
                problem -> workbench.show(problem.diagnostic().span()));
        list.setId("problems");
        Controls.wrapRows(list);
        list.setPlaceholder(Controls.hint("No problems in the open files."));
        return list;
    }

    private static Node row(Diagnostic problem) {
        Label message = Controls.label(Wording.message(problem));
        message.setTooltip(Controls.styled(new Tooltip(problem.render().strip()), "mono"));
        FontIcon icon = problem.isError()
                ? Controls.styled(new FontIcon(Feather.X_CIRCLE), Styles.DANGER)
                : Controls.styled(new FontIcon(Feather.ALERT_TRIANGLE), Styles.WARNING);
        return Controls.row(message, icon, message, Controls.label(Wording.place(problem.span()), "muted"));
    }
}
