package i750.debugger.session;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;

/** Bytes to search for, some of whose digits may be anything. */
final class BytePattern {
    private final byte[] values;
    private final byte[] masks;

    private BytePattern(byte[] values, byte[] masks) {
        this.values = values;
        this.masks = masks;
    }

    /** Reads text in double quotes, or hex numbers of {@code unit} bytes each, which are stored little-endian. */
    static BytePattern read(String typed, int unit) {
        String text = typed.strip();
        if (text.length() > 2 && text.startsWith("\"") && text.endsWith("\"")) {
            byte[] values = text.substring(1, text.length() - 1).getBytes(StandardCharsets.UTF_8);
            byte[] masks = new byte[values.length];
            Arrays.fill(masks, (byte) 0xFF);
            return new BytePattern(values, masks);
        }
        StringBuilder digits = new StringBuilder();
        int size = 2 * unit;
        for (String part : text.split("[\\s,]+", -1)) {
            String number = part.replaceFirst("^0[xX]", "");
            if (!number.matches("[\\p{XDigit}?]+") || (number.length() > size && number.length() % size != 0)) {
                throw new DebugException(
                        "search for hex " + (unit == 1 ? "bytes, such as 4D 5A ?0" : "words, such as 00FF 8??0")
                                + ", or for \"text\" in quotes");
            }
            digits.append("0".repeat(Math.max(0, size - number.length()))).append(number);
        }
        String hex = digits.toString();
        return new BytePattern(
                bytes(hex.replace('?', '0'), unit),
                bytes(hex.replaceAll("[^?]", "F").replace('?', '0'), unit));
    }

    boolean matches(byte[] memory, int at) {
        for (int i = 0; i < values.length; i++) {
            if (at + i >= memory.length || (byte) (memory[at + i] & masks[i]) != values[i]) {
                return false;
            }
        }
        return true;
    }

    private static byte[] bytes(String hex, int unit) {
        byte[] written = HexFormat.of().parseHex(hex);
        byte[] stored = new byte[written.length];
        for (int i = 0; i < stored.length; i++) {
            stored[i] = written[i - i % unit + unit - 1 - i % unit];
        }
        return stored;
    }
}
