package i750.simulator.jit;

import i750.isa.Format;
import i750.simulator.pb.Interpreter;
import i750.simulator.pb.Pb;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Passes control between regions and the interpreter, and decides when to compile. */
final class Dispatcher {
    /** Regions compiled at first sight give way to profiled ones after this many instructions. */
    private static final int EAGER_INSTRUCTIONS = 200_000;

    /** With less budget than this, a region compiled at first sight checks it before every word. */
    private static final int SHORT_RUN = 1000;

    /** The wait between compilations doubles after each so many, up to a limit, unless they are paid for. */
    private static final int COMPILATIONS_PER_DOUBLING = 6;

    private static final int MOST_DOUBLINGS = 8;

    /** The compiled instructions that pay for one compilation. */
    private static final int PRICE = 4_000_000;

    /** The words from which an overlay is charged as much as any other region. */
    private static final int LARGE_OVERLAY = 32;

    /** A region is dropped when it has so often found a control register other than it expects. */
    private static final int MOST_MISJUDGEMENTS = 500;

    /** How many turns, each a word interpreted or a region entered, are judged together. */
    private static final int WINDOW = 1 << 15;

    private final BoundBoard board;
    private final Pb pb;
    private final Interpreter interpreter;
    private final Policy policy;
    private final Observations profile;
    final RegionCache cache;
    private final Relay relay;

    /** Addresses that have been in a region, and those at which regions have started or been left. */
    private final boolean[] covered = new boolean[Format.RAM_WORDS];

    private final BitSet wanted = new BitSet();

    /** How many more regions are compiled at first sight, and whether the cache may hold such regions. */
    private int eager;

    private boolean provisional;

    /** How many more words are profiled before the next compilation. */
    private long wait;

    int compilations;
    long compiledInstructions;

    /** Compilations not yet paid for, in instructions, when {@link #compiledInstructions} was {@link #settled}. */
    private long debt;

    private long settled;

    /** Whether the next word is a good place to start a region: after compiled code, or at the head of a loop. */
    private boolean leader = true;

    /** How many more words may be interpreted on the way to an entry, after a stop, without counting as hot. */
    private int excusedWords;

    private long refusals;
    private int turns;
    private long windowExecuted;
    private long windowSetbacks;

    Dispatcher(BoundBoard board, Interpreter interpreter, Policy policy) {
        this.board = board;
        this.pb = board.pb;
        this.interpreter = interpreter;
        this.policy = policy;
        profile = new Observations(board, policy.erratic());
        cache = new RegionCache(board);
        relay = new Relay(board, cache);
        eager = policy.eager();
        provisional = eager > 0;
        wait = policy.warm();
    }

    /**
     * Whether the last window of turns shows that the interpreter alone would be faster: each turn ran a word or two,
     * and many of them rewrote the microcode or were refused. Judging a full window starts the next.
     */
    boolean isThrashing() {
        if (turns < WINDOW) {
            return false;
        }
        long setbacks = pb.code.version() + refusals;
        boolean thrashing = pb.executed - windowExecuted < 4L * turns && (setbacks - windowSetbacks) * 8 > turns;
        turns = 0;
        return thrashing;
    }

    void run(long untilExecuted) {
        cache.refresh();
        if (turns == 0) {
            windowSetbacks = pb.code.version() + refusals;
            windowExecuted = pb.executed;
        }
        do {
            int pc = pb.pc;
            long budget = Math.min(untilExecuted - pb.executed, board.clock.limit - board.clock.now);
            Region region = pb.jump == Pb.NO_JUMP ? cache.find(pc) : null;
            if (region == null ? isDue(pc) : region.isDueToMerge()) {
                region = compile(pc, budget, region);
            }
            if (region == null) {
                interpret(pc);
            } else if (budget >= region.need(pc)) {
                enter(region, budget);
            } else {
                interpreter.run(untilExecuted);
                excusedWords = policy.horizon();
                return;
            }
        } while (++turns < WINDOW && interpreter.mayGoOn(untilExecuted));
    }

