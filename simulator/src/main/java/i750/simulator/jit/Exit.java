package i750.simulator.jit;

import i750.simulator.pb.Pb;

/** Where and why compiled code stopped, packed into the low bits of a long. Above them is the {@link Meter}. */
final class Exit {
    /** The next word is not in the region. */
    static final int LEFT = 0;

    /** The budget may not last to the next check. */
    static final int SPENT = 1;

    /** The next word needs what compiled code does not do. The interpreter must run it, and the budget allows that. */
    static final int REFUSED = 2;

    /** As {@link #REFUSED}, because a control register is not as it was in the profile. */
    static final int MISJUDGED = 3;

    /** The pending jump is stored plus one, so that {@link Pb#NO_JUMP} is 0. */
    static final int JUMP_SHIFT = 11;

    static final int METER_SHIFT = 24;

    private static final int REASON_SHIFT = 9;
    private static final int WHERE_AND_WHY = (1 << METER_SHIFT) - 1;

    private Exit() {}

    static int of(int reason, int pc, int jump) {
        return ((jump + 1) << JUMP_SHIFT) | (reason << REASON_SHIFT) | pc;
    }

    static int reason(long exit) {
        return ((int) exit >> REASON_SHIFT) & 3;
    }

    static int pc(long exit) {
        return (int) exit & Pb.ADDRESS_MASK;
    }

    static int jump(long exit) {
        return (((int) exit & WHERE_AND_WHY) >> JUMP_SHIFT) - 1;
    }

    static long meter(long exit) {
        return exit >> METER_SHIFT;
    }

    /** Whether compiled code could go on from there: no word was refused, and no jump is pending. */
    static boolean isPlain(long exit) {
        return ((int) exit & WHERE_AND_WHY) < REFUSED << REASON_SHIFT;
    }
}
