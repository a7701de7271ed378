package i750.simulator.pb;

import i750.simulator.state.State;
import i750.simulator.state.Stateful;

/** The interrupt flags that the host reads. An event sets its flag whether or not the host has enabled it. */
public final class Interrupts implements Stateful {
    public static final int EVEN_FIELD = 1 << 9;
    public static final int ODD_FIELD = 1 << 10;
    public static final int OVERRUN = 1 << 11;
    public static final int SHUTDOWN = 1 << 12;
    public static final int MICROCODE = 1 << 13;
    public static final int VERTICAL_BLANK = 1 << 14;
    public static final int FORMAT_LOAD = 1 << 15;

    /** The flag that each bit of {@link #enables} lets through. */
    private static final int[] ENABLED = {MICROCODE, VERTICAL_BLANK, FORMAT_LOAD, SHUTDOWN, ODD_FIELD, EVEN_FIELD};

    public int flags;

    /** Bits 7:2 of the control register, moved down to bit 0. */
    public int enables;

    /** How many times the microcode has interrupted. */
    public long count;

    public void raise(int flag) {
        flags |= flag;
    }

    /** The microcode's {@code int}.  */
    public void fromMicrocode() {
        raise((flags & MICROCODE) != 0 ? OVERRUN : MICROCODE);
        count++;
    }

    /** The level of the interrupt pin: whether an enabled flag is set. */
    public boolean isRequested() {
        for (int bit = 0; bit < ENABLED.length; bit++) {
            if ((enables >> bit & 1) != 0 && (flags & ENABLED[bit]) != 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void state(State state) {
        flags = state.of("flags", flags);
        enables = state.of("enables", enables);
        count = state.of("count", count);
    }
}
