package i750.compiler.syntax;

import i750.common.text.Source;
import i750.isa.image.Origin;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One file's tokens, as the preprocessing library is given them. The directives that it does not carry out as C11
 * asks are rewritten as calls of macros that {@link Preprocessing} answers, so {@code #if X} becomes
 * {@code #if __i750_if(X)}.
 */
final class DirectiveLines {
    static final String IF = "__i750_if";
    static final String INCLUDE = "__i750_include";
    static final String LINE = "__i750_line";
    static final String UNKNOWN = "__i750_unknown";
    static final String PRAGMA = "_Pragma";

    private final Lexing lexing;
    private final Deque<CToken> conditionals = new ArrayDeque<>();

    DirectiveLines(Source source, Origin.@Nullable Expansion via) {
        lexing = new Lexing(source, via);
    }

    /** The next line with its end, or nothing at the end of the file. A directive starts with its {@code #}. */
    List<CToken> next() {
        List<CToken> line = lexing.nextLine();
        List<CToken> words =
                line.stream().filter(token -> token.getType() != CLexer.Blank).toList();
        if (line.isEmpty() && !conditionals.isEmpty()) {
            CToken open = conditionals.pop();
            throw Complaints.error(CToken.origin(open), "this #" + open.getText() + " has no #endif");
        }
        if (words.size() < 3 || words.get(0).getType() != CLexer.Hash) {
            return words.size() == 2 && words.get(0).getType() == CLexer.Hash ? words : line;
        }
        CToken name = words.get(1);
        CToken end = words.get(words.size() - 1);
        List<CToken> rest = line.subList(line.indexOf(words.get(2)), line.size() - 1);
        Origin whole =
                CToken.joined(CToken.origin(words.get(2)), CToken.origin(words.get(Math.max(2, words.size() - 2))));
        nest(name);
        List<CToken> out = new ArrayList<>();
        switch (name.getText()) {
            case "if", "elif" -> {
                out.addAll(words.subList(0, 2));
                call(out, IF, rest, rest.isEmpty() ? CToken.origin(name) : whole);
            }
            case "include" ->
                call(out, INCLUDE, words.get(2).getText().equals("<") ? quoted(rest, whole) : rest, whole);
            case "line" -> call(out, LINE, rest, whole);
            case "pragma" ->
                call(out, PRAGMA, List.of(new CToken(CLexer.Text, '"' + spelling(rest) + '"', whole)), whole);
            case "define", "undef", "ifdef", "ifndef", "else", "endif", "error", "warning" ->
                out.addAll(line.subList(line.indexOf(words.get(0)), line.size() - 1));
            default -> {
                // Another preprocessor's output has "# 12 "file" 1" for #line.
                boolean isMarker = name.getType() == CLexer.Number;
                call(
                        out,
                        isMarker ? LINE : UNKNOWN,
                        isMarker ? words.subList(1, Math.min(3, words.size() - 1)) : List.of(),
                        CToken.origin(name));
            }
        }
        out.add(end);
        return out;
    }

    static String spelling(List<CToken> tokens) {
        return tokens.stream()
                .map(CToken::getText)
                .collect(Collectors.joining())
                .strip();
    }

    private void nest(CToken directive) {
        switch (directive.getText()) {
            case "if", "ifdef", "ifndef" -> conditionals.push(directive);
            case "elif", "else", "endif" -> {
                if (conditionals.isEmpty()) {
                    throw Complaints.error(CToken.origin(directive), "this #" + directive.getText() + " has no #if");
                }
                if (directive.getText().equals("endif")) {
                    conditionals.pop();
                }
            }
            default -> {}
        }
    }

    /** The name in {@code <...>} as one token, so that no macro is expanded in it. */
    private static List<CToken> quoted(List<CToken> tokens, Origin origin) {
        return List.of(new CToken(CLexer.Text, spelling(tokens), origin));
    }

    private static void call(List<CToken> out, String macro, List<CToken> argument, Origin origin) {
        int depth = 0;
        for (int i = 0; i < argument.size() && depth >= 0; i++) {
            String text = argument.get(i).getText();
            depth += text.equals("(") ? 1 : text.equals(")") ? -1 : 0;
        }
        out.add(new CToken(CLexer.Name, macro, origin));
        out.add(new CToken(CLexer.Stray, "(", origin));
        // Parentheses that do not match would swallow the lines that follow. An empty argument is refused if it counts.
        out.addAll(depth == 0 ? argument : List.of());
        out.add(new CToken(CLexer.Stray, ")", origin));
    }
}
