package i750.host.script;

import i750.common.text.Backticks;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** Reads the words that stand for themselves: numbers, strings of bytes and paths. */
public final class ScriptLiterals {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_.@][\\p{L}\\p{N}_.@]*");

    private ScriptLiterals() {}

    static boolean isName(Word word) {
        // Most words of a long script are numbers, and the pattern would take most of the time to read it.
        boolean number = !word.text().isEmpty() && Character.isDigit(word.text().charAt(0));
        return !number
                && (Backticks.enclose(word.text()) || NAME.matcher(word.text()).matches());
    }

    static boolean isExpression(Word word) {
        return word.text().startsWith("(") && word.text().endsWith(")");
    }

    /** Decimal, or hex or binary as {@code 0xFF}, {@code $FF}, {@code 0FFh} or {@code 0b101}, with any sign. */
    static long number(Word word) {
        String text = word.text().toLowerCase(Locale.ROOT).replace("_", "");
        boolean negative = text.startsWith("-");
        String digits = negative ? text.substring(1) : text;
        int radix = 16;
        if (digits.startsWith("0x") || digits.startsWith("$")) {
            digits = digits.substring(digits.startsWith("$") ? 1 : 2);
        } else if (digits.endsWith("h")) {
            digits = digits.substring(0, digits.length() - 1);
        } else if (digits.startsWith("0b")) {
            radix = 2;
            digits = digits.substring(2);
        } else {
            radix = 10;
        }
        boolean valid = !digits.isEmpty();
        for (int i = 0; valid && i < digits.length(); i++) {
            valid = digits.charAt(i) < 128 && Character.digit(digits.charAt(i), radix) >= 0;
        }
        if (!valid) {
            throw new InputException(Diagnostic.error(word.span(), "this is not a number")
                    .withHelp("write a number such as 255 or 0xFF, a name, or an expression in parentheses"));
        }
        try {
            return negative ? -Long.parseLong(digits, radix) : Long.parseLong(digits, radix);
        } catch (NumberFormatException e) {
            throw word.error("this number has more than 63 bits");
        }
    }

    /** {@code value} in {@code bits} bits, a negative one as its two's complement; empty if it does not fit. */
    public static OptionalLong fit(long value, int bits) {
        long mask = -1L >>> (Long.SIZE - bits);
        return value > mask || value < -(mask / 2) - 1 ? OptionalLong.empty() : OptionalLong.of(value & mask);
    }

    static byte[] bytes(Word word) {
        String text = word.text();
        int start = text.regionMatches(true, 0, "0x", 0, 2) ? 2 : 0;
        for (int i = start; i < text.length(); i++) {
            if (!HexFormat.isHexDigit(text.charAt(i))) {
                throw word.part(i, i + 1).error("bytes are written as one string of hex digits, such as 00FF1A");
            }
        }
        if (text.length() == start || text.length() % 2 != 0) {
            throw word.error("each byte takes two hex digits, and this has " + (text.length() - start));
        }
        return HexFormat.of().parseHex(text, start, text.length());
    }

    /** The file that {@code word} names, beside the script that it stands in. */
    public static Path input(Word word) {
        try {
            return Path.of(word.span().file()).resolveSibling(path(word));
        } catch (InvalidPathException e) {
            return path(word);
        }
    }

    static Path path(Word word) {
        try {
            if (word.text().isEmpty()) {
                throw word.error("the path is empty");
            }
            return Path.of(word.text().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw word.error("this cannot be a path: " + e.getReason());
        }
    }
}
