package i750.common.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A named text, split into lines at LF, CRLF or CR. A Ctrl-Z at its end is not part of any line. */
public final class Source {
    private static final char CTRL_Z = 0x1A;

    private final String name;
    private final String text;
    private final List<String> lines = new ArrayList<>();
    private final List<String> ends = new ArrayList<>();

    public Source(String name, String text) {
        this.name = name;
        this.text = text;
        int length = contentLength(text);
        int start = text.startsWith("\uFEFF") ? 1 : 0;
        for (int at = start; at < length; at++) {
            char c = text.charAt(at);
            if (c == '\n' || c == '\r') {
                String end = c == '\n' ? "\n" : text.startsWith("\r\n", at) ? "\r\n" : "\r";
                lines.add(text.substring(start, at));
                ends.add(end);
                at += end.length() - 1;
                start = at + 1;
            }
        }
        lines.add(text.substring(start, length));
        ends.add(text.substring(length));
    }

    /** Where the closing run of Ctrl-Z characters, with any line ends after them, begins. */
    private static int contentLength(String text) {
        int length = text.length();
        for (int at = length - 1; at >= 0; at--) {
            char c = text.charAt(at);
            if (c == CTRL_Z) {
                length = at;
            } else if (c != '\n' && c != '\r') {
                break;
            }
        }
        return length;
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** The number of lines. A text that ends with a line end has an empty last line, as in an editor. */
    public int lineCount() {
        return lines.size();
    }

    /** Line {@code number}, counted from 1, without its end. */
    public String line(int number) {
        return lines.get(number - 1);
    }

    /** What follows line {@code number}: its line end or, for the last line, any Ctrl-Z. */
    public String lineEnd(int number) {
        return ends.get(number - 1);
    }

    /** The characters {@code start} (counted from 0) up to {@code end} of line {@code number}. */
    public Span span(int number, int start, int end) {
        return new Span(name, number, start + 1, end + 1, line(number));
    }

    /** An error at the first NUL character, which most editors do not show. */
    public Optional<Diagnostic> strayNul() {
        for (int number = 1; number <= lineCount(); number++) {
            int at = line(number).indexOf('\0');
            if (at >= 0) {
                return Optional.of(Diagnostic.error(span(number, at, at + 1), "text cannot hold a NUL character"));
            }
        }
        return Optional.empty();
    }

    /** Whether {@code c} separates words: white space, no-break spaces, and a stray byte-order mark. */
    public static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }
}
