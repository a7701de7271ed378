package i750.packer.schedule;

import i750.packer.allocate.Allotment;
import i750.packer.flow.ControlFlow.Circuit;
import i750.packer.model.Block;
import i750.packer.model.LoopFacts;
import i750.packer.model.Route;
import i750.packer.schedule.Fabric.LooseEnd;
import i750.packer.trace.Terrain;
import i750.packer.words.WordGraph;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Packs a block whose variables have registers. Each way of doing so gives null if the places that are free do not suffice. */
public final class Scheduler {
    /** A word is worth this share of the block's cycles, but at least {@link #LEAST_WORD_COST} of a cycle. */
    private static final double WORD_SHARE = 1 / 2500.0;

    private static final double LEAST_WORD_COST = 0.25;

    private final Terrain terrain;
    private final Allotment allotment;
    private final Searches searches;
    private final double wordCost;

    public Scheduler(Terrain terrain, Allotment allotment) {
        this.terrain = terrain;
        this.allotment = allotment;
        searches = new Searches(terrain);
        double cycles = IntStream.range(0, terrain.graph.size())
                .mapToDouble(terrain.flow::frequency)
                .sum();
        wordCost = Math.max(LEAST_WORD_COST, cycles * WORD_SHARE);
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
                blockwise.resolve(fabric, end, 6);
            }
        } catch (Stuck stuck) {
            return null;
        }
        return fabric.finish();
    }

    /** Pipelines the innermost loops, and then packs the paths between them, the hottest first. */
    public @Nullable WordGraph pathwise() {
        Fabric fabric = new Fabric(terrain, allotment);
        List<Circuit> loops = terrain.flow.loops().stream()
                .filter(Circuit::innermost)
                .sorted(Comparator.comparingDouble(loop -> -terrain.flow.frequency(loop.head())))
                .toList();
        for (Circuit loop : loops) {
            fabric = pipelined(fabric, loop);
        }
        for (int start : terrain.graph.starts()) {
            fabric.settledAt(new Route.Inside(start));
        }
        try {
            for (LooseEnd end = fabric.take(any -> true); end != null; end = fabric.take(any -> true)) {
                new Joiner(terrain, searches, fabric, end, wordCost).run();
                if (fabric.size() > 4 * terrain.graph.size() + 100) {
                    return null;
                }
            }
        } catch (Stuck stuck) {
            return null;
        }
        return fabric.finish();
    }

    /** The work that a loop is worth: more for a longer one, and less for one that takes few of the block's cycles. */
    private long workFor(Circuit loop) {
        int steps = loop.members().cardinality();
        double heat = terrain.flow.frequency(loop.head()) / wordCost;
        return (long) ((40_000 + 1500L * steps + Math.min(60L * steps * steps, 1_500_000)) * Math.min(1, heat / 20));
    }

    /** {@code fabric} with the best kernel for {@code loop} and the other ways round it, or as it was if there is none. */
    private Fabric pipelined(Fabric fabric, Circuit loop) {
        List<Pass> passes = Pass.around(terrain, loop);
        if (passes.isEmpty() || passes.get(0).ways().isEmpty() || terrain.flow.frequency(loop.head()) < wordCost) {
            return fabric;
        }
        List<Pass> chosen = passes.size() == 1
                        || passes.get(passes.size() - 1).chance()
                                < passes.get(0).chance() / 2
                ? passes.subList(0, 1)
                : List.of(passes.get(0), passes.get(passes.size() - 1));
        Fabric best = fabric;
        double least = Double.MAX_VALUE;
        long deadline = searches.work() + 2 * workFor(loop);
        for (Pass pass : chosen) {
            for (Kernel kernel : new Pipeliner(
                            searches, pass, workFor(loop) / (passes.size() == 1 ? 1 : 3), passes.size() > 1)
                    .kernels()) {
                if (passes.size() > 1 && least < Double.MAX_VALUE && searches.work() > deadline) {
                    break;
                }
                Fabric trial = fabric.copy();
                trial.prefer(pass.ways());
                double cost = cost(trial, loop, kernel);
                if (cost < least) {
                    least = cost;
                    best = trial;
                }
            }
        }
        return best;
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
        try {
            for (LooseEnd end = takeInside(fabric, loop); end != null; end = takeInside(fabric, loop)) {
                new Joiner(terrain, searches, fabric, end, wordCost).run();
                if (fabric.size() - before > 6 * loop.members().cardinality() + 20) {
                    return Double.MAX_VALUE;
                }
            }
        } catch (Stuck stuck) {
            return Double.MAX_VALUE;
        }
        int pending = fabric.looseEnds().stream()
                .filter(end -> end.stub() > first)
                .mapToInt(end -> end.situation().pending().size())
                .sum();
        double entries = frequency / terrain.flow.passes(loop);
        return entries * fabric.cyclesFrom(first) + wordCost * (fabric.size() - before + pending);
    }

    private static @Nullable LooseEnd takeInside(Fabric fabric, Circuit loop) {
        return fabric.take(end -> end.situation().visit().node() >= 0
                && loop.members().get(end.situation().visit().node()));
    }

    /** What {@code .apart} would gain on a loop whose longest pass takes {@code cycles}. */
    public List<LoopFacts.Gain> gains(Circuit loop, int cycles) {
        List<Pass> passes = Pass.around(terrain, loop);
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
