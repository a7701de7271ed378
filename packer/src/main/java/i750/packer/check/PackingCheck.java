package i750.packer.check;

import i750.packer.check.Generaliser.Effort;
import i750.packer.check.Generaliser.Likeness;
import i750.packer.model.Block;
import i750.packer.model.Packing;
import i750.packer.model.Route;
import i750.packer.model.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a packing does what its block does.
 *
 * <p>Steps and words are executed side by side on unknowns, from each branch to the next. Both must test the same value,
 * and both ways are then followed, whatever that value is. The words may test a counter early: the steps then take that way when they get there. The states that arrive at a branch are covered by one more general
 * state, and the paths from it are run again until no such state changes. That is an induction, so it covers a loop for every
 * count. The words must do the steps' accesses with the same values, in an order that nothing could tell from theirs, and
 * hold the same terms at each exit.
 *
 * <p>It takes on trust the block itself, the promises of {@code .apart}, that a routine returns to its caller, and that
 * nothing else touches a spilled word. It knows nothing of where the linker puts the words. What it cannot prove it rejects.
 */
public final class PackingCheck {
    /** After so many changes a point's state may only grow more general, which ends any to and fro. */
    private static final int SETTLING = 12;

    /** Tried in this order, until one has used up its work. The first proves most packings. */
    private static final List<Effort> DEEP = List.of(
            new Effort(Likeness.DEEP_MAKING, 2000),
            new Effort(Likeness.TERMS, 2000),
            new Effort(Likeness.MAKING, 2000));

    /** It keeps no more than which places are equal. That is cheap in any block, and proves words that overlap nothing. */
    private static final Effort SHALLOW = new Effort(Likeness.DEEP_MAKING, 0);

    /** A point, with the latest state to arrive by each way. */
    private static final class Junction {
        final Meeting point;
        final int rank;
        final Map<List<Integer>, PairState> arrivals = new LinkedHashMap<>();

        @Nullable
        PairState state;

        int changes;

        Junction(Meeting point, int rank) {
            this.point = point;
            this.rank = rank;
        }
    }

    private final Lockstep.Subject subject;
    private final Effort effort;
    private final Map<Meeting, Junction> junctions = new HashMap<>();
    private final TreeMap<Integer, Junction> waiting = new TreeMap<>();

    /** What the latest run of each way could not show. */
    private final Map<List<Integer>, Mismatch> doubts = new LinkedHashMap<>();

    private PackingCheck(Block block, Packing packing, Effort effort) {
        this.effort = effort;
        Algebra algebra = new Algebra(block);
        List<Step> words = packing.words().stream()
                .map(word -> WordSteps.of(word, block.format()))
                .toList();
        subject = new Lockstep.Subject(
                block, packing, words, algebra, new LateConstants(algebra.terms), new Recursions(block));
    }

    /**
     * Checks {@code packing}.
     *
     * @throws Mismatch if it may not do what {@code block} does
     */
    public static void check(Block block, Packing packing) {
        for (Effort effort : DEEP) {
            try {
                new PackingCheck(block, packing, effort).run();
                return;
            } catch (Mismatch unproved) {
                if (unproved.hasTooManyPaths()) {
                    break;
                }
            }
        }
        new PackingCheck(block, packing, SHALLOW).run();
    }

    private void run() {
        for (int entry : subject.block().entries()) {
            PairState state = new PairState(new HashMap<>(), new HashMap<>(), new ArrayList<>());
            follow(state, List.of(1, entry), Meeting.History.NONE, entry, true, new Route.Inside(entry), start(entry));
        }
        while (!waiting.isEmpty()) {
            Junction junction = waiting.pollFirstEntry().getValue();
            subject.algebra().allowance.spend(Allowance.VISIT);
            PairState state = Generaliser.cover(
                    subject.algebra(), effort, junction.rank, List.copyOf(junction.arrivals.values()));
            if (junction.state == null || !state.sameAs(junction.state)) {
                junction.state = state;
                if (++junction.changes > SETTLING) {
                    junction.arrivals.put(List.of(0, junction.changes), state);
                }
                leave(junction, state);
            }
        }
        if (!doubts.isEmpty()) {
            throw doubts.values().iterator().next();
        }
    }

