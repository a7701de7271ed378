package i750.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Colours C a line at a time. All that it carries from one line to the next is whether a comment is open. */
final class CHighlighting {
    private static final String KEYWORDS =
            "auto|break|case|char|const|continue|default|do|double|else|enum|extern|float"
                    + "|for|goto|if|inline|int|long|register|restrict|return|short|signed|sizeof|static|struct|switch|typedef"
                    + "|union|unsigned|void|volatile|while|_[A-Z][a-z_]+|bool|true|false|u?int\\d+_t|size_t";

    private static final Pattern TOKEN = Pattern.compile(String.join(
            "|",
            "(//.*|/\\*.*?(?:\\*/|$))",
            "(\"(?:[^\"\\\\]++|\\\\.)*+\"?|(?<=include\\h{0,9})<[^>]*>)",
            "(^\\h*#\\h*\\w*)",
            "(\\d[\\w.]*|'(?:[^'\\\\]++|\\\\.)*+'?)",
            "(" + KEYWORDS + ")\\b",
            "(\\w++)(?=\\h*\\()",
            "(\\w+)",
            "([^\\w\\s])"));

    /** What each group of {@link #TOKEN} matches. */
    private static final List<Kind> KINDS = List.of(
            Kind.COMMENT,
            Kind.STRING,
            Kind.DIRECTIVE,
            Kind.NUMBER,
            Kind.KEYWORD,
            Kind.FUNCTION,
            Kind.NAME,
            Kind.OPERATOR);

    private boolean inComment;

    List<Token> next(String line) {
        List<Token> tokens = new ArrayList<>();
        int from = 0;
        if (inComment) {
            int close = line.indexOf("*/");
            inComment = close < 0;
            from = inComment ? line.length() : close + 2;
            tokens.add(new Token(0, from, Kind.COMMENT, false));
        }
        for (Matcher found = TOKEN.matcher(line); from < line.length() && found.find(from); from = found.end()) {
            tokens.add(Highlighting.token(found, KINDS));
            String text = found.group();
            inComment = text.startsWith("/*") && text.indexOf("*/", 2) < 0;
        }
        return tokens;
    }
}
