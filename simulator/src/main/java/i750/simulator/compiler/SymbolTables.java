package i750.simulator.compiler;

import i750.simulator.pb.Decoder;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * The statistical decoder by table: the number of run-in bits picks an entry, which says the rest.
 *
 * <p>An entry has the code's length in bits 7:0, its number of final bits in 15:8 and its base in 31:16. An entry of 0
 * leaves the code to the interpreter. After the entries comes what to invert so that run-in bits are zeros.
 */
final class SymbolTables {
    /** The bytes that {@link #decode} looks at. */
    static final int WINDOW = Long.BYTES;

    /** The modes in which a read decodes nothing, and is left to the interpreter. */
    static final int TABLE_MODES = Decoder.READ_MODE | Decoder.WRITE_MODE;

    static final int LENGTH_MASK = 0xFF;
    static final int SYMBOL_SHIFT = 16;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int RUN_INS = Integer.SIZE;
    private static final int INVERSION = RUN_INS + 1;
    private static final int MODE_BITS = Decoder.POLARITY | Decoder.END_MODE | Decoder.FIXED_MODE | 0x1F00;
    private static final int SLOT_BITS = 7;
    private static final int FINAL_BITS = 6;
    private static final int[] REFUSING = new int[INVERSION + 1];
    private static final byte[] REVERSED = new byte[1 << FINAL_BITS];

    static {
        for (int i = 0; i < REVERSED.length; i++) {
            REVERSED[i] = (byte) (Integer.reverse(i) >>> (Integer.SIZE - FINAL_BITS));
        }
    }

    private final Decoder decoder;

    /** The tables met before, by a hash of the decoder's own table and mode. */
    private final int[][] tables = new int[1 << SLOT_BITS][INVERSION + 1];

    private final long[] contents = new long[1 << SLOT_BITS];
    private final int[] modes = new int[1 << SLOT_BITS];

    SymbolTables(Decoder decoder) {
        this.decoder = decoder;
    }

    /** The table for the decoder's present entries under {@code control}. It is good until the next call. */
    int[] table(int control) {
        if ((control & TABLE_MODES) != 0) {
            return REFUSING;
        }
        long content = 0;
        for (int i = 0; i < Decoder.ENTRIES; i++) {
            content = (content << 8) | decoder.table[i];
        }
        int mode = (control & MODE_BITS) | 1;
        int slot = (int) (((content ^ mode) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
        if (contents[slot] != content || modes[slot] != mode) {
            contents[slot] = content;
            modes[slot] = mode;
            fill(tables[slot], control);
        }
        return tables[slot];
    }

    private void fill(int[] table, int control) {
        int base = 0;
        int ended = 0;
        for (int count = 0; count < RUN_INS; count++) {
            int size = decoder.size(control, count);
            int bits = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(size);
            int shape = (bits << 8) | (count + 1 + bits);
            table[count] = ended != 0 ? ended : (base << SYMBOL_SHIFT) | shape;
            base += size;
            ended = ended == 0 && decoder.ends(control, count) ? (base << SYMBOL_SHIFT) | shape : ended;
        }
        table[RUN_INS] = ended;
        table[INVERSION] = (control & Decoder.POLARITY) != 0 ? 0 : ~0;
    }

    /** The symbol at bit {@code position} of the byte at {@code at}, over its length; or 0 if the table refuses. */
    static int decode(byte[] vram, int at, long position, int[] table) {
        long bits = (long) LONGS.get(vram, at) >>> ((int) position & 7);
        int entry = table[Integer.numberOfTrailingZeros((int) bits ^ table[INVERSION])];
        int finals = (entry >> 8) & 7;
        int offset = REVERSED[(int) (bits >>> (entry - finals)) & ((1 << FINAL_BITS) - 1)] >> (FINAL_BITS - finals);
        return entry + (offset << SYMBOL_SHIFT);
    }

    /** The bytes whose first bit lies between two positions, which is when the bus counts them. */
    static int bytesBetween(long from, long to) {
        return (int) (((to + 7) >> 3) - ((from + 7) >> 3));
    }
}
