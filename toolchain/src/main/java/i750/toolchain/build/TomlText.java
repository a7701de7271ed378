package i750.toolchain.build;

import i750.common.text.InputException;
import i750.common.text.Source;

/** Makes a project file, as people save it, into the strict text that TOML asks for. Lines and columns stay put. */
final class TomlText {
    private static final int LARGEST = 64 << 10;
    private static final int DEEPEST = 16;

    private TomlText() {}

    /**
     * Drops comments, makes blanks and line ends plain, and reads a backslash in quotes as the slash of a DOS path.
     *
     * @throws InputException past a limit, or at a curly quote
     */
    static String tidy(Source source) {
        if (source.text().length() > LARGEST) {
            throw new InputException(source.name(), "the file is larger than the limit of " + (LARGEST >> 10) + " KB");
        }
        StringBuilder out = new StringBuilder();
        int depth = 0;
        for (int number = 1; number <= source.lineCount(); number++) {
            String line = source.line(number);
            char quote = 0;
            int dots = 0;
            for (int at = 0; at < line.length() && (quote != 0 || line.charAt(at) != '#'); at++) {
                char c = line.charAt(at);
                if (quote != 0) {
                    quote = c == quote ? 0 : quote;
                    out.append(c == '\\' ? '/' : c);
                    continue;
                }
                if (c >= '\u2018' && c <= '\u201E') {
                    throw new InputException(
                            source.span(number, at, at + 1), "write a straight quote (\") for this one");
                }
                quote = c == '"' || c == '\'' ? c : 0;
                depth = Math.max(0, depth + (c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0));
                dots += c == '.' ? 1 : 0;
                if (depth > DEEPEST || dots > DEEPEST) {
                    throw new InputException(
                            source.span(number, at, at + 1), "this is nested deeper than the limit of " + DEEPEST);
                }
                out.append(Source.isBlank(c) ? ' ' : c);
            }
            out.append('\n');
        }
        return out.toString();
    }
}
