package i750.packer.check;

import i750.packer.model.Block;

/** Bounds the time and memory of one attempt at a proof. Its unit is an operation on terms. */
final class Allowance {
    /** For any block. A small one needs it if its routines are reached by many chains of calls. */
    private static final int BASE = 1_000_000;

    private static final int EACH_STEP = 2000;

    /** What a term or a result costs, since it is kept. */
    static final int KEEPING = 5;

    /** What a visit to a point costs, since it keeps two states. */
    static final int VISIT = 200;

    private long left;

    Allowance(Block block) {
        left = BASE + (long) EACH_STEP * block.steps().size();
    }

    /** Ends the attempt if too little is left. */
    void spend(int work) {
        left -= work;
        if (left < 0) {
            throw Mismatch.tooManyPaths();
        }
    }
}
