package i750.ide.editor;

/** The list of errors and warnings. */
public final class ProblemsView {
    private ProblemsView() {}

    public static Node of(Analysis analysis, Workbench workbench) {
        ListView<Analysis.Problem> list = Controls.list(
                analysis.problems(), problem -> row(problem.diagnostic()), problem -> workbench.show(problem.diagnostic().span()));
        list.setId("problems");
        list.setPlaceholder(Controls.hint("No problems in the open files."));
        return list;
    }

    private static Node row(Diagnostic problem) {
        Label message = Controls.label(problem.message() + (problem.help() == null ? "" : "; " + problem.help()));
        message.setTooltip(Controls.styled(new Tooltip(problem.render().strip()), "mono"));
        FontIcon icon = problem.isError()
                ? Controls.styled(new FontIcon(Feather.X_CIRCLE), Styles.DANGER)
                : Controls.styled(new FontIcon(Feather.ALERT_TRIANGLE), Styles.WARNING);
        return Controls.row(message, icon, message, Controls.label(Failures.place(problem.span()), "muted"));
    }
}
