package i750.packer.check;

import i750.packer.model.Block;
import i750.packer.model.Route;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds the calls by which a block's routines come back to themselves. A wrong answer can lose a proof, but not make one. */
final class Recursions {
    private final Block block;
    private final Map<Integer, BitSet> reached = new HashMap<>();
    private final Map<Integer, Set<Integer>> found = new HashMap<>();

    Recursions(Block block) {
        this.block = block;
    }

    /** Where the calls resume that {@code routine} leads to, and that lead to it. */
    Set<Integer> of(int routine) {
        return found.computeIfAbsent(routine, key -> {
            Set<Integer> resumes = new TreeSet<>();
            from(routine).stream().forEach(step -> {
                if (block.steps().get(step).route() instanceof Route.Call call
                        && call.routine() instanceof Route.Inside callee
                        && from(callee.index()).get(routine)) {
                    resumes.add(call.resume());
                }
            });
            return resumes;
        });
    }

    /** The steps that may run from {@code first} until it returns. */
    private BitSet from(int first) {
        return reached.computeIfAbsent(first, key -> {
            BitSet seen = new BitSet();
            for (Deque<Integer> next = new ArrayDeque<>(List.of(first)); !next.isEmpty(); ) {
                int step = next.pop();
                if (seen.get(step)) {
                    continue;
                }
                seen.set(step);
                Route route = block.steps().get(step).route();
                for (Route.To to : route.targets()) {
                    if (to instanceof Route.Inside inside) {
                        next.push(inside.index());
                    }
                }
                if (route instanceof Route.Call call) {
                    next.push(call.resume());
                } else if (route instanceof Route.Indirect jump && !jump.returns()) {
                    next.addAll(jump.inside());
                }
            }
            return seen;
        });
    }
}