    /** Follows each way out of a point. */
    private void leave(Junction junction, PairState state) {
        Meeting at = junction.point;
        Route route = subject.block().steps().get(at.step()).route();
        if (at.kind() == Meeting.Kind.EARLY_TEST) {
            for (int way = 0; way < 2; way++) {
                PairState copy = state.copy();
                Lockstep both = new Lockstep(subject, copy, junction.rank, at.history(), at.step());
                arrive(both.runAfterEarlyTest(at.word(), way), List.of(junction.rank, way), both, copy);
            }
        } else if (at.kind() == Meeting.Kind.ENDLESS) {
            follow(junction, state, 0, at.history(), new Route.Inside(at.step()), new Route.Inside(at.word()));
        } else if (route instanceof Route.Branch) {
            List<Route.To> theirs = subject.words().get(at.word()).route().targets();
            for (int way = 0; way < theirs.size(); way++) {
                follow(junction, state, way, at.history(), route.targets().get(way), theirs.get(way));
            }
        } else if (route instanceof Route.Call call) {
            Route.To resume = new Route.Inside(call.resume());
            follow(
                    state.copy(),
                    List.of(junction.rank, 0),
                    at.history(),
                    at.step(),
                    true,
                    resume,
                    start(call.resume()));
        } else if (route instanceof Route.Indirect jump) {
            boolean returns = jump.returns() && !at.history().calls().calls().isEmpty();
            if (!returns && jump.outside() != null) {
                Lockstep both = new Lockstep(subject, state.copy(), junction.rank, at.history(), at.step());
                both.leave(jump.outside());
                doubts.compute(List.of(junction.rank, -1), (way, earlier) -> both.doubt());
            }
            List<Map.Entry<Integer, OpenCalls>> ways = returns
                    ? at.history().calls().returns()
                    : jump.returns()
                            ? List.of()
                            : jump.inside().stream()
                                    .map(to -> Map.entry(to, at.history().calls()))
                                    .toList();
            for (int way = 0; way < ways.size(); way++) {
                int to = ways.get(way).getKey();
                if (jump.inside().contains(to)) {
                    follow(
                            junction,
                            state,
                            way,
                            at.history().with(ways.get(way).getValue()),
                            new Route.Inside(to),
                            start(to));
                }
            }
        }
    }

    private void follow(
            Junction from, PairState state, int way, Meeting.History history, Route.To step, Route.To word) {
        follow(state.copy(), List.of(from.rank, way), history, from.point.step(), false, step, word);
    }

    /** {@code way} is the rank of the point that it leaves, and which of that point's ways it is. */
    private void follow(
            PairState state,
            List<Integer> way,
            Meeting.History history,
            int from,
            boolean enters,
            Route.To step,
            Route.To word) {
        Lockstep both = new Lockstep(subject, state, way.get(0), history, from);
        if (enters) {
            both.enter();
        }
        arrive(both.run(step, word), way, both, state);
    }

    private void arrive(@Nullable Meeting point, List<Integer> way, Lockstep both, PairState state) {
        doubts.compute(way, (key, earlier) -> both.doubt());
        if (point != null) {
            Junction junction = junctions.computeIfAbsent(point, key -> new Junction(key, junctions.size() + 2));
            junction.arrivals.put(way, state);
            waiting.put(junction.rank, junction);
        }
    }

    private Route.To start(int step) {
        Integer word = subject.packing().starts().get(step);
        if (word == null) {
            throw new Mismatch(step, "no word starts this step");
        }
        return new Route.Inside(word);
    }
}
