package i750.simulator.jit;

import i750.simulator.pb.Pb;

/** Where and why compiled code stopped, packed into an int. */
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

    private static final int REASON_SHIFT = 9;

    private Exit() {}

    static int of(int reason, int pc, int jump) {
        return ((jump + 1) << JUMP_SHIFT) | (reason << REASON_SHIFT) | pc;
    }

    static int reason(int exit) {
        return (exit >> REASON_SHIFT) & 3;
    }

    static int pc(int exit) {
        return exit & Pb.ADDRESS_MASK;
    }

    static int jump(int exit) {
        return (exit >> JUMP_SHIFT) - 1;
    }
}
