package i750.compiler.syntax;

import i750.common.text.InputException;
import i750.isa.image.Origin;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;

/** The values of numbers, characters and strings. */
public final class CLiterals {
    private static final Pattern WHOLE = Pattern.compile(
            "(?:0[xX]([0-9a-fA-F]+)|0[bB]([01]+)|(0[0-7]*)|([1-9][0-9]*))([uU](?:ll|LL|[lL])?|(?:ll|LL|[lL])[uU]?)?");
    private static final Pattern FLOATING = Pattern.compile("\\d*\\..*|\\d+[eE][+-]?\\d.*|0[xX][0-9a-fA-F.]+[pP].*");
    private static final Pattern ESCAPE = Pattern.compile(
            "\\\\(?:([0-7]{1,3})|x([0-9a-fA-F]+)|(u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8})|(['\"?\\\\abfnrtve]))");
    private static final int[] RADIXES = {16, 2, 8, 10};

    /** A number as it is written. {@code longs} counts the letters L. */
    public record Whole(long value, boolean isDecimal, boolean isUnsigned, int longs) {}

    private CLiterals() {}

    public static Whole number(Token token) {
        Matcher parts = WHOLE.matcher(token.getText());
        if (!parts.matches()) {
            throw FLOATING.matcher(token.getText()).matches()
                    ? floatingPoint(CToken.origin(token))
                    : Complaints.error(CToken.origin(token), token.getText() + " is not a number");
        }
        int form = 0;
        while (parts.group(form + 1) == null) {
            form++;
        }
        String suffix = parts.group(5) == null ? "" : parts.group(5).toLowerCase(Locale.ROOT);
        try {
            long value = Long.parseUnsignedLong(parts.group(form + 1), RADIXES[form]);
            return new Whole(
                    value,
                    RADIXES[form] == 10,
                    suffix.contains("u"),
                    suffix.replace("u", "").length());
        } catch (NumberFormatException e) {
            throw Complaints.error(CToken.origin(token), "this number is too large for any type");
        }
    }

    public static InputException floatingPoint(Origin origin) {
        return Complaints.error(
                origin, "floating point is not supported", "use fixed point: scale by a power of two, and shift");
    }

    /** The letters before the quote: nothing, {@code u8}, {@code L}, {@code u} or {@code U}. */
    public static String prefix(Token token) {
        String text = token.getText();
        return text.substring(0, text.indexOf(text.charAt(text.length() - 1)));
    }

    public static int unitBits(String prefix) {
        return prefix.equals("U") ? 32 : prefix.equals("L") || prefix.equals("u") ? 16 : 8;
    }

    public static long letter(Token token) {
        int bits = unitBits(prefix(token));
        List<Long> units = units(token, bits);
        if (units.isEmpty() || units.size() > (bits == 8 ? 2 : 1)) {
            throw Complaints.error(
                    CToken.origin(token), "a character constant holds one character", "a string takes double quotes");
        }
        long first = units.get(0);
        return bits > 8 ? first : units.size() == 1 ? (byte) first : (short) (first << 8 | units.get(1));
    }

    /** What stands between the quotes, in UTF-8, UTF-16 or UTF-32. */
    public static List<Long> units(Token token, int bits) {
        String text = token.getText()
                .substring(prefix(token).length() + 1, token.getText().length() - 1);
        List<Long> units = new ArrayList<>();
        Matcher escape = ESCAPE.matcher(text);
        for (int at = 0; at < text.length(); ) {
            if (text.charAt(at) != '\\') {
                encode(text.codePointAt(at), bits, units);
                at = text.offsetByCodePoints(at, 1);
                continue;
            }
            if (!escape.region(at, text.length()).lookingAt()) {
                throw Complaints.error(
                        CToken.origin(token),
                        "there is no escape " + text.substring(at, at + 2),
                        "write \\\\ for a backslash");
            }
            at = escape.end();
            if (escape.group(4) != null) {
                int index = "abfnrtve".indexOf(escape.group(4));
                units.add((long) (index < 0 ? escape.group(4).charAt(0) : "\7\b\f\n\r\t\13\33".charAt(index)));
                continue;
            }
            boolean isOctal = escape.group(1) != null;
            BigInteger value = new BigInteger(escape.group().substring(isOctal ? 1 : 2), isOctal ? 8 : 16);
            boolean isCharacter = escape.group(3) != null;
            if (isCharacter ? value.longValue() > Character.MAX_CODE_POINT : value.bitLength() > bits) {
                throw Complaints.error(CToken.origin(token), escape.group() + " does not fit a character");
            }
            if (isCharacter) {
                encode(value.intValue(), bits, units);
            } else {
                units.add(value.longValue());
            }
        }
        return units;
    }

    private static void encode(int character, int bits, List<Long> units) {
        if (bits == 32) {
            units.add((long) character);
        } else if (bits == 16) {
            Character.toString(character).chars().forEach(unit -> units.add((long) unit));
        } else {
            for (byte unit : Character.toString(character).getBytes(StandardCharsets.UTF_8)) {
                units.add(unit & 0xFFL);
            }
        }
    }
}
