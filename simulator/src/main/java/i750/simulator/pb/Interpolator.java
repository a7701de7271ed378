package i750.simulator.pb;

import i750.simulator.state.State;
import i750.simulator.state.Stateful;

/** The pixel interpolator: it weighs squares of four pixels, and queues the results. */
public final class Interpolator implements Stateful {
    /** The bits of the two weights that count: the lowest of each is ignored. */
    public static final int WEIGHTS = 0xEE;

    public static final int SEQUENTIAL = 0x300;
    public static final int RESET = 0x400;
    public static final int PACK = 0x800;
    public static final int PHASE = 0x2000;
    public static final int SHORT = 0x4000;
    public static final int QUEUE = 32;
    public static final int NONE = -1;

    /** The most results that a reset leaves in the queue. */
    private static final int[] LEADING_ZEROS = new int[7];

    /** A ring that holds {@link #count} results from {@link #head} on. */
    public final int[] queue = new int[QUEUE];

    public int head;
    public int count;

    /** The top word of a half-written pair, or {@link #NONE}. */
    public int top = NONE;

    /** The last whole pair; {@link #lastTop} is {@link #NONE} until there has been one. */
    public int lastTop = NONE;

    public int lastBottom;

    /** The result for a top and a bottom pair of pixels. */
    private static int weigh(int control, int upper, int lower) {
        int h = control & 14;
        int v = control >> 4 & 14;
        int above = (upper & 0xFF) * (16 - h) + (upper >> 8 & 0xFF) * h;
        int below = (lower & 0xFF) * (16 - h) + (lower >> 8 & 0xFF) * h;
        return (above * (16 - v) + below * v) >> 8;
    }

    public void control(int before, int value) {
        if (((before | value) & RESET) == 0) {
            return;
        }
        System.arraycopy(LEADING_ZEROS, 0, queue, 0, LEADING_ZEROS.length);
        head = 0;
        count = (value & SEQUENTIAL) == 0 ? 0 : ((value & SHORT) != 0 ? 2 : 6) + ((value & PHASE) != 0 ? 1 : 0);
        top = NONE;
        lastTop = NONE;
        lastBottom = 0;
    }

    void write(int control, int value) {
        if (top == NONE) {
            top = value;
            return;
        }
        if ((control & SEQUENTIAL) != 0 && lastTop != NONE) {
            add(weigh(control, lastTop >> 8 | top << 8, lastBottom >> 8 | value << 8));
        }
        add(weigh(control, top, value));
        lastTop = top;
        lastBottom = value;
        top = NONE;
    }

    int read(int control) {
        int value = peek(control);
        if (lastTop != NONE) {
            int taken = Math.min(count, (control & PACK) != 0 ? 2 : 1);
            head = (head + taken) & (QUEUE - 1);
            count -= taken;
        }
        return value;
    }

    /** What the next read would give. */
    int peek(int control) {
        return lastTop == NONE ? 0 : (control & PACK) != 0 ? queued(0) | queued(1) << 8 : queued(0);
    }

    /** Result {@code n} from the front of the queue, or 0 past its end. */
    public int queued(int n) {
        return n < count ? queue[(head + n) & (QUEUE - 1)] : 0;
    }

    private void add(int result) {
        queue[(head + count) & (QUEUE - 1)] = result;
        if (count == QUEUE) {
            head = (head + 1) & (QUEUE - 1);
        } else {
            count++;
        }
    }

    @Override
    public void state(State state) {
        // What is left in the ring's free part depends on the engine.
        for (int n = count; n < QUEUE; n++) {
            queue[(head + n) & (QUEUE - 1)] = 0;
        }
        state.of("queue", queue);
        head = state.of("head", head);
        count = state.of("count", count);
        top = state.of("top", top);
        lastTop = state.of("lastTop", lastTop);
        lastBottom = state.of("lastBottom", lastBottom);
    }
}
