package i750.assembler.scan;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToLongFunction;

/**
 * How a raw dump stores its words.
 *
 * @param order which of {@code mcode1} to {@code mcode3} comes first, second and third, such as {@code "321"}
 * @param bigEndian the byte order within each 16-bit part
 * @param spacing 6, or 8 if two unused bytes follow each word
 */
public record DumpLayout(String order, boolean bigEndian, int spacing) {
    /** The bytes of a word itself. */
    public static final int WORD_BYTES = 6;

    /** What {@code --emit raw} writes. */
    public static final DumpLayout RAW = new DumpLayout("123", false, WORD_BYTES);

    private static final List<String> ORDERS = List.of("123", "321", "132", "213", "231", "312");

    public static List<DumpLayout> all() {
        List<DumpLayout> all = new ArrayList<>();
        for (String order : ORDERS) {
            for (boolean bigEndian : List.of(false, true)) {
                all.add(new DumpLayout(order, bigEndian, 6));
                all.add(new DumpLayout(order, bigEndian, 8));
            }
        }
        return all;
    }

    /**
     * Reads a text such as {@code 321,be,8}. What it leaves out is as in {@link #RAW}.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static DumpLayout parse(String text) {
        DumpLayout layout = RAW;
        for (String part : text.strip().toLowerCase(Locale.ROOT).split("[-,:/ ]+", -1)) {
            if (ORDERS.contains(part)) {
                layout = new DumpLayout(part, layout.bigEndian, layout.spacing);
            } else if (part.equals("le") || part.equals("be")) {
                layout = new DumpLayout(layout.order, part.equals("be"), layout.spacing);
            } else if (part.equals("6") || part.equals("8")) {
                layout = new DumpLayout(layout.order, layout.bigEndian, Integer.parseInt(part));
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

    /** The {@code count} words of which the first begins at {@code bytes[offset]}. */
    public long[] words(byte[] bytes, int offset, int count) {
        IntToLongFunction reader = reader(bytes);
        long[] words = new long[count];
        Arrays.setAll(words, index -> reader.applyAsLong(offset + index * spacing));
        return words;
    }

    /** Gives the word whose first byte is at an offset in {@code bytes}. */
    IntToLongFunction reader(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int high = 2 * order.indexOf('1');
        int middle = 2 * order.indexOf('2');
        int low = 2 * order.indexOf('3');
        return at -> ((long) buffer.getChar(at + high) << 32)
                | ((long) buffer.getChar(at + middle) << 16)
                | buffer.getChar(at + low);
    }

    @Override
    public String toString() {
        return order + (bigEndian ? ",be," : ",le,") + spacing;
    }
}
