package i750.simulator.pcvideo;

import static i750.isa.registers.PcVideoRegisters.CHROMA_MASK;
import static i750.isa.registers.PcVideoRegisters.LUMA_MASK;
import static i750.isa.registers.PcVideoRegisters.MEMORY;
import static i750.isa.registers.PcVideoRegisters.WRITE_MASK;

import i750.isa.registers.PcVideoRegisters;
import i750.simulator.bus.Bus;
import i750.simulator.chip.LineCache;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** 512 rows of 1024 words, each with its luma in the low byte. Bits with no memory chip behind them read as ones. */
final class FrameBuffer implements Stateful {
    static final int COLUMNS = 1024;
    static final int ROWS = 512;
    static final int BYTES = 2 * COLUMNS * ROWS;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);

    /** The VRAMs fitted: 8 hold every bit; 6 lack bits 11:8; 4 lack those and the luma of odd columns. */
    int chips = 8;

    private final IndexedRegisters settings;
    private final Bus bus;
    /** Empty until it is first written. */
    private byte[] bytes = new byte[0];

    FrameBuffer(IndexedRegisters settings, Bus bus) {
        this.settings = settings;
        this.bus = bus;
    }

    /** Its address on the bus. */
    int base() {
        return settings.get(PcVideoRegisters.BASE, PcVideoRegisters.MEGABYTE) * BYTES;
    }

    /** Stores {@code count} acquired words from {@code pixel} on, and lets a debugger see it. */
    void acquire(int pixel, int[] words, int from, int count) {
        if (count > 0 && bus.watcher != null && base() >= bus.vram.length) {
            bus.watcher.ownWrite(PcVideo.TITLE, base() + 2 * pixel, 2 * count);
        }
        int mask = writeMask();
        if (mask == 0xFFFF && bytes.length > 0) {
            byte[] memory = bytes;
            for (int i = 0; i < count; i++) {
                WORDS.set(memory, 2 * (pixel + i), (char) words[from + i]);
            }
            return;
        }
        for (int i = 0; i < count; i++) {
            store(pixel + i, words[from + i], mask);
        }
    }

    /** Whether the format is 2:1:1, in which two pixels share their luma. */
    boolean sharesLuma() {
        return chips == 4;
    }

    /** The bits of a word that a write changes. */
    int writeMask() {
        return settings.has(MEMORY, WRITE_MASK) ? settings.get(LUMA_MASK) | settings.get(CHROMA_MASK) << 8 : 0xFFFF;
    }

    /** Notes that {@code line} is made from the row that starts at {@code pixel}. */
    void noteIn(LineCache.Line line, int pixel) {
        line.from(0, bytes, bytes.length == 0 ? 0 : 2 * pixel, Math.min(bytes.length, 2 * COLUMNS));
    }

    int word(int pixel) {
        int stored = bytes.length == 0 ? 0 : (char) WORDS.get(bytes, 2 * pixel);
        return chips == 8 ? stored : stored | 0xF00 | (sharesLuma() && pixel % 2 != 0 ? 0xFF : 0);
    }

    void store(int pixel, int word, int mask) {
        if (bytes.length == 0) {
            bytes = new byte[BYTES];
        }
        int at = 2 * pixel;
        bytes[at] = (byte) ((bytes[at] & ~mask) | (word & mask));
        bytes[at + 1] = (byte) ((bytes[at + 1] & ~mask >> 8) | (word & mask) >> 8);
    }

    @Override
    public void state(State state) {
        chips = state.of("chips", chips);
        bytes = state.of("bytes", bytes);
    }
}
