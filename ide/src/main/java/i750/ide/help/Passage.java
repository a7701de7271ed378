package i750.ide.help;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A piece of a page that is shown, and found, as one.
 *
 * @param page the page's file name
 * @param heading the title of the section that it is in
 * @param cells the cells of a table's row; anything else has one
 * @param shares how much of the width each cell takes
 */
record Passage(String page, String heading, Kind kind, List<List<Words>> cells, List<Double> shares) {
    enum Kind {
        TITLE,
        HEADING,
        PARAGRAPH,
        CODE,
        TABLE_HEAD,
        TABLE_ROW
    }

    /** A stretch of text in one style. {@code link} is empty unless it leads somewhere. */
    record Words(String text, boolean code, boolean strong, String link) {}

    String text() {
        return cells.stream().map(Passage::text).filter(cell -> !cell.isEmpty()).collect(Collectors.joining("  "));
    }

    boolean isHeading() {
        return kind == Kind.TITLE || kind == Kind.HEADING;
    }

    static String text(List<Words> words) {
        return words.stream().map(Words::text).collect(Collectors.joining());
    }
}
