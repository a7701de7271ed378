package i750.common.text;

/** Lays a diagnostic out for a terminal: its place and message, then the line with the span marked. */
final class DiagnosticText {
    private static final int WIDEST_EXCERPT = 160;
    private static final int LONGEST_MESSAGE = 2000;
    private static final int TAB = 8;

    private DiagnosticText() {}

    static String render(Diagnostic diagnostic) {
        StringBuilder out = new StringBuilder();
        String suffix = diagnostic.name() == null ? "" : " [-W" + diagnostic.name() + "]";
        block(out, diagnostic.span(), diagnostic.isError() ? "error" : "warning", diagnostic.message() + suffix);
        if (diagnostic.help() != null) {
            out.append("  help: ").append(printable(diagnostic.help())).append('\n');
        }
        for (Diagnostic.Note note : diagnostic.notes()) {
            block(out, note.span(), "note", note.message());
        }
        return out.toString();
    }

    private static void block(StringBuilder out, Span span, String kind, String message) {
        out.append(printable(span + ": " + kind + ": " + message)).append('\n');
        String line = span.lineText();
        if (line.isBlank()) {
            return;
        }
        int start = Math.min(Math.max(span.column() - 1, 0), line.length());
        int from = line.length() > WIDEST_EXCERPT ? Math.max(0, start - WIDEST_EXCERPT / 2) : 0;
        int to = Math.min(line.length(), from + WIDEST_EXCERPT);
        int end = Math.max(start, Math.min(span.endColumn() - 1, to));
        String lead = from > 0 ? "..." : "";
        int markStart = width(lead + line.substring(from, start));
        int markEnd = width(lead + line.substring(from, end));
        String number = String.format("%5s", span.line());
        out.append(number)
                .append(" | ")
                .append(printable(untabbed(lead + line.substring(from, to))))
                .append(to < line.length() ? "...\n" : "\n")
                .append(" ".repeat(number.length()))
                .append(" | ")
                .append(" ".repeat(markStart))
                .append("^".repeat(Math.max(1, markEnd - markStart)))
                .append('\n');
    }

    private static int width(String text) {
        String shown = untabbed(text);
        return shown.codePointCount(0, shown.length());
    }

    private static String untabbed(String text) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            out.append(c == '\t' ? " ".repeat(TAB - out.length() % TAB) : String.valueOf(c));
        }
        return out.toString();
    }

    /** Keeps a user's text from steering the terminal or flooding it. */
    private static String printable(String text) {
        boolean isLong = text.codePointCount(0, text.length()) > LONGEST_MESSAGE;
        return Printable.keeping(
                "\n", isLong ? text.substring(0, text.offsetByCodePoints(0, LONGEST_MESSAGE)) + "..." : text);
    }
}
