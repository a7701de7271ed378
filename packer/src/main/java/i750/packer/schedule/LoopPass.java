package i750.packer.schedule;

import i750.packer.flow.ControlFlow.Circuit;
import i750.packer.model.Block;
import i750.packer.model.Route;
import i750.packer.search.Bound;
import i750.packer.search.Puzzle;
import i750.packer.trace.Itinerary;
import i750.packer.trace.Ordering;
import i750.packer.trace.Situation;
import i750.packer.trace.Task;
import i750.packer.trace.Terrain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One way round an innermost loop.
 *
 * @param ways for each branch on it, whether its condition holds
 * @param steps how many nodes it has
 * @param chance how likely a pass is to go this way
 */
public record LoopPass(Terrain terrain, int head, Map<Integer, Boolean> ways, int steps, double chance) {
    private static final int MOST_PASSES = 16;

    /** The first few ways round {@code loop} that can overlap with the next pass, the likeliest first. */
    public static List<LoopPass> around(Terrain terrain, Circuit loop) {
        List<LoopPass> passes = new ArrayList<>();
        new LoopPass(terrain, loop.head(), Map.of(), 0, 1)
                .extend(loop, loop.head(), passes, new int[] {8 * MOST_PASSES});
        passes.sort((one, other) -> Double.compare(other.chance, one.chance));
        return passes;
    }

    private void extend(Circuit loop, int from, List<LoopPass> passes, int[] triesLeft) {
        int count = steps;
        for (int node = from; count == 0 || node != head; count++) {
            Route route = terrain.graph.route(node);
            if (!loop.members().get(node) || Blockwise.staysAsItIs(terrain, node) || passes.size() >= MOST_PASSES) {
                return;
            }
            if (route instanceof Route.Branch branch) {
                for (boolean holds : new boolean[] {false, true}) {
                    Map<Integer, Boolean> more = new HashMap<>(ways);
                    more.put(node, holds);
                    double share = holds ? terrain.flow.chance(node) : 1 - terrain.flow.chance(node);
                    if ((holds ? branch.whenTrue() : branch.whenFalse()) instanceof Route.Inside next
                            && loop.members().get(next.index())
                            && (!holds || triesLeft[0]-- > 0)) {
                        new LoopPass(terrain, head, more, count + 1, chance * share)
                                .extend(loop, next.index(), passes, triesLeft);
                    }
                }
                return;
            }
            if (!(route instanceof Route.Goto jump && jump.target() instanceof Route.Inside next)) {
                return;
            }
            node = next.index();
        }
        passes.add(new LoopPass(terrain, head, ways, count, chance));
    }

    public Situation entry() {
        return terrain.unknownAt(new Route.Inside(head));
    }

    /** Goes round so many times from {@code start}, which is anywhere on the way. */
    public Itinerary from(Situation start, int times) {
        Itinerary path = new Itinerary(terrain, start);
        for (int step = 0; step < times * steps; step++) {
            path.advance(ways.getOrDefault(path.here().node(), false));
        }
        return path;
    }

    public @Nullable Bound bound() {
        Puzzle two = Puzzle.open(terrain, from(entry(), 2), Bound.UNHINDERED);
        Puzzle four = Puzzle.open(terrain, from(entry(), 4), Bound.UNHINDERED);
        return two == null || four == null ? null : Bound.of(two, four);
    }

    /** The promises that would free some of its accesses from their order. Those about a write make the others needless. */
    List<Block.Apart> missingPromises() {
        List<Task> accesses =
                from(entry(), 1).tasks().stream().filter(Ordering::isAccess).toList();
        Set<Block.Apart> ofWrites = new LinkedHashSet<>();
        Set<Block.Apart> ofReads = new LinkedHashSet<>();
        for (Task one : accesses) {
            for (Task other : accesses) {
                Block.Apart promise = terrain.ordering.wouldFree(one, other);
                if (promise != null) {
                    (one.kind == Task.Kind.READ && other.kind == Task.Kind.READ ? ofReads : ofWrites).add(promise);
                }
            }
        }
        return List.copyOf(ofWrites.isEmpty() ? ofReads : ofWrites);
    }
}
