package i750.simulator.compiler;

import i750.simulator.pb.Alu;
import i750.simulator.pb.InputFifo;
import i750.simulator.pb.OutputFifo;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Small functions that compiled code calls, and HotSpot inlines. {@link AluWriter} explains the flags' two halves. */
@SuppressWarnings("unused")
final class Intrinsics {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);

    private Intrinsics() {}

    static int word(byte[] vram, int at) {
        return (char) WORDS.get(vram, at);
    }

    static void putWord(byte[] vram, int at, int value) {
        WORDS.set(vram, at, (char) value);
    }

    /** The bytes that an access moves. Both kinds of FIFO have this bit in the same place. */
    static int width(int control) {
        return 2 - (control & InputFifo.BYTES);
    }

    static int read(byte[] vram, int at, int control) {
        return (control & InputFifo.BYTES) != 0 ? vram[at] & 0xFF : word(vram, at & ~1);
    }

    static void write(byte[] vram, int at, int value, int control) {
        if ((control & OutputFifo.BYTES) != 0) {
            vram[at] = (byte) value;
        } else {
            putWord(vram, at & ~1, value);
        }
    }

    static int sumOf(int flags) {
        return ((~flags & Alu.ZERO) >> 4) | ((flags & Alu.CARRY) << 15) | ((flags & Alu.SIGN) << 14);
    }

    static int mixOf(int flags) {
        return ((flags & Alu.OVERFLOW) << 13) ^ ((flags & Alu.CARRY) << 14);
    }

    static int flags(int sum, int mix) {
        int carry = (sum >> 16) & 1;
        int overflow = (((sum ^ mix) >> 15) & 1) ^ carry;
        int sign = ((sum >> 15) | (sum >> 17)) & 1;
        return carry * Alu.CARRY | overflow * Alu.OVERFLOW | sign * Alu.SIGN | isZero((char) sum) * Alu.ZERO;
    }

    /** The bits of {@code cc} above the flags. */
    static int conditions(int counter, int r0) {
        return (isZero(counter) << 5) | ((r0 & 1) << 6) | ((r0 >> 15) << 7);
    }

    private static int isZero(int unsigned) {
        return (unsigned - 1) >>> 31;
    }
}
