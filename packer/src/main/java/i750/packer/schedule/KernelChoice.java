package i750.packer.schedule;

import i750.packer.flow.ControlFlow.Circuit;
import i750.packer.model.Block;
import i750.packer.model.LoopFacts;
import i750.packer.model.Route;
import i750.packer.schedule.Fabric.LooseEnd;
import i750.packer.trace.Terrain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Chooses an innermost loop's kernel: tries several, each with the loop's other ways joined to it, and keeps the cheapest. */
final class KernelChoice {
    /** In words tried, of which a warm JVM manages about two million a second. */
    private static final int LEAST_WORK = 50_000;

    private static final int MOST_WORK = 900_000;

    /** A loop may have so many more words than steps at the usual cost. Each further one costs this many times extra. */
    private static final int FAIR_GROWTH = 20;

    private static final int SURPLUS_COST = 2;

    /** A longer loop with several ways round gains little from overlapping its passes, and takes long to try. */
    private static final int LONGEST_BRANCHING = 120;

    private record Tried(Fabric fabric, double cost) {}

    private final Terrain terrain;
    private final Searches searches;
    private final Circuit loop;
    private final double wordCost;
    private final List<LoopPass> passes;
    private final List<Tried> tried = new ArrayList<>();
    private int mostWords;

    KernelChoice(Terrain terrain, Searches searches, Circuit loop, double wordCost) {
        this.terrain = terrain;
        this.searches = searches;
        this.loop = loop;
        this.wordCost = wordCost;
        passes = LoopPass.around(terrain, loop);
    }

    /** {@code fabric} with the best kernel and the other ways round the loop, or as it was if none fits in {@code mostWords}. */
    Fabric addedTo(Fabric fabric, int mostWords) {
        this.mostWords = mostWords;
        if (passes.isEmpty() || passes.get(0).ways().isEmpty() || terrain.flow.frequency(loop.head()) < wordCost) {
            return fabric;
        }
        if (passes.size() == 1) {
            tryEach(
                    fabric,
                    passes.get(0),
                    new Pipeliner(searches, passes.get(0), work(), false).kernels(),
                    Long.MAX_VALUE);
        } else if (loop.members().cardinality() <= LONGEST_BRANCHING) {
            tryWays(fabric);
        }
        return tried.stream()
                .filter(each -> each.cost() < Double.MAX_VALUE)
                .sorted(Comparator.comparingDouble(Tried::cost))
                .map(Tried::fabric)
                .filter(this::canEnter)
                .findFirst()
                .orElse(fabric);
    }

    /** The shortest kernel for one way may cost the others most, so the likeliest way and its opposite each get two kinds. */
    private void tryWays(Fabric fabric) {
        long deadline = searches.work() + Math.min(3 * work() / 2, Math.max(work(), 2 * LEAST_WORK));
        List<LoopPass> likely = passes.stream()
                .filter(pass -> pass.chance() >= passes.get(0).chance() / 2)
                .toList();
        List<LoopPass> chosen = likely.size() == 1 ? likely : List.of(likely.get(0), likely.get(likely.size() - 1));
        for (LoopPass pass : chosen) {
            if (isInTime(deadline)) {
                tryEach(fabric, pass, new Pipeliner(searches, pass, work() / 5, true).cautious(), deadline);
            }
            if (isInTime(deadline)) {
                List<Kernel> kernels = new Pipeliner(searches, pass, work() / 5, true).kernels();
                tryEach(fabric, pass, kernels, searches.work() + work() / 10);
            }
        }
    }

    private boolean isInTime(long deadline) {
        return searches.work() < deadline || tried.isEmpty();
    }

    /** Tries the shortest, and then the others until the work reaches {@code deadline}. */
    private void tryEach(Fabric fabric, LoopPass pass, List<Kernel> kernels, long deadline) {
        for (Kernel kernel : kernels.stream()
                .sorted(Comparator.comparingDouble(Kernel::cycles))
                .toList()) {
            Fabric with = fabric.copy();
            with.pipeline(pass);
            tried.add(new Tried(with, cost(with, kernel)));
            if (searches.work() >= deadline) {
                return;
            }
        }
    }

    /** The work that the loop is worth: more for a longer one, and less for one that takes few of the block's cycles. */
    private long work() {
        int steps = loop.members().cardinality();
        double heat = terrain.flow.frequency(loop.head()) / wordCost;
        return (long)
                (Math.min(Math.max(210 * steps * Math.sqrt(steps), LEAST_WORK), MOST_WORK) * Math.min(1, heat / 20));
    }

    /** Whether a path from the loop's head can fill the pipeline. */
    private boolean canEnter(Fabric fabric) {
        LooseEnd entry = new LooseEnd(-1, terrain.unknownAt(new Route.Inside(loop.head())), 0, true, 0);
        return new Joiner(searches, fabric, entry, wordCost, true).canLand();
    }

    /** Adds the kernel and the loop's other ways.  */
    private double cost(Fabric fabric, Kernel kernel) {
        int before = fabric.size();
        int expected = fabric.expectedSize();
        double frequency = terrain.flow.frequency(loop.head());
        Route.To start = fabric.add(
                kernel.solution(),
                kernel.manner(),
                null,
                frequency / kernel.passes(),
                0,
                terrain.graph.origin(loop.head()));
        int first = ((Route.Inside) start).index();
        long deadline = searches.work() + Math.max(work(), LEAST_WORK);
        Predicate<LooseEnd> inside = end -> end.situation().visit().node() >= 0
                && loop.members().get(end.situation().visit().node());
        if (!Joiner.tieUp(
                        searches,
                        fabric,
                        wordCost,
                        inside.and(end -> searches.work() < deadline),
                        before + mostWords,
                        true)
                || fabric.looseEnds().stream().anyMatch(inside)) {
            return Double.MAX_VALUE;
        }

        double entries = frequency / terrain.flow.passes(loop);
        int words = fabric.expectedSize() - expected;
        if (words > mostWords) {
            return Double.MAX_VALUE;
        }
        int surplus = Math.max(0, words - loop.members().cardinality() - FAIR_GROWTH);
        return entries * fabric.cyclesFrom(first) + wordCost * (words + SURPLUS_COST * surplus);
    }

    /** What {@code .apart} would gain if the longest pass takes {@code cycles}. */
    List<LoopFacts.Gain> gains(int cycles) {
        List<Block.Apart> promises = passes.size() == 1 && !passes.get(0).ways().isEmpty()
                ? passes.get(0).missingPromises()
                : List.of();
        if (promises.isEmpty() || cycles == 1) {
            return List.of();
        }
        terrain.ordering.suppose(promises);
        List<Kernel> kernels = new Pipeliner(searches, passes.get(0), work() / 4, false)
                .under(cycles - 0.5)
                .kernels();
        terrain.ordering.suppose(List.of());
        int gain = kernels.isEmpty()
                ? 0
                : cycles - (int) Math.ceil(kernels.get(kernels.size() - 1).cycles());
        return gain > 0 ? List.of(new LoopFacts.Gain(promises, gain)) : List.of();
    }
}
