package i750.packer.schedule;

import i750.packer.flow.Places;
import i750.packer.search.Bound;
import i750.packer.search.Manner;
import i750.packer.search.Puzzle;
import i750.packer.search.Recipes;
import i750.packer.search.Solution;
import i750.packer.trace.Itinerary;
import i750.packer.trace.Quantity;
import i750.packer.trace.Rendezvous;
import i750.packer.trace.Situation;
import i750.packer.trace.Task;
import i750.packer.trace.Terrain;
import i750.packer.trace.Visit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds kernels for one way round a loop. It schedules several passes in a row, lets them overlap as they will, and takes the
 * situations that arise; then it searches for the fewest words that lead from such a situation back to itself.
 */
final class Pipeliner {
    /** The most words that are worth unrolling twice. */
    private static final int LONGEST_UNROLLED = 20;

    private final Terrain terrain;
    private final Searches searches;
    private final LoopPass pass;
    private final long deadline;
    private final boolean keepsTies;
    private final double bound;
    private final int jobs;
    private final List<Kernel> kernels = new ArrayList<>();
    private double best;

    /**
     * @param work how much it may do
     * @param keepsTies whether a kernel is of interest that overlaps passes more but is no shorter
     */
    Pipeliner(Searches searches, LoopPass pass, long work, boolean keepsTies) {
        this.searches = searches;
        this.pass = pass;
        this.keepsTies = keepsTies;
        terrain = pass.terrain();
        deadline = searches.work() + work;
        Bound known = pass.bound();
        bound = known == null ? 1 : known.cycles();
        Puzzle once = Puzzle.open(terrain, pass.from(pass.entry(), 1), Manner.lagging(0));
        jobs = once == null ? pass.steps() : once.size();
        best = 2.0 * pass.steps() + 8;
    }

    /** Only kernels of fewer cycles than this are wanted. */
    Pipeliner under(double cycles) {
        best = cycles;
        return this;
    }

    /** Each is better than the one before, or lags more. */
    List<Kernel> kernels() {
        Situation entry = withConstants();
        int[] lags = jobs <= 12
                ? new int[] {0, jobs / 2 + 1, jobs + 1, 2 * jobs + 2}
                : jobs <= 32 ? new int[] {0, jobs / 3, jobs} : new int[] {0, 16, 32};
        for (int round = 0; round < 12 && (round == 0 || isWorthMore()); round++) {
            for (int lag : round > 0 && jobs > 12 ? Arrays.copyOfRange(lags, 1, lags.length) : lags) {
                if (isWorthMore()
                        || (round == 0 && (kernels.isEmpty() || (keepsTies && jobs <= 16 && lag <= jobs + 1)))) {
                    explore(
                            round % 5 == 3 ? pass.entry() : entry,
                            Manner.lagging(lag).withTaste(round),
                            round);
                }
            }
        }
        if (kernels.isEmpty()) {
            close(pass.entry(), Manner.lagging(0).frugal(), 1, 16, (int) Math.ceil(best) - 1);
        }
        return kernels;
    }

    /**
     * A kernel that does nothing ahead of a branch, however long it is. Such work is wasted when the branch goes the other way,
     * and has to be undone there if it took a latch or the flags.
     */
    List<Kernel> cautious() {
        explore(withConstants(), Manner.lagging(jobs / 2).withLead(0), 0);
        return kernels.subList(Math.max(0, kernels.size() - 1), kernels.size());
    }

    private boolean isWorthMore() {
        return searches.work() < deadline
                && best > (best > LONGEST_UNROLLED / 2.0 ? Math.ceil(bound) : Math.ceil(2 * bound) / 2);
    }

    private void explore(Situation entry, Manner manner, int round) {
        int passes = jobs <= 12 ? 6 : jobs <= 32 ? 4 : jobs <= 100 ? 3 : 2;
        Itinerary path = pass.from(entry, passes);
        int width = 6 << (round / 4);
        int enough = path.visits().get((passes - 1) * pass.steps()).tasks();
        Solution run = searches.solve(Puzzle.open(terrain, path, manner), width, 4 * passes * (jobs + 4), enough);
        if (run == null) {
            return;
        }
        List<Integer> turns = turns(run);
        int count = turns.size();
        double rate = count < 3 ? 0 : (turns.get(count - 1) - turns.get(count - 3)) / 2.0;
        boolean ties = keepsTies && round == 0;
        List<Situation> tried = new ArrayList<>();
        for (int word : starts(turns, run.length())) {
            boolean first = tried.isEmpty();
            if (rate >= best + (ties && first ? 0.1 : round > 0 ? 0.6 : 0)
                    || (!first && !isWorthMore())
                    || tried.size() > 2 + round) {
                break;
            }
            Situation start = run.before(word);
            if (start != null && tried.stream().noneMatch(other -> isAlike(other, start))) {
                tried.add(start);
                close(start, manner, 1, 2 * width, ties && first ? (int) best : (int) Math.ceil(best) - 1);
                if (rate > 0 && rate < best && 2 * best <= LONGEST_UNROLLED) {
                    close(start, manner, 2, 2 * width, (int) Math.ceil(2 * best) - 1);
                }
            }
        }
    }

