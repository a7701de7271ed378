package i750.simulator.jit;

import i750.simulator.pb.Decoder;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The statistical decoder by table, for each of the last few settings of its entries and mode.
 *
 * <p>A code is its symbol in bits 31:16 over its length in bits 7:0; 0 is no code. {@link #codes} gives it from the next
 * bits at once, if it is short and has been met before. Otherwise {@link #runIns} gives, for the number of run-in
 * bits, a code with the base for its symbol and the number of final bits in 15:8.
 */
final class SymbolTables {
    /** The bytes that {@link #bits} looks at. */
    static final int WINDOW = Long.BYTES;

    /** The modes in which a read decodes nothing, and is left to the interpreter. */
    static final int TABLE_MODES = Decoder.READ_MODE | Decoder.WRITE_MODE;

    static final int LENGTH_MASK = 0xFF;
    static final int SYMBOL_SHIFT = 16;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int MODE_BITS = Decoder.POLARITY | Decoder.END_MODE | Decoder.FIXED_MODE | Decoder.FIXED_SIZE;
    private static final int TABLES = 32;
    private static final int SHORT_BITS = 11;
    private static final int SHORT_MASK = (1 << SHORT_BITS) - 1;
    private static final int ALL_CODES = TABLES << SHORT_BITS;

    /** A table of run-ins has an entry for 0 to 32 bits, and then what to invert so that run-in bits are zeros. */
    private static final int INVERSION = Integer.SIZE + 1;

    private static final int ROW_BITS = 6;

    /** The table that stays empty, and so refuses everything. */
    private static final int REFUSING = 0;

    /** The most final bits that a code has, and each such number of bits in reverse. */
    private static final int FINAL_BITS = 6;

    private static final byte[] REVERSED = new byte[1 << FINAL_BITS];

    static {
        for (int i = 0; i < REVERSED.length; i++) {
            REVERSED[i] = (byte) (Integer.reverse(i) >>> (Integer.SIZE - FINAL_BITS));
        }
    }

    final int[] codes = new int[ALL_CODES];
    final int[] runIns = new int[TABLES << ROW_BITS];
    final boolean[] bounded = new boolean[TABLES];

    private final Decoder decoder;

    /** The decoder's entries and mode that each table is for. */
    private final long[] contents = new long[TABLES];

    private final int[] modes = new int[TABLES];
    private int used = 1;

    SymbolTables(Decoder decoder) {
        this.decoder = decoder;
    }

    /** The decoder's present entries, a byte each. */
    long entries() {
        long entries = 0;
        for (int i = 0; i < Decoder.ENTRIES; i++) {
            entries = (entries << 8) | decoder.table[i];
        }
        return entries;
    }

    /** Where the {@link #codes} for the present {@link #entries} and {@code control} start, until the next call. */
    int table(long content, int control) {
        if ((control & TABLE_MODES) != 0) {
            return REFUSING;
        }
        int mode = control & MODE_BITS;
        int table = 1;
        while (table < used && (contents[table] != content || modes[table] != mode)) {
            table++;
        }
        if (table == used) {
            table = used < TABLES ? used++ : 1 + Math.floorMod(Long.hashCode(content) + mode, TABLES - 1);
            contents[table] = content;
            modes[table] = mode;
            fill(table, control);
        }
        return table << SHORT_BITS;
    }

    private void fill(int table, int control) {
        Arrays.fill(codes, table << SHORT_BITS, (table + 1) << SHORT_BITS, 0);
        bounded[table] = areBounded(decoder, control);
        int row = table << ROW_BITS;
        int base = 0;
        int ended = 0;
        for (int count = 0; count < Integer.SIZE; count++) {
            int size = decoder.size(control, count);
            int finals = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(size);
            int shape = (finals << 8) | (count + 1 + finals);
            runIns[row + count] = ended != 0 ? ended : (base << SYMBOL_SHIFT) | shape;
            base += size;
            ended = ended == 0 && decoder.ends(control, count) ? (base << SYMBOL_SHIFT) | shape : ended;
        }
        runIns[row + Integer.SIZE] = ended;
        runIns[row + INVERSION] = (control & Decoder.POLARITY) != 0 ? 0 : ~0;
    }

    /** Whether every read gives a code, and one of under two bytes, since one of the entries ends it. */
    static boolean areBounded(Decoder decoder, int control) {
        boolean ends = false;
        for (int count = 0; count < Decoder.ENTRIES; count++) {
            ends |= decoder.ends(control, count);
        }
        return ends && (control & TABLE_MODES) == 0;
    }

    static boolean isBounded(boolean[] bounded, int table) {
        return bounded[table >> SHORT_BITS];
    }

    /** The stream from bit {@code position}, which is in the byte at {@code at}. */
    static long bits(byte[] vram, int at, long position) {
        return (long) LONGS.get(vram, at) >>> ((int) position & 7);
    }

    static int recall(int[] codes, int table, int bits) {
        return codes[index(table, bits)];
    }

    /** The {@code code} that was recalled by {@code guess}, or 0 if the stream's {@code bits} are not those. */
    static int confirm(int code, int guess, long bits) {
        return code & ((((guess ^ (int) bits) & SHORT_MASK) - 1) >> 31);
    }

    static int decode(int[] codes, int[] runIns, int table, long bits) {
        int row = table >> (SHORT_BITS - ROW_BITS);
        int entry = runIns[row + Integer.numberOfTrailingZeros((int) bits ^ runIns[row + INVERSION])];
        int length = entry & LENGTH_MASK;
        int finals = (entry >> 8) & 7;
        int offset = REVERSED[(int) (bits >>> (length - finals)) & ((1 << FINAL_BITS) - 1)] >> (FINAL_BITS - finals);
        int code = (((entry >>> SYMBOL_SHIFT) + offset) << SYMBOL_SHIFT) | length;
        codes[index(table, (int) bits)] = length <= SHORT_BITS ? code : 0;
        return code;
    }

    /** The outer mask changes nothing, but lets HotSpot drop its range check. */
    private static int index(int table, int bits) {
        return (table | (bits & SHORT_MASK)) & (ALL_CODES - 1);
    }

    /** The bytes whose first bit lies between two positions, which is when the bus counts them. */
    static int bytesBetween(long from, long to) {
        return (int) (((to + 7) >> 3) - ((from + 7) >> 3));
    }
}
