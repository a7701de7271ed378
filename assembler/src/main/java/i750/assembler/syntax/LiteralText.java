package i750.assembler.syntax;

import i750.common.text.Diagnostic;
import i750.common.text.Span;
import java.util.Locale;

/** Reads numbers, characters and strings. */
final class LiteralText {
    private LiteralText() {}

    static long number(Span span) {
        String text = span.text().toLowerCase(Locale.ROOT).replace("_", "");
        int radix = text.startsWith("0x") ? 16 : text.startsWith("0b") ? 2 : 10;
        String digits = radix == 10 ? text : text.substring(2);
        if (!allDigits(digits, radix)) {
            throw new Mistake(notANumber(span, text));
        }
        try {
            return Long.parseLong(digits, radix);
        } catch (NumberFormatException e) {
            throw new Mistake(span, "this number does not fit in 64 bits");
        }
    }

    private static Diagnostic notANumber(Span span, String text) {
        String written = span.text();
        String ours = null;
        if (text.startsWith("$") && allDigits(text.substring(1), 16)) {
            ours = "0x" + written.substring(1);
        } else if (text.endsWith("h") && allDigits(text.substring(0, text.length() - 1), 16)) {
            boolean padded = written.length() > 2 && written.charAt(0) == '0' && Character.isLetter(written.charAt(1));
            ours = "0x" + written.substring(padded ? 1 : 0, written.length() - 1);
        } else if (text.endsWith("b") && allDigits(text.substring(0, text.length() - 1), 2)) {
            ours = "0b" + written.substring(0, written.length() - 1);
        }
        if (ours == null) {
            return Diagnostic.error(span, written + " is not a number")
                    .withHelp("numbers are whole, and written as 255, 0xFF, 0b11111111 or 'c'");
        }
        return Diagnostic.error(span, "write " + written + " as " + ours)
                .withFix(new Diagnostic.Fix("Change to " + ours, span, ours));
    }

    private static boolean allDigits(String digits, int radix) {
        for (int i = 0; i < digits.length(); i++) {
            if (Character.digit(digits.charAt(i), radix) < 0) {
                return false;
            }
        }
        return !digits.isEmpty();
    }

    static long character(Span span) {
        String inside = inside(span);
        if (inside.charAt(0) != '\\' && inside.codePointCount(0, inside.length()) == 1) {
            return inside.codePointAt(0);
        }
        int escape = inside.length() == 2 && inside.charAt(0) == '\\' ? "0tnr\\'\"".indexOf(inside.charAt(1)) : -1;
        if (escape < 0) {
            throw new Mistake(span, "single quotes hold one character, or one of \\0 \\t \\n \\r \\\\ \\'");
        }
        return "\0\t\n\r\\'\"".charAt(escape);
    }

    /** A backslash is itself, as in a DOS path, except before a double quote. */
    static String string(Span span) {
        return inside(span).replace("\\\"", "\"");
    }

    private static String inside(Span span) {
        return span.lineText().substring(span.column(), span.endColumn() - 2);
    }
}
