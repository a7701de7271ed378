package i750.packer.schedule;

import i750.packer.allocate.Allotment;
import i750.packer.flow.ControlFlow.Circuit;
import i750.packer.model.Block;
import i750.packer.model.LoopFacts;
import i750.packer.model.Route;
import i750.packer.schedule.Fabric.LooseEnd;
import i750.packer.trace.Terrain;
import i750.packer.words.WordGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Packs a block whose variables have registers. A way of doing so gives nothing if the places that are free do not suffice. */
public final class Scheduler {
    /** A word is worth this share of the block's cycles, but at least {@link #LEAST_WORD_COST} of a cycle. */
    private static final double WORD_SHARE = 1 / 2500.0;

    private static final double LEAST_WORD_COST = 0.25;

    /** In words tried, of which a warm JVM manages about two million a second. */
    private static final int LEAST_LOOP_WORK = 70_000;

    private static final int MOST_LOOP_WORK = 1_300_000;

    private record Trial(Fabric fabric, double cost) {}

    private final Terrain terrain;
    private final Allotment allotment;
    private final Searches searches;
    private final double wordCost;

    public Scheduler(Allotment allotment) {
        terrain = new Terrain(allotment.graph());
        this.allotment = allotment;
        searches = new Searches(terrain);
        double cycles = IntStream.range(0, terrain.graph.size())
                .mapToDouble(terrain.flow::frequency)
                .sum();
        wordCost = Math.max(LEAST_WORD_COST, cycles * WORD_SHARE);
    }

    public Terrain terrain() {
        return terrain;
    }

    public int spills() {
        return allotment.spills();
    }

    /** How many cycles a word is worth. */
    public double wordCost() {
        return wordCost;
    }

    /** Packs each straight run by itself. With {@code plainly}, only the steps that are not words already. */
    public @Nullable WordGraph blockwise(boolean plainly) {
        Fabric fabric = new Fabric(terrain, allotment);
        Blockwise blockwise = new Blockwise(terrain, searches, plainly);
        terrain.graph.starts().forEach(start -> fabric.settledAt(new Route.Inside(start)));
        try {
            for (LooseEnd end = fabric.take(any -> true); end != null; end = fabric.take(any -> true)) {
                blockwise.resolve(fabric, end, terrain.graph.size() > 3 * terrain.format.capacity() ? 2 : 6);
            }
        } catch (Stuck stuck) {
            return null;
        }
        return fabric.finish();
    }

    /** Pipelines the innermost loops, and then packs the paths between them, the hottest first: once boldly and once not. */
    public List<WordGraph> pathwise() {
        Fabric kernels = new Fabric(terrain, allotment);
        List<Circuit> loops = terrain.flow.loops().stream()
                .filter(Circuit::innermost)
                .sorted(Comparator.comparingDouble(loop -> -terrain.flow.frequency(loop.head())))
                .toList();
        for (Circuit loop : loops) {
            kernels = pipelined(kernels, loop);
        }
        long branches = IntStream.range(0, terrain.graph.size())
                .filter(node -> terrain.graph.route(node) instanceof Route.Branch)
                .count();
        List<WordGraph> found = new ArrayList<>();
        for (boolean bold : branches > 1 ? List.of(true, false) : List.of(true)) {
            Fabric fabric = kernels.copy();
            terrain.graph.starts().forEach(start -> fabric.settledAt(new Route.Inside(start)));
            if (tieUp(fabric, end -> true, 3 * terrain.graph.size() + 60, bold)) {
                found.add(fabric.finish());
            }
        }
        return found;
    }

    /** Whether the loose ends that pass {@code test} could all be tied up within {@code mostWords} in all. */
    private boolean tieUp(Fabric fabric, Predicate<LooseEnd> test, int mostWords, boolean bold) {
        try {
            for (LooseEnd end = fabric.take(test); end != null && fabric.size() <= mostWords; end = fabric.take(test)) {
                new Joiner(terrain, searches, fabric, end, wordCost, bold).run();
            }
        } catch (Stuck stuck) {
            return false;
        }
        return fabric.size() <= mostWords;
    }

    /** The work that a loop is worth: more for a longer one, and less for one that takes few of the block's cycles. */
    private long workFor(Circuit loop) {
        int steps = loop.members().cardinality();
        double heat = terrain.flow.frequency(loop.head()) / wordCost;
        return (long) (Math.min(Math.max(300 * steps * Math.sqrt(steps), LEAST_LOOP_WORK), MOST_LOOP_WORK)
                * Math.min(1, heat / 20));
    }

