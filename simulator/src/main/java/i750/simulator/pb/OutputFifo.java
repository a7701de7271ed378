package i750.simulator.pb;

import i750.simulator.bus.Bus;
import i750.simulator.bus.Master;

/** An output FIFO: a moving pointer, which steps as its control register says. */
public final class OutputFifo extends Fifo {
    public static final int BYTES = 1;
    public static final int DOWN = 2;
    public static final int WRAP = 4;
    public static final int FORCED_VALUE = 8;
    public static final int FORCE = 16;
    public static final int BY_FOUR = 32;
    public static final int ALL_MODES = BYTES | DOWN | WRAP | FORCED_VALUE | FORCE | BY_FOUR;

    private static final short[] STRIDES = strides(ALL_MODES, BY_FOUR);

    private final Bus bus;

    OutputFifo(Bus bus) {
        this.bus = bus;
    }

    /** What each access adds to the pointer, unless it wraps. */
    public static int stride(int control) {
        return STRIDES[control & ALL_MODES];
    }

    /** What is written for {@code value}. */
    public static int forced(int value, int control) {
        return (control & FORCE) == 0 ? value : (control & FORCED_VALUE) != 0 ? value | 0x0101 : value & ~0x0101;
    }

    @Override
    int step(int control) {
        return stride(control);
    }

    /** Where the pointer is after an access at {@code from}. */
    public int stepped(int from, int control) {
        int to = from + stride(control);
        return (control & WRAP) == 0 ? to : wrap(from, (from & ~7) | (to & 7));
    }

    void write(int control, int value) {
        int address = pointer;
        int forced = forced(value, control);
        skip(control);
        if ((control & BYTES) != 0) {
            bus.write(Master.PB, address, 1, forced);
        } else {
            bus.write(Master.PB, address & ~1, 2, forced);
        }
    }

    void skip(int control) {
        pointer = stepped(pointer, control);
    }
}
