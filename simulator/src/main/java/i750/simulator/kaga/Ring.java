package i750.simulator.kaga;

import i750.isa.registers.KagaRegisters;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;

/** A ring of PCM frames in VRAM, as the DSP reaches it: one DMA transfer a frame. Bytes are unsigned, words signed. */
final class Ring implements Stateful {
    private final Audio audio;
    private int format;
    private int address;
    private int size;
    private long position;

    Ring(Audio audio) {
        this.audio = audio;
    }

    void open(int newFormat, int newAddress, int newSize) {
        format = newFormat;
        address = newAddress;
        size = newSize;
        position = 0;
    }

    int frameBytes() {
        return DspCommand.frameBytes(format);
    }

    int size() {
        return size;
    }

    /** The bytes moved since it was opened. */
    long position() {
        return position;
    }

    boolean has(int formatBit) {
        return (format & formatBit) != 0;
    }

    /** Reads the next frame into {@code samples}, left and right. */
    void take(int[] samples) {
        int at = nextFrame();
        audio.write(DspRegister.RVRADD0, at);
        audio.write(DspRegister.RVRADD1, at >> 16);
        int frame = (audio.read(DspRegister.VRDAT0) | audio.read(DspRegister.VRDAT1) << 16) >>> (8 * (at & 3));
        samples[Converters.LEFT] = decode(frame);
        samples[Converters.RIGHT] = decode(has(DspCommand.STEREO) ? frame >>> sampleBits() : frame);
    }

    /** Writes the next frame. Mono is the mean of the two channels. */
    void put(int left, int right) {
        int frame = has(DspCommand.STEREO) ? encode(left) | encode(right) << sampleBits() : encode((left + right) >> 1);
        int at = nextFrame();
        int word = frame << (8 * (at & 3));
        audio.write(DspRegister.WVRADD0, at);
        audio.write(DspRegister.WVRADD1, at >> 16);
        audio.write(DspRegister.VRDAT0, word);
        audio.write(DspRegister.VRDAT1, word >> 16);
    }

    /** Enables the next frame's bytes, steps past it, and returns its address. */
    private int nextFrame() {
        int at = address + (int) (position % size);
        int enables = ((1 << frameBytes()) - 1) << (at & 3);
        audio.write(DspRegister.ACS, (audio.read(DspRegister.ACS) & (int) KagaRegisters.TEST.mask()) | enables);
        position += frameBytes();
        return at;
    }

    private int sampleBits() {
        return has(DspCommand.SIXTEEN_BITS) ? 16 : 8;
    }

    private int decode(int bits) {
        return (short) (has(DspCommand.SIXTEEN_BITS) ? bits : (bits ^ 0x80) << 8);
    }

    private int encode(int sample) {
        return has(DspCommand.SIXTEEN_BITS) ? sample & 0xFFFF : (sample >> 8) + 128;
    }

    @Override
    public void state(State state) {
        format = state.of("format", format);
        address = state.of("address", address);
        size = state.of("size", size);
        position = state.of("position", position);
    }
}
