package i750.ide.files;

import i750.ide.ui.Controls;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.ListView;

/** Shows the lines that are only on disk, and those that are only in the editor. */
final class DifferenceView {
    private static final int MOST_ROWS = 12;

    private record Row(String text, String style) {}

    private DifferenceView() {}

    static Node of(String onDisk, String inEditor) {
        ObservableList<Row> rows = FXCollections.observableArrayList();
        for (Difference.Hunk hunk : new Difference(onDisk, inEditor).hunks()) {
            rows.add(new Row("line " + hunk.line(), "muted"));
            hunk.removed().forEach(line -> rows.add(new Row("- on disk  " + line, "error-text")));
            hunk.added().forEach(line -> rows.add(new Row("+ yours    " + line, "added-text")));
        }
        ListView<Row> list = Controls.list(rows, row -> Controls.label(row.text(), "mono", row.style()), row -> {});
        list.setId("difference");
        Controls.fitHeight(list, MOST_ROWS);
        return list;
    }
}
