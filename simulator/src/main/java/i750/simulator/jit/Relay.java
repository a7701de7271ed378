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

    /** Why the last region stopped, which one that was, and how many ran. */
    int reason;

    @Nullable
    Region last;

    int turns;

    private final BoundBoard board;
    private final Pb pb;
    private final Clock clock;
    private final long[] bytes;
    private final RegionCache cache;

    Relay(BoundBoard board, RegionCache cache) {
        this.board = board;
        this.cache = cache;
        pb = board.pb;
        clock = board.clock;
        bytes = board.bus.bytes;
    }

    long budget(long untilExecuted) {
        return Math.min(untilExecuted - pb.executed, clock.limit - clock.now);
    }

    /** Starts with {@code first}, which the budget allows, and runs at most {@code mostTurns} regions. */
    void run(Region first, long untilExecuted, int mostTurns) {
        board.sum = Intrinsics.sumOf(pb.flags);
        board.mix = Intrinsics.mixOf(pb.flags);
        int count = 0;
        Region region = first;
        Region next = first;
        while (next != null && count++ < mostTurns) {
            region = next;
            next = turn(region, untilExecuted);
        }
        last = region;
        turns = count;
        pb.flags = Intrinsics.flags(board.sum, board.mix);
    }

    /** Runs a region and books what it did. It gives the one that can follow at once, if any. */
    private @Nullable Region turn(Region region, long untilExecuted) {
        int budget = region.slice(pb.pc, budget(untilExecuted));
        long exit = region.body.run(pb.pc, budget);
        int cycles = budget - Meter.cyclesLeft(Exit.meter(exit));
        int pc = Exit.pc(exit);
        pb.pc = pc;
        pb.jump = Exit.jump(exit);
        pb.executed += cycles;
        clock.now += cycles;
        bytes[ACCOUNT] += Meter.bytes(Exit.meter(exit));
        reason = Exit.reason(exit);
        Region next = Exit.isPlain(exit) ? cache.find(pc) : null;
        return next != null && next.visitsToMerge == 0 && budget(untilExecuted) >= next.need(pc) ? next : null;
    }
}