    /** {@code fabric} with the best kernel for {@code loop} and the other ways round it, or as it was if there is none. */
    private Fabric pipelined(Fabric fabric, Circuit loop) {
        List<LoopPass> passes = LoopPass.around(terrain, loop);
        if (passes.isEmpty() || passes.get(0).ways().isEmpty() || terrain.flow.frequency(loop.head()) < wordCost) {
            return fabric;
        }
        List<LoopPass> chosen = passes.size() == 1
                        || passes.get(passes.size() - 1).chance()
                                < passes.get(0).chance() / 2
                ? passes.subList(0, 1)
                : List.of(passes.get(0), passes.get(passes.size() - 1));
        List<Trial> trials = new ArrayList<>();
        for (LoopPass pass : chosen) {
            long work = workFor(loop) / (passes.size() == 1 ? 1 : 5);
            List<Kernel> kernels = new ArrayList<>(new Pipeliner(searches, pass, work, passes.size() > 1).kernels());
            kernels.sort(Comparator.comparingDouble(Kernel::cycles));
            long deadline = searches.work() + work / 2;
            for (int i = 0; i < kernels.size() && (i == 0 || searches.work() < deadline || passes.size() == 1); i++) {
                Fabric with = fabric.copy();
                with.pipeline(pass);
                trials.add(new Trial(with, cost(with, loop, kernels.get(i))));
            }
        }
        return trials.stream()
                .filter(trial -> trial.cost() < Double.MAX_VALUE)
                .sorted(Comparator.comparingDouble(Trial::cost))
                .map(Trial::fabric)
                .filter(with -> canEnter(with, loop))
                .findFirst()
                .orElse(fabric);
    }

    /** Whether a path from the loop's head can fill the pipeline. */
    private boolean canEnter(Fabric fabric, Circuit loop) {
        LooseEnd entry = new LooseEnd(-1, terrain.unknownAt(new Route.Inside(loop.head())), 0, true, 0);
        return new Joiner(terrain, searches, fabric, entry, wordCost, true).canLand();
    }

    /** Adds the kernel and the loop's other ways. What is pending at a way out stands for an epilogue and as much prologue. */
    private double cost(Fabric fabric, Circuit loop, Kernel kernel) {
        int before = fabric.size();
        double frequency = terrain.flow.frequency(loop.head());
        Route.To start = fabric.add(
                kernel.solution(),
                kernel.manner(),
                null,
                frequency / kernel.passes(),
                0,
                terrain.graph.origin(loop.head()));
        int first = ((Route.Inside) start).index();
        Predicate<LooseEnd> inside = end -> end.situation().visit().node() >= 0
                && loop.members().get(end.situation().visit().node());
        if (!tieUp(fabric, inside, before + 4 * loop.members().cardinality() + 20, true)) {
            return Double.MAX_VALUE;
        }
        int pending = fabric.looseEnds().stream()
                .filter(end -> end.stub() > first)
                .mapToInt(end -> end.situation().pending().size())
                .sum();
        double entries = frequency / terrain.flow.passes(loop);
        return entries * fabric.cyclesFrom(first) + wordCost * (fabric.size() - before + pending);
    }

    /** What {@code .apart} would gain on a loop whose longest pass takes {@code cycles}. */
    public List<LoopFacts.Gain> gains(Circuit loop, int cycles) {
        List<LoopPass> passes = LoopPass.around(terrain, loop);
        List<Block.Apart> promises = passes.size() == 1 && !passes.get(0).ways().isEmpty()
                ? passes.get(0).missingPromises()
                : List.of();
        if (promises.isEmpty() || cycles == 1) {
            return List.of();
        }
        terrain.ordering.suppose(promises);
        List<Kernel> kernels = new Pipeliner(searches, passes.get(0), workFor(loop) / 4, false)
                .under(cycles - 0.5)
                .kernels();
        terrain.ordering.suppose(List.of());
        int gain = kernels.isEmpty()
                ? 0
                : cycles - (int) Math.ceil(kernels.get(kernels.size() - 1).cycles());
        return gain > 0 ? List.of(new LoopFacts.Gain(promises, gain)) : List.of();
    }
}
