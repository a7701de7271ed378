package i750.packer.allocate;

import i750.packer.flow.Liveness;
import i750.packer.flow.Places;
import i750.packer.flow.StepGraph;
import i750.packer.flow.Steps;
import i750.packer.model.Datum;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Gives each unconnected use of a variable a variable of its own, so that they need not share a register. */
final class Webs {
    private final StepGraph graph;

    /** Sets of a variable's moments, each before or after a node, as trees. */
    private final Map<Long, Long> parents = new HashMap<>();

    private final Map<Long, Datum> names = new HashMap<>();

    private Webs(StepGraph graph) {
        this.graph = graph;
    }

    static void split(StepGraph graph, Liveness liveness) {
        new Webs(graph).run(liveness);
    }

    private void run(Liveness liveness) {
        int[] writers = new int[graph.places()];
        for (int node = 0; node < graph.size(); node++) {
            Steps.writes(graph.step(node)).stream().forEach(place -> writers[place]++);
        }
        for (int node = 0; node < graph.size(); node++) {
            BitSet written = Steps.writes(graph.step(node));
            BitSet live = liveness.after(node);
            for (int place = live.nextSetBit(Places.FIXED); place >= 0; place = live.nextSetBit(place + 1)) {
                if (writers[place] < 2) {
                    continue;
                }
                for (int next : graph.successors(node)) {
                    if (liveness.before(next).get(place)) {
                        join(moment(node, written.get(place), place), moment(next, false, place));
                    }
                }
            }
        }
        for (int node = 0; node < graph.size(); node++) {
            int at = node;
            graph.set(
                    node,
                    Steps.renamed(
                            graph.step(node),
                            datum -> name(at, false, datum, writers),
                            datum -> name(at, true, datum, writers)));
        }
    }

    private Datum name(int node, boolean after, Datum datum, int[] writers) {
        int place = Places.of(datum);
        return place < Places.FIXED || writers[place] < 2
                ? datum
                : names.computeIfAbsent(
                        root(moment(node, after, place)),
                        web -> Places.datum(graph.newVariable(graph.variableOf(place))));
    }

    private long moment(int node, boolean after, int place) {
        return (2L * place + (after ? 1 : 0)) * graph.size() + node;
    }

    private void join(long one, long other) {
        long root = root(one);
        if (root != root(other)) {
            parents.put(root(other), root);
        }
    }

    private long root(long moment) {
        long at = moment;
        for (Long parent = parents.get(at); parent != null; parent = parents.get(at)) {
            Long above = parents.getOrDefault(parent, parent);
            parents.put(at, above);
            at = above;
        }
        return at;
    }
}
