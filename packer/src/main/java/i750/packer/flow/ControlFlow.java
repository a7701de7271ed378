package i750.packer.flow;

import i750.isa.Condition;
import i750.isa.FlowGraph;
import i750.packer.model.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The joins and loops among some steps or words, and a guess at how often each runs. A call counts as coming straight back. */
public final class ControlFlow {
    private static final double COUNT_RUNS_OUT = 1 / 32.0;
    private static final double TEST_LEAVES_LOOP = 1 / 16.0;
    private static final double SUM_OVERFLOWS = 1 / 8.0;

    /** Nodes that can all reach one another. In an innermost one, every cycle passes through the head. */
    public record Circuit(int head, BitSet members, boolean innermost) {}

    private final List<Route> routes;
    private final BitSet joins = new BitSet();
    private final List<Circuit> loops = new ArrayList<>();
    private final @Nullable Circuit[] around;
    private final double[] frequencies;

    /** {@code starts} are the nodes that are entered by their address, and {@code entries} those that each run once. */
    public ControlFlow(List<Route> routes, Collection<Integer> entries, Collection<Integer> starts) {
        this.routes = routes;
        around = new Circuit[routes.size()];
        BitSet seen = new BitSet();
        starts.forEach(seen::set);
        BitSet leaders = (BitSet) seen.clone();
        for (Route route : routes) {
            for (Route.To to : route.targets()) {
                if (to instanceof Route.Inside inside) {
                    joins.set(inside.index(), seen.get(inside.index()));
                    seen.set(inside.index());
                    leaders.set(inside.index(), leaders.get(inside.index()) || !(route instanceof Route.Goto));
                }
            }
        }
        leaders.or(joins);
        findLoops(leaders, starts);
        frequencies = Frequencies.of(routes, entries, this::chance);
    }

    /** Works on straight runs of nodes, of which there are far fewer. */
    private void findLoops(BitSet leaders, Collection<Integer> starts) {
        int[] firsts = leaders.stream().toArray();
        List<List<Integer>> runs = new ArrayList<>();
        FlowGraph graph = new FlowGraph(firsts.length + 1);
        starts.forEach(start -> graph.add(firsts.length, Arrays.binarySearch(firsts, start)));
        for (int first : firsts) {
            List<Integer> run = new ArrayList<>(List.of(first));
            Route last = routes.get(first);
            while (last instanceof Route.Goto jump
                    && jump.target() instanceof Route.Inside next
                    && !leaders.get(next.index())) {
                run.add(next.index());
                last = routes.get(next.index());
            }
            List<Integer> next = last instanceof Route.Call call
                    ? List.of(call.resume())
                    : last instanceof Route.Indirect indirect && indirect.returns()
                            ? List.of()
                            : StepGraph.successors(last);
            next.forEach(node -> graph.add(runs.size(), Arrays.binarySearch(firsts, node)));
            runs.add(run);
        }
        for (FlowGraph.Cycle cycle : graph.cycles()) {
            BitSet members = new BitSet();
            cycle.members().forEach(run -> runs.get(run).forEach(members::set));
            loops.add(new Circuit(firsts[cycle.head()], members, cycle.innermost()));
        }
        loops.stream()
                .sorted(Comparator.comparingInt(loop -> -loop.members().cardinality()))
                .forEach(loop -> loop.members().stream().forEach(node -> around[node] = loop));
    }

    /** Whether there is more than one way to {@code node}. */
    public boolean isJoin(int node) {
        return joins.get(node);
    }

    public List<Circuit> loops() {
        return loops;
    }

    /** The smallest loop that holds {@code node}. */
    public @Nullable Circuit loopAround(int node) {
        return around[node];
    }

    /** How many times {@code node} runs for one run from each entry. */
    public double frequency(int node) {
        return frequencies[node];
    }

    /** How many passes {@code loop} makes each time that it is entered. */
    public double passes(Circuit loop) {
        double leaving = 0;
        for (int node = loop.members().nextSetBit(0);
                node >= 0;
                node = loop.members().nextSetBit(node + 1)) {
            if (routes.get(node) instanceof Route.Branch branch) {
                leaving += frequencies[node]
                        * ((stays(loop, branch.whenTrue()) ? 0 : chance(node))
                                + (stays(loop, branch.whenFalse()) ? 0 : 1 - chance(node)));
            }
        }
        return leaving == 0 ? 1 / Frequencies.LEAST_CHANCE_OF_LEAVING : frequencies[loop.head()] / leaving;
    }

    private static boolean stays(Circuit loop, Route.To to) {
        return to instanceof Route.Inside inside && loop.members().get(inside.index());
    }

    /** The chance that the condition of the branch at {@code node} holds. */
    public double chance(int node) {
        Route.Branch branch = (Route.Branch) routes.get(node);
        Circuit loop = around[node];
        if (branch.condition() == Condition.OVERFLOW) {
            return SUM_OVERFLOWS;
        }
        if (loop == null) {
            return 0.5;
        }
        boolean trueStays = stays(loop, branch.whenTrue());
        boolean falseStays = stays(loop, branch.whenFalse());
        if (branch.condition() == Condition.COUNTER_ZERO && falseStays) {
            return COUNT_RUNS_OUT;
        }
        return trueStays == falseStays ? 0.5 : trueStays ? 1 - TEST_LEAVES_LOOP : TEST_LEAVES_LOOP;
    }
}
