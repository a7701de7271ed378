package i750.linker.report;

import i750.common.text.Printable;
import java.util.ArrayList;
import java.util.List;

/** Rows of text set in columns. */
final class Columns {
    private static final int WIDEST = 48;

    private final List<List<String>> rows = new ArrayList<>();

    void row(String... cells) {
        rows.add(List.of(cells));
    }

    void row(List<String> cells) {
        rows.add(cells);
    }

    @Override
    public String toString() {
        List<Integer> widths = new ArrayList<>();
        for (List<String> row : rows) {
            for (int column = 0; column < row.size() - 1; column++) {
                if (column == widths.size()) {
                    widths.add(0);
                }
                widths.set(
                        column,
                        Math.max(
                                widths.get(column),
                                Math.min(WIDEST, row.get(column).length())));
            }
        }
        StringBuilder out = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                line.append(cell);
                if (column < row.size() - 1) {
                    line.append(" ".repeat(Math.max(0, widths.get(column) - cell.length()) + 2));
                }
            }
            out.append(Printable.keeping("\t", line.toString().stripTrailing())).append('\n');
        }
        return out.toString();
    }
}
