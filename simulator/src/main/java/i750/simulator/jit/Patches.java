package i750.simulator.jit;

import i750.isa.Format;

/**
 * Finds the words that a program keeps patching, with too many different contents to compile a region for each. They are
 * interpreted, and regions are planned around them.
 */
final class Patches {
    /** Of a sketch's 64 bits, about 90 different words set this many. No 48 overlays can. */
    private static final int MOST_BITS = 48;

    /** A word that runs this often without a change is no longer taken to be patched. */
    private static final int SETTLED = 20_000;

    private static final int HASH_BITS = 6;

    /** For each address, a bit for the hash of each word that has run there. */
    private final long[] sketches = new long[Format.RAM_WORDS];

    private final long[] words = new long[Format.RAM_WORDS];
    private final int[] repeats = new int[Format.RAM_WORDS];

    /** Notes that {@code word} is about to be interpreted at {@code address}. */
    void note(int address, long word) {
        if (word != words[address]) {
            words[address] = word;
            repeats[address] = 0;
            sketches[address] |= 1L << ((word * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - HASH_BITS));
        } else if (++repeats[address] == SETTLED) {
            sketches[address] = 0;
        }
    }

    boolean has(int address) {
        return Long.bitCount(sketches[address]) > MOST_BITS;
    }
}
