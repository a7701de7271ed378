package i750.simulator.jit;

import i750.isa.Format;
import i750.simulator.pb.Microcode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Compiled code, with the words that it was compiled from. It can run whenever the microcode RAM holds those. */
final class Region {
    /** Where there are many regions, each takes longer to get its short calls, and so has as few as this part of them. */
    private static final int MOST_SHARERS = 10;

    /** Each short call has from one to two times this many cycles, so that it does not keep step with a loop. */
    private static final int WARM_UP_SLICE = 19;

    private static final int REHEARSAL_INTERVAL = 256;

    final Body body;
    final int[] addresses;
    final int[] entries;

    /** When the cache last chose it. */
    long used;

    /** The region that was chosen in its place when it last stopped fitting. Overlays tend to come in one order. */
    @Nullable
    Region successor;

    int misjudgements;

    /** How many more visits show that it is worth merging with its neighbours; only a bridge ever gets to 0. */
    long visitsToMerge = Long.MAX_VALUE;

    private final BoundBoard board;
    private final Microcode code;
    private final long[] words;
    private final Format format;
    private final boolean watched;

    /** The budget that each entry needs. */
    private final byte[] need = new byte[Format.RAM_WORDS];

    private int warmUpCalls;

    /** How many of the {@link #addresses}, from the first, are known to be {@linkplain Microcode#isRestless restless}. */
    private int restless;

    /** When all else was last checked, and what that found. */
    private long checkedAt = -1;

    private boolean fitsOtherwise;

    Region(BoundBoard board, Graph graph, Body body, Policy policy, int others) {
        warmUpCalls = policy.shortCalls() / Math.min(MOST_SHARERS, others + 1);
        this.board = board;
        this.body = body;
        code = board.pb.code;
        format = code.format();
        watched = board.bus.watcher != null;
        addresses = new int[graph.nodes.size()];
        words = new long[addresses.length];
        int[] ways = new int[addresses.length];
        int count = 0;
        for (int i = 0; i < addresses.length; i++) {
            WordNode node = graph.nodes.get(i);
            addresses[i] = node.address;
            words[i] = code.word(node.address);
            if (node.isEntry()) {
                ways[count++] = node.address;
                need[node.address] = (byte) node.need;
            }
        }
        entries = Arrays.copyOf(ways, count);
    }

    boolean isDueToMerge() {
        return visitsToMerge == 0;
    }

    int need(int entry) {
        return need[entry];
    }

    /** How much of {@code budget} the next call gets. */
    int slice(int entry, long budget) {
        return (int) Math.min(budget, warmUpCalls > 0 ? warmUp(entry) : Meter.MOST_CYCLES);
    }

    /** A call with no budget changes nothing. It shows HotSpot a way in and out that it would else prune. */
    private int warmUp(int entry) {
        if (--warmUpCalls % REHEARSAL_INTERVAL == 0) {
            for (int other : entries) {
                body.run(other, 0);
            }
        }
        return need[entry] + WARM_UP_SLICE + warmUpCalls % WARM_UP_SLICE;
    }

    /**
     * Whether it is right for the microcode, the marked addresses and the watcher that the board has now. For as long
     * as {@code calm} is the same, nothing but restless words has changed.
     */
    boolean fits(long calm) {
        if (calm != checkedAt) {
            check(calm);
        }
        for (int i = 0; i < restless; i++) {
            if (code.word(addresses[i]) != words[i]) {
                return false;
            }
        }
        return fitsOtherwise;
    }

    /** Whether it had no restless word when it was last asked if it fits. */
    boolean isCalm() {
        return restless == 0;
    }

    private void check(long calm) {
        checkedAt = calm;
        fitsOtherwise = code.format() == format && watched == (board.bus.watcher != null);
        for (int i = restless; i < addresses.length; i++) {
            int address = addresses[i];
            long word = words[i];
            if (code.isRestless(address)) {
                addresses[i] = addresses[restless];
                words[i] = words[restless];
                addresses[restless] = address;
                words[restless++] = word;
            } else {
                fitsOtherwise &= code.word(address) == word;
            }
        }
        for (int address : addresses) {
            fitsOtherwise &= !board.stops.has(address);
        }
    }
}
