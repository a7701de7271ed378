package i750.host.driver;

import i750.isa.registers.KagaRegisters;
import i750.media.PcmFormat;
import i750.simulator.board.Board;
import i750.simulator.kaga.DspCommand;

/**
 * The host's audio driver. It touches the board only through its bus, and lets no time pass. To stream, call {@link
 * #play}, then {@link #write} or {@link #feed} whenever there is {@link #room}, and {@link #drain} at the end.
 */
public final class AudioDriver {
    private static final int DCS = KagaRegisters.DCS.address();
    private static final int MDSP = KagaRegisters.MDSP.address();
    private static final int MDVI = KagaRegisters.MDVI.address();

    private final Board board;
    private int ring;
    private int size;
    private long fed;

    /** Boots the DSP, unless it is running. */
    public AudioDriver(Board board) {
        this.board = board;
        int status = board.read(DCS, 2);
        int enable = status & (int) KagaRegisters.DVIE.mask();
        if (KagaRegisters.ARST.get(status) != 0) {
            board.write(KagaRegisters.BOOT.address(), 1, 0);
            board.write(DCS, 2, enable); // Clears ARST. Taking the boot byte sets BR.
        }
        board.write(DCS, 2, enable); // Clears BR.
        board.read(MDVI, 2);
    }

    /** The argument of the DSP's PLAY and CAPTURE commands. */
    public static int dspArgument(PcmFormat format) {
        return (format.bits() == 16 ? DspCommand.SIXTEEN_BITS : 0) | (format.channels() == 2 ? DspCommand.STEREO : 0);
    }

    /** Starts playing from an empty ring of {@code bytes} at {@code address}; false if the DSP refuses. */
    public boolean play(PcmFormat format, int address, int bytes) {
        ring = address;
        size = bytes;
        fed = 0;
        return ask(DspCommand.PLAY, dspArgument(format), address, bytes, format.rate()) == DspCommand.DONE;
    }

    /** Plays what the ring holds over and over; false if the DSP refuses. */
    public boolean loop(PcmFormat format, int address, int bytes) {
        int argument = dspArgument(format) | DspCommand.LOOP;
        return ask(DspCommand.PLAY, argument, address, bytes, format.rate()) == DspCommand.DONE;
    }

    /** The bytes that the ring can take now. */
    public int room() {
        int played = ask(DspCommand.PLAYED, 0) | ask(DspCommand.HIGH, 0) << 16;
        return size - ((int) fed - played);
    }

    /** Copies into the ring as much as there is room for, and returns how much that was. */
    public int write(byte[] sound, int offset, int length) {
        int bytes = Math.min(length, room());
        for (int i = 0; i < bytes; i++) {
            board.write(ring + (int) ((fed + i) % size), 1, sound[offset + i]);
        }
        feed(bytes);
        return bytes;
    }

    /** Tells the DSP that the next {@code bytes} of the ring have been filled by other means. */
    public void feed(int bytes) {
        fed += ask(DspCommand.FEED, 0, bytes) == DspCommand.DONE ? bytes : 0;
    }

    /** Says that no more is coming, so playback stops when the ring is empty. */
    public void drain() {
        ask(DspCommand.DRAIN, 0);
    }

    public void stop() {
        ask(DspCommand.STOP, 0);
    }

    public boolean isPlaying() {
        return KagaRegisters.FO.get(board.read(DCS, 2)) != 0;
    }

    /** Starts filling a ring from the microphone, round and round; false if the DSP refuses. */
    public boolean capture(PcmFormat format, int address, int bytes) {
        return ask(DspCommand.CAPTURE, dspArgument(format), address, bytes, format.rate()) == DspCommand.DONE;
    }

    public void stopCapture() {
        ask(DspCommand.STOP_CAPTURE, 0);
    }

    private int ask(DspCommand command, int argument, int... operands) {
        board.write(MDSP, 2, command.word() | argument);
        for (int operand : operands) {
            board.write(MDSP, 2, operand & 0xFFFF);
            board.write(MDSP, 2, operand >>> 16);
        }
        return board.read(MDVI, 2);
    }
}
