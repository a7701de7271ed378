package i750.simulator.vscga;

import i750.simulator.bus.Bus;
import i750.simulator.bus.Master;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;

/** Writes captured bytes through the input mask, which picks pixels, and the write-per-bit mask, which picks bits. */
final class CaptureMasks implements Stateful {
    /** A bit for every 4 pixels of the widest line. */
    private static final int RAM_BYTES = Capture.MAX_WIDTH / 32;

    /** A burst has 2, 4 or 8 words. The RAM has no room for the last two. */
    static final int LONGEST_BURST = 32;

    private final Bus bus;
    private final byte[] ram = new byte[RAM_BYTES];
    private final byte[] merged = new byte[Capture.MAX_WIDTH];
    private boolean picksPixels;
    private int writableBits = 0xFF;
    private boolean hasWritten;

    CaptureMasks(Bus bus) {
        this.bus = bus;
    }

    void startField() {
        hasWritten = false;
    }

    /** Whether the input mask has let any pixel of this field through. */
    boolean hasWritten() {
        return hasWritten;
    }

    void choose(boolean pixels, int bits) {
        picksPixels = pixels;
        writableBits = bits;
    }

    void fetch(CapturePointer pointer, int length) {
        for (int i = 0; i < length; i += 4) {
            bus.readBlock(Master.CAPTURE, pointer.address(i), i < RAM_BYTES ? ram : merged, i, 4);
        }
    }

    /**
     * Writes {@code length} samples, of which the first is number {@code sample} of its line.
     *
     * @param perBit how many samples one bit of the input mask covers
     */
    void write(int address, byte[] from, int offset, int length, int sample, int perBit) {
        if (!picksPixels) {
            store(address, from, offset, length);
            return;
        }
        int start = 0;
        for (int end = 0; end <= length; end += perBit) {
            int bit = (sample + end) / perBit;
            if (end == length || (ram[bit / 8] >> (bit % 8) & 1) == 0) {
                store(address + start, from, offset + start, end - start);
                start = end + perBit;
            }
        }
    }

    private void store(int address, byte[] from, int offset, int length) {
        if (length == 0) {
            return;
        }
        hasWritten = true;
        if (writableBits == 0xFF) {
            bus.writeBlock(Master.CAPTURE, address, from, offset, length);
            return;
        }
        for (int i = 0; i < length; i++) {
            merged[i] = (byte) ((from[offset + i] & writableBits) | (bus.peek(address + i) & ~writableBits));
        }
        bus.writeBlock(Master.CAPTURE, address, merged, 0, length);
    }

    @Override
    public void state(State state) {
        state.of("ram", ram);
        hasWritten = state.of("hasWritten", hasWritten);
    }
}
