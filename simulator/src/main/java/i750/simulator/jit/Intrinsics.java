package i750.simulator.jit;

import i750.simulator.pb.Alu;
import i750.simulator.pb.InputFifo;
import i750.simulator.pb.Interpolator;
import i750.simulator.pb.Microcode;
import i750.simulator.pb.Pb;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Small functions that compiled code calls, and HotSpot inlines. {@link AluWriter} explains the flags' two halves. */
@SuppressWarnings("unused")
final class Intrinsics {
    /** Marks the flags of a logical operation. */
    static final int LOGICAL = 1 << 18;

    /** The bits that hold a column of two pixels. */
    static final int COLUMN = 0xFF00FF;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);

    /** The sums of two bytes. */
    private static final int SUMS = 512;

    /** What the dual operations give for each sum: in the low byte, and then in the high one. */
    private static final char[] CLAMPED = new char[2 * SUMS];

    static {
        for (int sum = 0; sum < SUMS; sum++) {
            CLAMPED[sum] = (char) within(sum - 128, 0, 255);
            CLAMPED[SUMS + sum] = (char) (CLAMPED[sum] << 8);
        }
    }

    private Intrinsics() {}

    static int dualAdd(int a, int b) {
        return CLAMPED[(a & 0xFF) + (b & 0xFF)] | CLAMPED[SUMS + high(a) + high(b)];
    }

    static int dualSubtract(int a, int b) {
        return CLAMPED[256 + (a & 0xFF) - (b & 0xFF)] | CLAMPED[SUMS + 256 + high(a) - high(b)];
    }

    /** The cast changes nothing, and mostly costs nothing, but lets HotSpot drop its range check. */
    private static int high(int word) {
        return (char) word >> 8;
    }

    static int atMost(int value, int most) {
        return Math.min(value, most);
    }

    static int within(int value, int least, int most) {
        return Math.max(least, Math.min(value, most));
    }

    static int word(byte[] vram, int at) {
        return (char) WORDS.get(vram, at);
    }

    static void putWord(byte[] vram, int at, int value) {
        WORDS.set(vram, at, (char) value);
    }

    static int pair(byte[] vram, int at) {
        return (vram[at] & 0xFF) | ((vram[at + 1] & 0xFF) << 8);
    }

    static void putPair(byte[] vram, int at, int value) {
        vram[at] = (byte) value;
        vram[at + 1] = (byte) (value >> 8);
    }

    /** The bytes that an access moves. Both kinds of FIFO have this bit in the same place. */
    static int width(int control) {
        return 2 - (control & InputFifo.BYTES);
    }

    /** For a byte, this and {@link #write} go to the same address twice. A branch would double a compiled loop. */
    static int read(byte[] vram, int at, int control, int mask) {
        int wide = width(control) - 1;
        return (vram[at & ~wide & mask] & 0xFF) | (vram[(at | wide) & mask] & 0xFF & -wide) << 8;
    }

    static void write(byte[] vram, int at, int value, int control, int mask) {
        int wide = width(control) - 1;
        vram[(at | wide) & mask] = (byte) (value >> 8);
        vram[at & ~wide & mask] = (byte) value;
    }

    /**
     * What the interpolator multiplies its left (0) or right (1) column by. A column is a pixel in the low half over one
     * in the high half, and the product gathers both, weighed, in its high half.
     */
    static int factor(int control, int side) {
        int h = control & 14;
        int v = (control >> 4) & 14;
        return (((16 - v) << 16) | v) * (side == 0 ? 16 - h : h);
    }

    /** The left column of the interpolator's last pair, or {@link Interpolator#NONE}. */
    static int leftColumn(Interpolator unit) {
        return unit.lastTop == Interpolator.NONE ? Interpolator.NONE : (unit.lastTop | unit.lastBottom << 16) & COLUMN;
    }

    static int rightColumn(Interpolator unit) {
        return (unit.lastTop | unit.lastBottom << 16) >> 8 & COLUMN;
    }

    /** Gives the interpolator the state that {@link InterpolatorWriter} describes. */
    static void putBack(Interpolator unit, int head, int tail, int left, int right) {
        unit.count = Math.min(tail - head, Interpolator.QUEUE);
        unit.head = (tail - unit.count) & (Interpolator.QUEUE - 1);
        int pair = left | right << 8;
        unit.lastTop = left == Interpolator.NONE ? Interpolator.NONE : pair & 0xFFFF;
        unit.lastBottom = left == Interpolator.NONE ? 0 : pair >>> 16;
    }

    /**
     * Stores a word of microcode, and says whether that changed one of the {@code members}. Each cycle of a run will
     * be booked as an instruction, so this takes off the word's second.
     */
    static boolean store(Pb pb, Microcode code, boolean[] members, int address, int high, int low) {
        pb.executed--;
        return code.store(address, ((long) high << 32) | Integer.toUnsignedLong(low)) && members[address];
    }

    static int sumOf(int flags) {
        return ((~flags & Alu.ZERO) >> 4) | ((flags & Alu.CARRY) << 15) | ((flags & Alu.SIGN) << 14);
    }

    static int mixOf(int flags) {
        return ((flags & Alu.OVERFLOW) << 13) ^ ((flags & Alu.CARRY) << 14);
    }

    static int carry(int sum) {
        return ((sum >> 16) & 1) | isZero(sum ^ LOGICAL);
    }

    static int overflow(int sum, int mix) {
        return (((sum ^ mix) >> 15) & ~(sum >> 18) & 1) ^ carry(sum);
    }

    static int flags(int sum, int mix) {
        int sign = ((sum >> 15) | (sum >> 17)) & 1;
        return carry(sum) * Alu.CARRY
                | overflow(sum, mix) * Alu.OVERFLOW
                | sign * Alu.SIGN
                | isZero((char) sum) * Alu.ZERO;
    }

    /** The bits of {@code cc} above the flags. */
    static int conditions(int counter, int r0) {
        return (isZero(counter) << 5) | ((r0 & 1) << 6) | ((r0 >> 15) << 7);
    }

    private static int isZero(int unsigned) {
        return (unsigned - 1) >>> 31;
    }
}
