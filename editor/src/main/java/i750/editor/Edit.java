package i750.editor;

import i750.common.text.Source;
import i750.common.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replaces a stretch of a file, which may run over lines, with {@code text}. Lines and columns count from 1. */
public record Edit(Path file, int line, int column, int endLine, int endColumn, String text) {
    static Edit of(Path file, Span span, String text) {
        return new Edit(file, span.line(), span.column(), span.line(), span.endColumn(), text);
    }

    /** The same edit, with another path to its file. */
    Edit in(Path path) {
        return new Edit(path, line, column, endLine, endColumn, text);
    }

    /** The line end for a new line of {@code source}: the one that it uses. */
    static String lineEnd(Source source) {
        return source.lineCount() > 1 ? source.lineEnd(1) : "\n";
    }

    /** {@code text} with {@code edits} made. They do not overlap, and their places are those before any is made. */
    public static String apply(String text, List<Edit> edits) {
        List<Integer> starts = new ArrayList<>(List.of(text.startsWith("\uFEFF") ? 1 : 0));
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) == '\n' || (text.charAt(at) == '\r' && !text.startsWith("\n", at + 1))) {
                starts.add(at + 1);
            }
        }
        List<Edit> ordered = new ArrayList<>(edits);
        ordered.sort(Comparator.comparingInt(Edit::line).thenComparingInt(Edit::column));
        StringBuilder out = new StringBuilder(text.length());
        int done = 0;
        for (Edit edit : ordered) {
            int start = Math.max(done, offset(text, starts, edit.line, edit.column));
            out.append(text, done, start).append(edit.text);
            done = Math.max(start, offset(text, starts, edit.endLine, edit.endColumn));
        }
        return out.append(text, done, text.length()).toString();
    }

    /** A place past the end of its line is at that end, and one past the last line is at the end of the text. */
    private static int offset(String text, List<Integer> starts, int line, int column) {
        if (line > starts.size()) {
            return text.length();
        }
        int at = starts.get(Math.max(line, 1) - 1);
        for (int left = column - 1; left > 0 && at < text.length() && "\r\n".indexOf(text.charAt(at)) < 0; left--) {
            at++;
        }
        return at;
    }
}
