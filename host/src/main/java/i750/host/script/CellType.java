package i750.host.script;

import java.util.function.IntUnaryOperator;

/** How the numbers of an array lie in memory. Those of 16 bits are little-endian. */
enum CellType {
    U8(1, 0),
    S8(1, Byte.MIN_VALUE),
    U16(2, 0),
    S16(2, Short.MIN_VALUE);

    final int bytes;
    final int least;
    final int most;

    CellType(int bytes, int least) {
        this.bytes = bytes;
        this.least = least;
        this.most = least + (1 << (Byte.SIZE * bytes)) - 1;
    }

    /** The type that a statement names, or else its memory's own. */
    static CellType of(Call call) {
        return call.choice(CellType.class).orElse(call.has("dram") ? U16 : U8);
    }

    int get(byte[] array, int index) {
        int bits = bytes == 1 ? array[index] & 0xFF : (array[2 * index] & 0xFF) | (array[2 * index + 1] & 0xFF) << 8;
        return bits > most ? bits + 2 * least : bits;
    }

    byte[] array(int count, IntUnaryOperator cell) {
        byte[] array = new byte[count * bytes];
        for (int index = 0; index < count; index++) {
            int value = cell.applyAsInt(index);
            for (int i = 0; i < bytes; i++) {
                array[index * bytes + i] = (byte) (value >> (Byte.SIZE * i));
            }
        }
        return array;
    }

    /** The statement's VALUEs as an array. */
    byte[] values(Call call) {
        int[] values = call.values("VALUE", Byte.SIZE * bytes);
        return array(values.length, index -> values[index]);
    }

    /** How many cells {@code length} bytes are. It refuses half of one. */
    int count(Call call, int length) {
        if (length % bytes != 0) {
            throw call.error(length + " bytes are not a whole number of 16-bit values");
        }
        return length / bytes;
    }
}
