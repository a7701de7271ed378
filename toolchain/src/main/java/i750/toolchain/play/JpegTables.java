package i750.toolchain.play;

import i750.media.jpeg.HuffmanCode;
import i750.media.jpeg.JpegFrame;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays out the page of tables for one scan, as {@code jpeg.h} and {@code entropy.h} describe it. */
final class JpegTables {
    static final int LEVELS = 0x1E0000;
    static final int PAGE = 0x1F0000;
    static final int PAGE_BYTES = 0x10000;

    /** The bits that coefficients and samples have after the point. */
    static final int FRACTION = 5;

    /** The {@code struct scan} comes first. */
    private static final int FIRST_FREE = 0x100;

    private static final int ENTRY = 8;
    private static final int STEP_BITS = 8;
    private static final int END_OF_BLOCK = 128;
    private static final int NO_SUCH_CODE = 64;
    private static final int SIXTEEN_ZEROS = 0xF0;
    private static final int LARGEST_SIZE = 15;
    private static final int SIDE = JpegFrame.BLOCK;

    /** The index, row by row, of each coefficient in zigzag order. Odd diagonals go down, and even ones up. */
    private static final List<Integer> ZIGZAG = IntStream.range(0, SIDE * SIDE)
            .boxed()
            .sorted(Comparator.<Integer>comparingInt(i -> i / SIDE + i % SIDE)
                    .thenComparingInt(i -> (i / SIDE + i % SIDE) % 2 == 1 ? i : -i))
            .toList();

    /** The worst six Huffman tables, with everything else, take 60 KB. */
    private final ByteBuffer page = ByteBuffer.allocate(PAGE_BYTES).order(ByteOrder.LITTLE_ENDIAN);

    private final Map<List<Object>, Integer> known = new HashMap<>();

    /** For each number of bits in a value, the link to the table that reads them. */
    private final int[] valueLinks = new int[LARGEST_SIZE + 1];

    private int end = FIRST_FREE;

    JpegTables() {
        int lastByte = allocate(STEP_BITS);
        for (int bits = 0; bits < 1 << STEP_BITS; bits++) {
            put(lastByte, bits, STEP_BITS, 0, bits, 0);
        }
        for (int size = 1; size <= LARGEST_SIZE; size++) {
            int later = size > STEP_BITS ? STEP_BITS : 0;
            int table = allocate(size - later);
            for (int bits = 0; bits < 1 << (size - later); bits++) {
                put(table, bits, size - later, 0, signed(bits << later, size), later == 0 ? 0 : lastByte);
            }
            valueLinks[size] = link(table, size - later);
        }
    }

    /** The page that turns a sample into its byte. A half goes to the even side, so that rounding has no bias. */
    static byte[] levels() {
        byte[] levels = new byte[PAGE_BYTES];
        for (int sample = 0; sample < levels.length; sample++) {
            levels[sample] =
                    (byte) Math.max(0, Math.min(255, 128 + Math.rint(Math.scalb((double) (short) sample, -FRACTION))));
        }
        return levels;
    }

    /** Where the table for these codes is. */
    int codes(List<HuffmanCode> codes, boolean isDc) {
        return known.computeIfAbsent(List.of(codes, isDc), key -> codeTable(codes, isDc, STEP_BITS));
    }

    /** Where the factors for these quantisers are. */
    int factors(List<Integer> quantisers) {
        int table = allocate(6);
        for (int i = 0; i < ZIGZAG.size(); i++) {
            int row = ZIGZAG.get(i) / SIDE;
            int column = ZIGZAG.get(i) % SIDE;
            long factor = Math.round(quantisers.get(i) * scale(row, column) * 0x10000);
            put(table, i, index(row, column), i == 0 ? 0 : 1 << column, (int) factor, (int) (factor >> 16));
        }
        return table;
    }

    /** Where {@code idct.h} keeps a coefficient. */
    static int index(int row, int column) {
        return column * SIDE + row;
    }

    /** What it wants that one multiplied by. */
    static double scale(int row, int column) {
        return weight(row) * weight(column) * (1 << FRACTION);
    }

    /** The page, with {@code scan} as its {@code struct scan}. */
    byte[] bytes(byte[] scan) {
        return Arrays.copyOf(page.put(0, scan).array(), end);
    }

    private static double weight(int frequency) {
        return frequency == 0 ? Math.sqrt(0.125) : StrictMath.cos(frequency * Math.PI / 16) / 2;
    }

    /** A table with an index of {@code width} bits. Longer codes go on in a table for each beginning. */
    private int codeTable(List<HuffmanCode> codes, boolean isDc, int width) {
        int table = allocate(width);
        for (int bits = 0; bits < 1 << width; bits++) {
            put(table, bits, width, NO_SUCH_CODE * ENTRY, 0, 0);
        }
        Map<Integer, List<HuffmanCode>> longer = codes.stream()
                .filter(code -> code.length() > width)
                .collect(Collectors.groupingBy(
                        code -> code.bits() >> (code.length() - width), TreeMap::new, Collectors.toList()));
        longer.forEach((beginning, group) -> {
            List<HuffmanCode> ends = group.stream()
                    .map(code -> new HuffmanCode(
                            code.bits() & ((1 << (code.length() - width)) - 1), code.length() - width, code.symbol()))
                    .toList();
            int longest = ends.get(ends.size() - 1).length();
            put(table, beginning, width, 0, 0, link(codeTable(ends, isDc, longest), longest));
        });
        codes.stream().filter(code -> code.length() <= width).forEach(code -> putCode(table, width, code, isDc));
        return table;
    }

    private void putCode(int table, int width, HuffmanCode code, boolean isDc) {
        int symbol = code.symbol();
        int size = symbol & 15;
        int step = isDc
                ? (symbol > LARGEST_SIZE ? NO_SUCH_CODE : 0)
                : size == 0 && symbol != SIXTEEN_ZEROS ? END_OF_BLOCK : (symbol >> 4) + 1;
        int spare = width - code.length();
        for (int after = 0; after < 1 << spare; after++) {
            int index = code.bits() << spare | after;
            if (size <= spare) {
                put(table, index, code.length() + size, step * ENTRY, signed(after >> (spare - size), size), 0);
            } else {
                put(table, index, code.length(), step * ENTRY, 0, valueLinks[size]);
            }
        }
    }

    /** Values whose first bit is 0 are negative. */
    private static int signed(int bits, int size) {
        return size == 0 || bits >> (size - 1) == 1 ? bits : bits - (1 << size) + 1;
    }

    private static int link(int table, int width) {
        return table + STEP_BITS - width;
    }

    private int allocate(int width) {
        end += ENTRY << width;
        return end - (ENTRY << width);
    }

    private void put(int table, int index, int... words) {
        for (int i = 0; i < words.length; i++) {
            page.putShort(table + index * ENTRY + 2 * i, (short) words[i]);
        }
    }
}
