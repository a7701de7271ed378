package i750.assembler.check;

import java.util.BitSet;

/**
 * What becomes of a value that a word writes, over every path from it.
 *
 * @param readers the words that read it
 * @param replacers the words that write over it
 * @param escapes whether a path takes it to the host, or to code that cannot be seen
 */
record Fate(BitSet readers, BitSet replacers, boolean escapes) {
    /** Whether it is written over, and nothing can have used it. */
    boolean isLost() {
        return !mayBeUsed() && !replacers.isEmpty();
    }

    boolean mayBeUsed() {
        return escapes || !readers.isEmpty();
    }
}
