package i750.simulator.jit;

import i750.isa.Format;
import i750.simulator.pb.Microcode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Compiled code, with the words that it was compiled from. It can run whenever the microcode RAM holds those. */
final class Region {
    /**
     * The first calls are short, so that HotSpot compiles the method whole and early, having seen its exits, and not
     * from within a loop.
     */
    private static final int WARM_UP_CALLS = 200_000;

    /** Where there are many regions, each takes longer to get its calls, and so needs fewer. */
    private static final int FEWEST_WARM_UP_CALLS = 20_000;

    /** Each such call has from one to two times this many cycles, so that it does not keep step with a loop. */
    private static final int WARM_UP_SLICE = 19;

    private static final int REHEARSAL_INTERVAL = 256;

    final int[] addresses;
    final int[] entries;

    /** When the cache last chose it. */
    long used;

    /** The region that was chosen in its place when it last stopped fitting. Overlays tend to come in one order. */
    @Nullable
    Region successor;

    int misjudgements;

    /** How many more visits show that it is worth merging with its neighbours; 0 if it never is. */
    int visitsToMerge;

    private final BoundBoard board;
    private final Body body;
    private final long[] words;
    private final Format format;
    private final boolean watched;

    /** The budget that each entry needs. */
    private final byte[] need = new byte[Format.RAM_WORDS];

    private int warmUpCalls;

    /** The version of the marked addresses with which it was last found to have none. */
    private long unmarkedAt = -1;

    /** The word that differed last time, which is likely to differ again. */
    private int suspect;

    Region(BoundBoard board, Graph graph, Body body, int others) {
        warmUpCalls = Math.max(FEWEST_WARM_UP_CALLS, WARM_UP_CALLS / (others + 1));
        this.board = board;
        this.body = body;
        format = board.pb.code.format();
        watched = board.bus.watcher != null;
        addresses = new int[graph.nodes.size()];
        words = new long[addresses.length];
        int[] ways = new int[addresses.length];
        int count = 0;
        for (int i = 0; i < addresses.length; i++) {
            WordNode node = graph.nodes.get(i);
            addresses[i] = node.address;
            words[i] = board.pb.code.word(node.address);
            if (node.isEntry()) {
                ways[count++] = node.address;
                need[node.address] = (byte) node.need;
            }
        }
        entries = Arrays.copyOf(ways, count);
    }

    /** Counts a visit. */
    boolean isDueToMerge() {
        return visitsToMerge > 0 && --visitsToMerge == 0;
    }

    int need(int entry) {
        return need[entry];
    }

    /** Runs from {@code entry}, which is the next word, for at most {@code budget} cycles. */
    int run(int entry, long budget) {
        return warmUpCalls > 0 ? warmUp(entry, budget) : body.run(entry, (int) Math.min(budget, Meter.MOST_CYCLES));
    }

    /** A call with no budget changes only {@code pc}. It shows HotSpot a way in and out that it would else prune. */
    private int warmUp(int entry, long budget) {
        if (--warmUpCalls % REHEARSAL_INTERVAL == 0) {
            for (int other : entries) {
                body.run(other, 0);
            }
        }
        return body.run(entry, (int) Math.min(budget, need[entry] + WARM_UP_SLICE + warmUpCalls % WARM_UP_SLICE));
    }

    /** Whether it is right for the microcode, the marked addresses and the watcher that the board has now. */
    boolean fits() {
        Microcode code = board.pb.code;
        if (code.word(addresses[suspect]) != words[suspect]
                || code.format() != format
                || watched != (board.bus.watcher != null)) {
            return false;
        }
        for (int i = 0; i < addresses.length; i++) {
            if (code.word(addresses[i]) != words[i]) {
                suspect = i;
                return false;
            }
        }
        if (unmarkedAt != board.stops.version()) {
            for (int address : addresses) {
                if (board.stops.has(address)) {
                    return false;
                }
            }
            unmarkedAt = board.stops.version();
        }
        return true;
    }
}
