package i750.simulator.jit;

import i750.simulator.bus.Master;
import i750.simulator.clock.Clock;
import i750.simulator.pb.Pb;
import org.jspecify.annotations.Nullable;

/**
 * Runs one region after another, for as long as there is nothing to decide. It is kept apart from the interpreter and
 * the compiler, so that HotSpot is quick to compile it, and to do so again when it meets something new.
 */
final class Relay {
    private static final int ACCOUNT = Master.PB.index();

    /** How many regions ran. */
    int turns;

    private final BoundBoard board;
    private final Pb pb;
    private final Clock clock;
    private final RegionCache cache;

    /** The clock's limit at the start. An interrupt that is awaited lowers it. */
    private long limit;

    /** The run so far, which is booked at its end: the last {@link Exit}, the cycles left and the bytes moved. */
    private long exit;

    private long left;
    private long moved;

    Relay(BoundBoard board, RegionCache cache) {
        this.board = board;
        this.cache = cache;
        pb = board.pb;
        clock = board.clock;
    }

    /** Starts with {@code first}, which the {@code budget} allows, runs at most {@code mostTurns} regions, and gives the last. */
    Region run(Region first, long budget, int mostTurns) {
        board.sum = Intrinsics.sumOf(pb.flags);
        board.mix = Intrinsics.mixOf(pb.flags);
        limit = clock.limit;
        left = budget;
        moved = 0;
        exit = Exit.of(Exit.LEFT, pb.pc, Pb.NO_JUMP);
        turns = 0;
        Region region = first;
        Region next = first;
        while (next != null && turns < mostTurns) {
            region = next;
            next = turn(region);
        }
        pb.pc = Exit.pc(exit);
        pb.jump = Exit.jump(exit);
        pb.flags = Intrinsics.flags(board.sum, board.mix);
        pb.executed += budget - left;
        clock.now += budget - left;
        board.bus.bytes[ACCOUNT] += moved;
        return region;
    }

    /** Why the last region stopped. */
    int reason() {
        return Exit.reason(exit);
    }

    /** Runs a region, and gives the one that can follow at once, if any. */
    private @Nullable Region turn(Region region) {
        int slice = region.slice(Exit.pc(exit), left);
        exit = region.body.run(Exit.pc(exit), slice);
        turns++;
        region.visitsToMerge--;
        left -= slice - Meter.cyclesLeft(Exit.meter(exit));
        moved += Meter.bytes(Exit.meter(exit));
        int pc = Exit.pc(exit);
        Region next = Exit.isPlain(exit) && clock.limit == limit ? cache.find(pc) : null;
        return next != null && !next.isDueToMerge() && left >= next.need(pc) ? next : null;
    }
}
