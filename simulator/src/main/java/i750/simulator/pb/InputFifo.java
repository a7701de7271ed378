package i750.simulator.pb;

import i750.simulator.bus.Bus;
import i750.simulator.bus.Master;

/** An input FIFO: a moving pointer, which steps as its control register says. */
public final class InputFifo extends Fifo {
    public static final int BYTES = 1;
    public static final int DOWN = 2;
    public static final int BY_FOUR = 8;
    public static final int ALL_MODES = BYTES | DOWN | BY_FOUR;

    private static final short[] STRIDES = strides(ALL_MODES, BY_FOUR);

    private final Bus bus;

    InputFifo(Bus bus) {
        this.bus = bus;
    }

    /** What each access adds to the pointer. */
    public static int stride(int control) {
        return STRIDES[control & ALL_MODES];
    }

    @Override
    int step(int control) {
        return stride(control);
    }

    int read(int control) {
        int address = pointer;
        pointer += stride(control);
        return (control & BYTES) != 0 ? bus.read(Master.PB, address, 1) : bus.read(Master.PB, address & ~1, 2);
    }

    /** What the next read would give. */
    int peek(int control) {
        return (control & BYTES) != 0 ? bus.peek(pointer) : (int) bus.peek(pointer & ~1, 2);
    }
}
