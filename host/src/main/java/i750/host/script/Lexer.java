package i750.host.script;

import i750.common.text.InputException;
import i750.common.text.Source;
import java.util.ArrayList;
import java.util.List;

/** Splits a line into words. White space separates them, except in quotes and in an expression's parentheses. */
public final class Lexer {
    private static final String QUOTES = "\"\u201C\u201D";

    private final Source source;
    private final int number;
    private final String line;
    private int at;

    private Lexer(Source source, int number) {
        this.source = source;
        this.number = number;
        this.line = source.line(number);
    }

    /** The words of line {@code number}, without its comment. The name of a {@code test} is one word. */
    public static List<Word> words(Source source, int number) {
        Lexer lexer = new Lexer(source, number);
        List<Word> words = new ArrayList<>();
        while (lexer.skipToWord()) {
            boolean caseName = words.size() == 1 && words.get(0).text().equalsIgnoreCase("test");
            words.add(caseName ? lexer.rest() : lexer.isQuote() ? lexer.quoted() : lexer.bare());
        }
        return words;
    }

    private boolean skipToWord() {
        while (at < line.length() && Source.isBlank(line.charAt(at))) {
            at++;
        }
        return at < line.length() && line.charAt(at) != '#';
    }

    private boolean isQuote() {
        return QUOTES.indexOf(line.charAt(at)) >= 0;
    }

    private Word rest() {
        int start = at;
        int end = at;
        while (skipToWord()) {
            while (at < line.length() && !Source.isBlank(line.charAt(at))) {
                at++;
            }
            end = at;
        }
        return new Word(line.substring(start, end).replace('\u00A0', ' '), source.span(number, start, end));
    }

    private Word quoted() {
        int start = at++;
        while (at < line.length() && !isQuote()) {
            at++;
        }
        if (at == line.length()) {
            throw unclosed(start, "this quote is never closed");
        }
        at++;
        return new Word(line.substring(start + 1, at - 1), source.span(number, start, at));
    }

    private Word bare() {
        int start = at;
        int open = 0;
        int depth = 0;
        for (; at < line.length() && (depth > 0 || !Source.isBlank(line.charAt(at))); at++) {
            char c = line.charAt(at);
            if (c == '(' && (depth > 0 || at == start || "=<>".indexOf(line.charAt(at - 1)) >= 0)) {
                open = depth++ == 0 ? at : open;
            } else if (c == ')' && depth > 0) {
                depth--;
            }
        }
        if (depth > 0) {
            throw unclosed(open, "this parenthesis is never closed");
        }
        return new Word(line.substring(start, at), source.span(number, start, at));
    }

    private InputException unclosed(int column, String message) {
        return new InputException(source.span(number, column, column + 1), message);
    }
}
