package i750.compiler.emit;

import i750.compiler.ir.SourcePoint;
import java.util.ArrayList;
import java.util.List;

/** The text that is being written, with the place in C of each line. */
final class Page {
    private static final String INDENT = " ".repeat(8);

    private final StringBuilder text = new StringBuilder();
    private final List<LoweredLine> lines = new ArrayList<>();
    private String label = "";

    void raw(String line, LoweredLine about) {
        text.append(line).append('\n');
        lines.add(about);
    }

    /** A comment at the left edge. What the user wrote stays on its one line. */
    void comment(String words, SourcePoint point) {
        flush(point);
        raw(words.isEmpty() ? "" : "; " + words.replaceAll("[\\p{Cntrl}\\p{Zl}\\p{Zp}]", " "), new LoweredLine(point));
    }

    /** Labels the next statement. */
    void label(String name, SourcePoint point) {
        flush(point);
        label = name + ":";
    }

    void statement(String statement, SourcePoint point) {
        statement(statement, new LoweredLine(point));
    }

    void statement(String statement, LoweredLine about) {
        if (label.length() >= INDENT.length() || statement.startsWith(".table") || statement.startsWith(".endpack")) {
            flush(about.point());
        }
        raw(label + INDENT.substring(label.length()) + statement, about);
        label = "";
    }

    void flush(SourcePoint point) {
        if (!label.isEmpty()) {
            raw(label, new LoweredLine(point));
            label = "";
        }
    }

    void append(Page other) {
        text.append(other.text);
        lines.addAll(other.lines);
    }

    String text() {
        return text.toString();
    }

    List<LoweredLine> lines() {
        return lines;
    }
}