    private void enter(Region first, long budget) {
        long before = pb.executed;
        Region region = relay.run(first, budget, provisional ? 1 : WINDOW - turns);
        turns += relay.turns - 1;
        int reason = relay.reason();
        compiledInstructions += pb.executed - before;
        excusedWords = reason == Exit.SPENT ? policy.horizon() : 0;
        leader = true;
        if (reason == Exit.REFUSED || reason == Exit.MISJUDGED) {
            refusals++;
            profile.observe();
            interpreter.step();
        }
        if (reason == Exit.MISJUDGED && ++region.misjudgements == MOST_MISJUDGEMENTS) {
            profile.doubt(region.addresses);
            cache.remove(region);
        }
        if (provisional && compiledInstructions > EAGER_INSTRUCTIONS) {
            provisional = false;
            eager = 0;
            wanted.clear();
            cache.clear();
        }
    }

    private void interpret(int pc) {
        profile.patches.note(pc, pb.code.word(pc));
        if (profile.patches.has(pc)) {
            refusals++;
            leader = true;
            interpreter.step();
            return;
        }
        boolean jumps = pb.jump != Pb.NO_JUMP;
        boolean excused = excusedWords > 0 && covered[pc];
        if (excused) {
            excusedWords--;
        } else {
            excusedWords = 0;
            profile.heat[pc]++;
            wait--;
            profile.observe();
        }
        boolean unfit = leader && !excused && (jumps || !profile.facts(pc).compilable);
        interpreter.step();
        leader = jumps || unfit || (pb.pc <= pc && !repeatsBriefly(pc)) || board.stops.has(pc);
    }

    /** Whether that word has just gone round a loop of a few passes. A region is better started in the loop around it. */
    private boolean repeatsBriefly(int address) {
        return profile.fixedPasses(address) > 0
                && pb.pc == profile.facts(address).word.next();
    }

    private boolean isDue(int pc) {
        return (eager > 0 || (leader && wait <= 0 && excusedWords == 0 && profile.heat[pc] >= policy.hot()))
                && pb.jump == Pb.NO_JUMP
                && !profile.patches.has(pc)
                && Planner.canStart(board, profile, pc);
    }

    /** Compiles from {@code pc}. In place of a {@code bridge}, it takes in the regions that the bridge joined. */
    private Region compile(int pc, long budget, @Nullable Region bridge) {
        if (bridge != null) {
            cache.remove(bridge);
        }
        boolean profiled = eager == 0;
        int horizon = profiled || budget >= SHORT_RUN ? policy.horizon() : 1;
        for (int size = policy.size(); ; size = size * 3 / 4) {
            Planner planner = new Planner(board, profile, cache, profiled);
            WordNode start = planner.plan(pc, size, bridge != null);
            Graph graph = new Graph(start, profile, wanted, horizon, board);
            Body body = RegionWriter.compile(board, graph);
            if (body != null) {
                Region region = new Region(board, graph, body, policy, cache.size());
                if (planner.isBridge()) {
                    region.visitsToMerge = policy.visitsToMerge();
                }
                cache.add(region);
                note(graph);
                charge(profiled, pb.code.isRestless(pc) ? graph.nodes.size() : LARGE_OVERLAY);
                return region;
            }
        }
    }

    /** A small overlay costs its share. It is soon profiled and compiled, and others are likely to be waiting. */
    private void charge(boolean profiled, int words) {
        long share = Math.min(words, LARGE_OVERLAY);
        compilations++;
        if (profiled) {
            debt = Math.max(0, debt - (compiledInstructions - settled)) + PRICE / LARGE_OVERLAY * share;
            settled = compiledInstructions;
            wait = (long) policy.warm() << Math.min(MOST_DOUBLINGS, debt / PRICE / COMPILATIONS_PER_DOUBLING);
            wait = wait * share / LARGE_OVERLAY;
        } else {
            eager--;
        }
    }

    private void note(Graph graph) {
        wanted.set(graph.nodes.get(0).address);
        for (WordNode node : graph.nodes) {
            covered[node.address] = true;
            profile.heat[node.address] = 0;
            for (WordNode after : node.next) {
                if (!after.member && profile.weight(after.address) > 0) {
                    wanted.set(after.address);
                }
            }
        }
    }
}
