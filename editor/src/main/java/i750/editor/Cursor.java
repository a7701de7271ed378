package i750.editor;

import i750.common.text.Source;
import i750.common.text.Span;
import java.nio.file.Path;

/**
 * A place that lies within its file.
 *
 * @param offset in its line, counted from 0
 */
record Cursor(Path file, Source source, int line, int offset) {
    static Cursor at(Path file, Source source, int line, int column) {
        int number = Math.max(1, Math.min(line, source.lineCount()));
        int length = source.line(number).length();
        return new Cursor(file, source, number, line > number ? length : Math.max(0, Math.min(column - 1, length)));
    }

    /** The path by which the file is open. */
    Path path() {
        return Path.of(source.name());
    }

    String text() {
        return source.line(line);
    }

    int column() {
        return offset + 1;
    }

    Span span(int start, int end) {
        return source.span(line, start, end);
    }

    /** Whether the character after the cursor is part of {@code span}. */
    boolean isIn(Span span) {
        return span.line() == line && span.column() <= column() && column() < span.endColumn();
    }
}
