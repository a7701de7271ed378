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

    /** The groups entered before the pointer was at {@link #mark}, and the last of them if the FIFO still holds it. */
    private long groups;

    private int mark;
    private int held = NO_GROUP;

    /** What each access adds to the pointer. */
    abstract int step(int control);

    /** The groups that it has entered since the board was made. */
    public final long groups(int control) {
        return groups + entered(pointer, control);
    }

    /** Counts up to {@code at}, where the pointer is, before {@code control} is replaced. */
    public final void settle(int at, int control) {
        if (at != mark) {
            groups += entered(at, control);
            held = (at - step(control)) >>> 3;
            mark = at;
        }
    }

    /** Counts up to {@code at}, and gives {@code to}. A reload empties the FIFO, even within a group. */
    public final int reload(int to, int at, int control) {
        groups += entered(at, control);
        held = NO_GROUP;
        mark = to;
        return to;
    }

    final void pointAt(int address, int control) {
        pointer = reload(address, pointer, control);
    }

    /** Counts an access at {@code from} after which the pointer wraps to {@code to}, and gives that. */
    final int wrap(int from, int to) {
        groups += from >>> 3 == held ? 0 : 1;
        held = from >>> 3;
        mark = to;
        return to;
    }

    private int entered(int at, int control) {
        if (at == mark) {
            return 0;
        }
        int step = step(control);
        int distance = ((at - step) & ~7) - (mark & ~7);
        return ((step < 0 ? -distance : distance) >>> 3) + (mark >>> 3 == held ? 0 : 1);
    }

    final void state(State state, String name) {
        pointer = state.of(name, pointer);
        groups = state.of(name + "Groups", groups);
        mark = state.of(name + "Mark", mark);
        held = state.of(name + "Held", held);
    }
}
