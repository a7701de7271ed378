package i750.simulator.pb;

import i750.simulator.state.State;

/**
 * What the four FIFOs share: a moving pointer, and a count of the 8-byte groups that it has entered, each of which is
 * one dual cycle on the real bus. Between two changes of its control register or pointer a FIFO moves in equal steps,
 * so the count is worked out only then, and an access costs nothing.
 */
public abstract sealed class Fifo permits InputFifo, OutputFifo {
    private static final int NO_GROUP = -1;

    public int pointer;

    /** The groups entered before the pointer was at {@link #mark}. */
    private long groups;

    private int mark;

    /** What an access at the mark adds to the groups: 1, or 0 if the FIFO still holds that group. */
    private int fresh = 1;

    /** What each access adds to the pointer. */
    abstract int step(int control);

    /**
     * A table of the steps for all the {@code modes}, where {@code byFour} is the bit that differs between the kinds. Were
     * they bytes, HotSpot would read them again after each write to VRAM.
     */
    static short[] strides(int modes, int byFour) {
        short[] strides = new short[modes + 1];
        for (int control = 0; control <= modes; control++) {
            int size = (control & byFour) != 0 ? 4 : 2 - (control & InputFifo.BYTES);
            strides[control] = (short) ((control & InputFifo.DOWN) != 0 ? -size : size);
        }
        return strides;
    }

    /** The groups that it has entered since the board was made. */
    public final long groups(int control) {
        return groups + entered(pointer, control);
    }

    /** Counts up to {@code at}, where the pointer is, before {@code control} is replaced. */
    public final void settle(int at, int control) {
        if (at != mark) {
            groups += entered(at, control);
            moveMark(at - step(control), at);
        }
    }

    /** Counts up to {@code at}, and gives {@code to}. A reload empties the FIFO, even within a group. */
    public final int reload(int to, int at, int control) {
        groups += entered(at, control);
        fresh = 1;
        mark = to;
        return to;
    }

    final void pointAt(int address, int control) {
        pointer = reload(address, pointer, control);
    }

    /** Counts an access at {@code from} after which the pointer wraps to {@code to}, and gives that. */
    final int wrap(int from, int to) {
        groups += fresh;
        moveMark(from, to);
        return to;
    }

    private void moveMark(int lastAccess, int to) {
        fresh = lastAccess >>> 3 == to >>> 3 ? 0 : 1;
        mark = to;
    }

    /** Compiled code does this at each reload, and each branch in it would make HotSpot save variables. */
    private int entered(int at, int control) {
        int step = step(control);
        int down = step >> 31;
        int distance = ((at - step) & ~7) - (mark & ~7);
        return at == mark ? 0 : (((distance ^ down) - down) >>> 3) + fresh;
    }

    final void state(State state, String name) {
        pointer = state.of(name, pointer);
        groups = state.of(name + "Groups", groups);
        mark = state.of(name + "Mark", mark);
        int held = state.of(name + "Held", fresh == 0 ? mark >>> 3 : NO_GROUP);
        fresh = held == mark >>> 3 ? 0 : 1;
    }
}
