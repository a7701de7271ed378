package i750.cli.debug;

import i750.debugger.session.DebugException;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An expression after gdb's optional format, as in {@code /4hx table}. */
record Formatted(OptionalInt count, String letters, String expression) {
    private static final Pattern SHAPE = Pattern.compile("(?:/(\\d{1,9})?([a-z]*)\\s*)?(.*)");

    static Formatted of(String text) {
        Matcher parts = SHAPE.matcher(text);
        if (!parts.matches()) {
            throw new DebugException("an expression is one line");
        }
        return new Formatted(
                parts.group(1) == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(parts.group(1))),
                Objects.requireNonNullElse(parts.group(2), ""),
                parts.group(3));
    }
}
