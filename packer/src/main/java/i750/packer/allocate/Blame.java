package i750.packer.allocate;

import i750.packer.flow.Liveness;
import i750.packer.flow.Places;
import i750.packer.flow.StepGraph;
import i750.packer.flow.Steps;
import i750.packer.model.BlockRefusal;
import i750.packer.model.BlockRefusal.Reason;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;

/** Finds the step and the variables to blame when a block's variables are at fault. */
final class Blame {
    private static final int MOST_NAMES = 20;

    private Blame() {}

    /** A variable that is live at an entry is read on some path that has not set it. */
    static void checkSet(StepGraph graph, Liveness liveness) {
        for (int entry : graph.block().entries()) {
            int place = liveness.before(entry).nextSetBit(Places.FIXED);
            if (place >= 0) {
                List<Integer> variable = List.of(graph.variableOf(place));
                throw new BlockRefusal(
                        Reason.UNSET_VARIABLE,
                        graph.origin(firstReader(graph, liveness, entry, place)),
                        variable,
                        names(graph, variable) + " is read here, but some path to this line has not set it");
            }
        }
    }

    private static int firstReader(StepGraph graph, Liveness liveness, int entry, int place) {
        BitSet seen = new BitSet();
        for (Deque<Integer> open = new ArrayDeque<>(List.of(entry)); !open.isEmpty(); ) {
            int node = open.remove();
            if (Steps.reads(graph.step(node)).get(place)) {
                return node;
            }
            if (!seen.get(node) && liveness.before(node).get(place)) {
                seen.set(node);
                open.addAll(graph.successors(node));
            }
        }
        return entry;
    }

    /** Refuses early what even spilling could not hold. */
    static void checkRoom(StepGraph graph, Liveness liveness) {
        int room = graph.block().format().capacity() + graph.block().scratch().size();
        for (int node = 0; node < graph.size(); node++) {
            BitSet live = Allocator.variables(liveness.before(node));
            if (live.cardinality() > room) {
                throw new BlockRefusal(
                        Reason.TOO_LARGE,
                        graph.origin(node),
                        variables(graph, live),
                        "more values are alive here than the registers and data RAM can hold");
            }
        }
    }

    static BlockRefusal acrossCall(StepGraph graph, int node, BitSet places) {
        List<Integer> variables = variables(graph, places);
        return new BlockRefusal(
                Reason.ALIVE_ACROSS_CALL,
                graph.origin(node),
                variables,
                names(graph, variables) + (variables.size() == 1 ? " is" : " are")
                        + " alive across this call out of the block, and .pack lists no pointer to spill through");
    }

    /** Blames the node where most variables are live, of those where one that has no register is. */
    static BlockRefusal tooFew(StepGraph graph, Liveness liveness, BitSet homeless) {
        int worst = 0;
        int most = -1;
        for (int node = 0; node < graph.size(); node++) {
            BitSet live = liveness.before(node);
            int count = Allocator.variables(live).cardinality();
            if (count > most && (homeless.isEmpty() || live.intersects(homeless))) {
                worst = node;
                most = count;
            }
        }
        List<Integer> variables = variables(graph, liveness.before(worst));
        String alive = variables.isEmpty()
                ? "this line needs one more"
                : names(graph, variables) + (variables.size() == 1 ? " is" : " are") + " alive here"
                        + (most > variables.size() ? ", and the line needs a register of its own" : "");
        return new BlockRefusal(
                Reason.TOO_FEW_REGISTERS, graph.origin(worst), variables, "too few scratch registers: " + alive);
    }

    private static List<Integer> variables(StepGraph graph, BitSet places) {
        return places.stream()
                .map(graph::variableOf)
                .filter(variable -> variable >= 0)
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    private static String names(StepGraph graph, List<Integer> variables) {
        String names = variables.stream()
                .limit(MOST_NAMES)
                .map(graph.block().variables()::get)
                .collect(Collectors.joining(", "));
        return variables.size() > MOST_NAMES ? names + " and " + (variables.size() - MOST_NAMES) + " more" : names;
    }
}