    /** The words that follow the same branch in each pass. */
    private List<Integer> turns(Solution run) {
        List<Integer> turns = new ArrayList<>();
        int branches = 0;
        for (int word = 0; word < run.length(); word++) {
            if (run.branches(word) && ++branches % pass.ways().size() == 0) {
                turns.add(word + 1);
            }
        }
        return turns;
    }

    /** Where to try closing the loop: after the last two turns, and then back from the end in even strides. */
    private static List<Integer> starts(List<Integer> turns, int length) {
        List<Integer> starts = new ArrayList<>(turns.subList(Math.max(turns.size() - 2, 0), turns.size()));
        Collections.reverse(starts);
        int period = length / Math.max(turns.size(), 1);
        int stride = Math.max(period / 5, 1);
        for (int word = length - 1; word > Math.max(length - 2 * period, period / 2); word -= stride) {
            starts.add(word);
        }
        return starts;
    }

    /** A quick test for the same situation a pass later. */
    private static boolean isAlike(Situation one, Situation other) {
        return one.visit().node() == other.visit().node() && shape(one).equals(shape(other));
    }

    private static List<Integer> shape(Situation situation) {
        List<Integer> shape = new ArrayList<>();
        situation.pending().forEach(task -> shape.add(task.visit.node()));
        List<@Nullable Quantity> values =
                new ArrayList<>(Arrays.asList(situation.visit().values()));
        situation.pending().forEach(task -> values.addAll(task.inputs));
        for (Quantity value : situation.contents()) {
            shape.add(value == null ? -2 : values.indexOf(value));
        }
        return shape;
    }

    private void close(Situation start, Manner manner, int passes, int width, int limit) {
        Itinerary path = pass.from(start, passes);
        Situation goal = Rendezvous.of(terrain, path, start);
        Solution solution = goal == null ? null : searches.solve(path, goal, manner, width, limit);
        if (solution != null) {
            solution.closeLoop();
            Kernel kernel = new Kernel(solution, manner, passes);
            kernels.add(kernel);
            best = Math.min(best, kernel.cycles());
        }
    }

    /** The loop's entry, with the constants that are hardest to come by in the registers that it can spare. */
    private Situation withConstants() {
        Situation entry = pass.entry();
        Itinerary path = pass.from(entry, 1);
        int busy = 0;
        int most = 0;
        for (Visit visit : path.visits()) {
            int live = 0;
            for (int place = 0; place < visit.values().length; place++) {
                Quantity value = visit.values()[place];
                boolean counts =
                        value != null && value.constant() == null && (place < Places.CNT || place >= Places.FIXED);
                live += counts && (place >= Places.FIXED || Places.isIn(terrain.usable, place)) ? 1 : 0;
                busy |= counts && place < Places.CNT ? 1 << place : 0;
            }
            most = Math.max(most, live);
        }
        int usable = terrain.usable & Places.REGISTERS;
        int spare = usable & ~busy & ~Places.maskOf(terrain.liveness.before(pass.head())) & ~1;
        List<Quantity> constants = path.tasks().stream()
                .filter(task -> task.kind != Task.Kind.EXIT && task.kind != Task.Kind.COPY)
                .filter(task -> task.result() != null
                        || task.kind != Task.Kind.COMPUTE
                        || !task.inputs.stream().allMatch(value -> value.constant() != null))
                .flatMap(task -> task.inputs.stream().skip(task.usesDataRam() ? 1 : 0))
                .filter(value -> value.constant() != null && !Recipes.isOnB(value))
                .distinct()
                .sorted(Comparator.comparing(value -> !Recipes.isWide(value, terrain.format)))
                .toList();
        int room = Integer.bitCount(usable) - most;
        for (Quantity constant : constants) {
            if (spare != 0 && room-- > (Recipes.isWide(constant, terrain.format) ? 0 : 3)) {
                int place = 31 - Integer.numberOfLeadingZeros(spare);
                entry.contents()[place] = constant;
                spare &= ~(1 << place);
            }
        }
        return entry;
    }
}
