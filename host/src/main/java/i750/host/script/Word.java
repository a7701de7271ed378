package i750.host.script;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Span;
import java.util.Optional;

/** One word of a command. {@code text} is without any quotes, and {@code span} is with them. */
public record Word(String text, Span span) {
    public InputException error(String message) {
        return new InputException(span, message);
    }

    /** An error that offers the nearest of {@code candidates}, if one is near. */
    InputException error(String message, Iterable<String> candidates) {
        return new InputException(Diagnostic.error(span, message).suggesting(candidates));
    }

    /** The error for its first comma, if it has one, in a list of {@code things}. */
    Optional<Diagnostic> strayComma(String things) {
        int comma = text.indexOf(',');
        return comma < 0
                ? Optional.empty()
                : Optional.of(Diagnostic.error(
                        part(comma, comma + 1).span(), "separate " + things + " with spaces, not commas"));
    }

    /** Characters {@code start} up to {@code end} of a word that has no quotes. */
    Word part(int start, int end) {
        int column = span.column();
        return new Word(
                text.substring(start, end),
                new Span(span.file(), span.line(), column + start, column + end, span.lineText()));
    }
}
