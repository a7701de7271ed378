package i750.linker.report;

import i750.common.text.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
        Map<Integer, Integer> widths = new HashMap<>();
        for (List<String> row : rows) {
            for (int column = 0; column < row.size() - 1; column++) {
                widths.merge(column, Math.min(WIDEST, row.get(column).length()), Math::max);
            }
        }
        StringBuilder out = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                line.append(cell).append(" ".repeat(Math.max(0, widths.getOrDefault(column, 0) - cell.length()) + 2));
            }
            out.append(Printable.keeping("\t", line.toString().stripTrailing())).append('\n');
        }
        return out.toString();
    }
}
