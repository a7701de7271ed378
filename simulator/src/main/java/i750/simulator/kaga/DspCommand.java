package i750.simulator.kaga;

import i750.simulator.bus.Bus;
import java.util.Locale;
import java.util.Optional;

/**
 * The DSP stand-in's commands. One is a word in MDSP, with its code in the high byte and an argument in the low one,
 * and then its operand words. After the last the DSP puts one word in MDVI. A 32-bit operand goes low half first.
 */
public enum DspCommand {
    STATUS(0x01, 0),
    READ(0x02, 0),
    WRITE(0x03, 1),
    HIGH(0x04, 0),
    PLAY(0x10, 6),
    FEED(0x11, 2),
    DRAIN(0x12, 0),
    STOP(0x13, 0),
    PLAYED(0x14, 0),
    CAPTURE(0x20, 6),
    STOP_CAPTURE(0x23, 0),
    CAPTURED(0x24, 0);

    /** The first message after booting: 0xD5, and the version of this protocol. */
    public static final int READY = 0xD501;

    /** The answers of a command that has no result. */
    public static final int DONE = 0;

    public static final int REFUSED = 0xFFFF;

    /** The argument of PLAY and CAPTURE. */
    public static final int SIXTEEN_BITS = 1;

    public static final int STEREO = 2;
    public static final int LOOP = 4;

    /** The answer to STATUS. */
    public static final int PLAYING = 1;

    public static final int CAPTURING = 2;
    public static final int UNDERRUN = 4;

    private static final int MAX_RATE = 192_000;
    private static final int MAX_DIVIDER = 64;

    private final int code;
    private final int operands;

    DspCommand(int code, int operands) {
        this.code = code;
        this.operands = operands;
    }

    /** Its first word, with an argument of 0. */
    public int word() {
        return code << 8;
    }

    /** Why the DSP would refuse this PLAY or CAPTURE. */
    public Optional<String> objection(int format, long address, long size, long rate) {
        int frame = frameBytes(format);
        String ring = String.format(Locale.ROOT, "a ring of %d bytes at 0x%06X", size, address);
        if (size == 0 || size % frame != 0 || address % frame != 0) {
            return Optional.of(ring + " does not hold whole, aligned frames of " + frame);
        }
        if (address + size > Bus.MAX_VRAM) {
            return Optional.of(ring + " reaches past VRAM");
        }
        if (this == CAPTURE && rate != 0 && !divides(rate, Ticks.CD_HERTZ)) {
            return Optional.of("the ADC cannot run at " + rate
                    + " Hz, only at 44100 Hz divided by 1 to 64, such as 22050 or 11025");
        }
        return rate > MAX_RATE ? Optional.of(rate + " Hz is above the limit of " + MAX_RATE) : Optional.empty();
    }

    /** Whether one of KAGA's dividers makes {@code rate} from {@code source}. */
    static boolean divides(long rate, int source) {
        return source % rate == 0 && source / rate <= MAX_DIVIDER;
    }

    static int frameBytes(int format) {
        return 1 << Integer.bitCount(format & (SIXTEEN_BITS | STEREO));
    }

    public int operands() {
        return operands;
    }

    static Optional<DspCommand> of(int word) {
        for (DspCommand command : values()) {
            if (command.code == word >> 8) {
                return Optional.of(command);
            }
        }
        return Optional.empty();
    }
}
