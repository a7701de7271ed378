package i750.assembler.dis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * How a raw dump stores its words.
 *
 * @param order which of {@code mcode1} to {@code mcode3} comes first, second and third, such as {@code "321"}
 * @param bigEndian the byte order within each 16-bit part
 * @param spacing 6, or 8 if two unused bytes follow each word
 */
public record Layout(String order, boolean bigEndian, int spacing) {
    /** The bytes of a word itself. */
    public static final int WORD_BYTES = 6;

    /** What {@code --emit raw} writes. */
    public static final Layout RAW = new Layout("123", false, WORD_BYTES);

    private static final List<String> ORDERS = List.of("123", "321", "132", "213", "231", "312");

    public static List<Layout> all() {
        List<Layout> all = new ArrayList<>();
        for (String order : ORDERS) {
            for (boolean bigEndian : List.of(false, true)) {
                all.add(new Layout(order, bigEndian, 6));
                all.add(new Layout(order, bigEndian, 8));
            }
        }
        return all;
    }

    /**
     * Reads a text such as {@code 321,be,8}. What it leaves out is as in {@link #RAW}.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Layout parse(String text) {
        Layout layout = RAW;
        for (String part : text.strip().toLowerCase(Locale.ROOT).split("[-,:/ ]+", -1)) {
            if (ORDERS.contains(part)) {
                layout = new Layout(part, layout.bigEndian, layout.spacing);
            } else if (part.equals("le") || part.equals("be")) {
                layout = new Layout(layout.order, part.equals("be"), layout.spacing);
            } else if (part.equals("6") || part.equals("8")) {
                layout = new Layout(layout.order, layout.bigEndian, Integer.parseInt(part));
            } else {
                throw new IllegalArgumentException("'" + part + "' is not part of a layout; give an order of 1, 2 and"
                        + " 3, le or be, and 6 or 8, as in 321,be,8");
            }
        }
        return layout;
    }

    /** How many whole words lie in {@code bytes} bytes. The last needs no padding after it. */
    public int wordsIn(int bytes) {
        return (bytes + spacing - WORD_BYTES) / spacing;
    }

    /** The word whose first byte is {@code bytes[offset]}. */
    public long word(byte[] bytes, int offset) {
        int high = bigEndian ? 0 : 1;
        long word = 0;
        for (int part = 0; part < 3; part++) {
            int at = offset + 2 * part;
            int value = ((bytes[at + high] & 0xFF) << 8) | (bytes[at + 1 - high] & 0xFF);
            word |= (long) value << (16 * ('3' - order.charAt(part)));
        }
        return word;
    }

    @Override
    public String toString() {
        return order + (bigEndian ? ",be," : ",le,") + spacing;
    }
}
