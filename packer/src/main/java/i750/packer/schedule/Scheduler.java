package i750.packer.schedule;

import i750.packer.allocate.Allotment;
import i750.packer.flow.ControlFlow.Circuit;
import i750.packer.model.LoopFacts;
import i750.packer.model.Route;
import i750.packer.schedule.Fabric.LooseEnd;
import i750.packer.trace.Terrain;
import i750.packer.words.WordGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Packs a block whose variables have registers. A way of doing so gives nothing if the places that are free do not suffice. */
public final class Scheduler {
    /** A word is worth this share of the block's cycles, but at least {@link #LEAST_WORD_COST} of a cycle. */
    private static final double WORD_SHARE = 1 / 2500.0;

    private static final double LEAST_WORD_COST = 0.25;

    /** How many times as much a word is worth where room is short. */
    private static final int DEARER = 16;

    private final Terrain terrain;
    private final Allotment allotment;
    private final Searches searches;
    private final double wordCost;

    /** With {@code lean}, words are spent only where they buy many cycles. */
    public Scheduler(Allotment allotment, boolean lean) {
        terrain = new Terrain(allotment.graph());
        this.allotment = allotment;
        searches = new Searches(terrain);
        double cycles = IntStream.range(0, terrain.graph.size())
                .mapToDouble(terrain.flow::frequency)
                .sum();
        wordCost = Math.max(LEAST_WORD_COST, cycles * WORD_SHARE) * (lean ? DEARER : 1);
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

    /** Pipelines the innermost loops, and then packs the paths between them, the hottest first: once boldly and once not. {@code small} is what {@link #blockwise} gave. */
    public List<WordGraph> pathwise(@Nullable WordGraph small) {
        Room room = new Room(terrain, small);
        Fabric kernels = new Fabric(terrain, allotment);
        List<Circuit> loops = terrain.flow.loops().stream()
                .filter(Circuit::innermost)
                .sorted(Comparator.comparingDouble(loop -> -terrain.flow.frequency(loop.head())))
                .toList();
        for (Circuit loop : loops) {
            int before = kernels.expectedSize();
            kernels =
                    new KernelChoice(terrain, searches, loop, wordCost).addedTo(kernels, room.forLoop(loop, wordCost));
            room.spend(loop, kernels.expectedSize() - before);
        }
        long branches = IntStream.range(0, terrain.graph.size())
                .filter(node -> terrain.graph.route(node) instanceof Route.Branch)
                .count();
        List<WordGraph> found = new ArrayList<>();
        for (boolean bold : branches > 1 ? List.of(true, false) : List.of(true)) {
            Fabric fabric = kernels.copy();
            terrain.graph.starts().forEach(start -> fabric.settledAt(new Route.Inside(start)));
            if (Joiner.tieUp(searches, fabric, wordCost, end -> true, room.forAll(), bold)) {
                found.add(fabric.finish());
            }
        }
        return found;
    }

    /** What {@code .apart} would gain on a loop whose longest pass takes {@code cycles}. */
    public List<LoopFacts.Gain> gains(Circuit loop, int cycles) {
        return new KernelChoice(terrain, searches, loop, wordCost).gains(cycles);
    }
}
