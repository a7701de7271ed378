package i750.editor;

import i750.common.text.InputException;
import i750.common.text.Source;
import i750.common.text.Span;
import i750.host.script.Lexer;
import i750.host.script.ScriptStatement;
import i750.host.script.ScriptWords;
import i750.host.script.Word;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One line of a script, read by itself.
 *
 * @param words those before any quote or parenthesis that is never closed
 * @param statement what they make, if the line has no mistake
 */
record ScriptLine(List<Word> words, Optional<ScriptStatement> statement) {
    /** A name, or a number, within an expression. */
    private static final Pattern ATOM =
            Pattern.compile("'[^']*'|[$\\d]\\w*|[\\p{L}_.][\\p{L}\\p{N}_.]*|@[\\p{L}\\p{N}_]*");

    /** A line that is of no file. */
    static ScriptLine alone(String line) {
        // A mark at the start of a text is not part of its first line, but it is part of this one.
        return of(new Source("", line.replace('\uFEFF', ' ')), 1);
    }

    static ScriptLine of(Source source, int number) {
        List<Word> words;
        try {
            words = Lexer.words(source, number);
        } catch (InputException unclosed) {
            String line = source.line(number);
            int open = unclosed.diagnostics().get(0).span().column() - 1;
            words = Lexer.words(new Source(source.name(), line.substring(0, open)), 1).stream()
                    .map(word -> new Word(
                            word.text(),
                            source.span(
                                    number,
                                    word.span().column() - 1,
                                    word.span().endColumn() - 1)))
                    .toList();
            return new ScriptLine(words, Optional.empty());
        }
        try {
            return new ScriptLine(
                    words, words.isEmpty() ? Optional.empty() : Optional.of(ScriptWords.statement(words)));
        } catch (InputException mistake) {
            return new ScriptLine(words, Optional.empty());
        }
    }

    /** The words that end before the one at the cursor. */
    static List<Word> wordsBefore(Cursor cursor) {
        String before = cursor.text().substring(0, cursor.offset());
        return of(new Source(cursor.source().name(), before), 1).words().stream()
                .filter(word -> word.span().endColumn() <= before.length()
                        && Source.isBlank(before.charAt(word.span().endColumn() - 1)))
                .toList();
    }

    /** The comment of {@code line}, from its mark on; empty if it has none. */
    static String commentOf(String line) {
        return line.indexOf('#') < 0 ? "" : alone(line).commentIn(line);
    }

    /** The same, where these are the words of {@code line} {@linkplain #alone alone}. */
    String commentIn(String line) {
        int start = words.isEmpty() ? 0 : words.get(words.size() - 1).span().endColumn() - 1;
        while (start < line.length() && Source.isBlank(line.charAt(start))) {
            start++;
        }
        return line.startsWith("#", start) ? line.substring(start) : "";
    }

    /** The names and numbers in {@code word}. A local label, {@code outer@name}, is two. */
    static List<Span> atoms(Word word) {
        Span span = word.span();
        return ATOM.matcher(span.text())
                .results()
                .map(found -> new Span(
                        span.file(),
                        span.line(),
                        span.column() + found.start(),
                        span.column() + found.end(),
                        span.lineText()))
                .toList();
    }

    static boolean isNumber(String atom) {
        return Character.isDigit(atom.charAt(0)) || atom.charAt(0) == '$' || atom.charAt(0) == '\'';
    }
}
