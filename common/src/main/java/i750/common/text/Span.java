package i750.common.text;

/**
 * A stretch of one line. It carries that line's text, so that a message needs no other source.
 *
 * @param line counted from 1; 0 means the file as a whole
 * @param column counted from 1, in UTF-16 units
 * @param endColumn the first column after the span
 */
public record Span(String file, int line, int column, int endColumn, String lineText) {
    // Written out, as the generated pair is slow to start.
    @Override
    public boolean equals(Object other) {
        return other instanceof Span that
                && line == that.line
                && column == that.column
                && endColumn == that.endColumn
                && file.equals(that.file)
                && lineText.equals(that.lineText);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * (31 * (31 * file.hashCode() + line) + column) + endColumn) + lineText.hashCode();
    }

    /** The place of a message that concerns no one line of {@code file}. */
    public static Span wholeFile(String file) {
        return new Span(file, 0, 0, 0, "");
    }

    /** From the start of this span to the end of {@code last}, on the same line. */
    public Span to(Span last) {
        return new Span(file, line, column, last.endColumn, lineText);
    }

    /** The characters that the span covers. */
    public String text() {
        int end = Math.max(0, Math.min(endColumn - 1, lineText.length()));
        return lineText.substring(Math.max(0, Math.min(column - 1, end)), end);
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line + ":" + column;
    }
}
