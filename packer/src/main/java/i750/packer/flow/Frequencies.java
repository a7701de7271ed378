package i750.packer.flow;

import i750.packer.model.Route;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;

/** How often each node of a graph runs, given the chance of each branch. It solves the equations by taking out one node at a time. */
public final class Frequencies {
    /** So that a loop with no way out, or a recursion, makes a finite number of passes. */
    static final double LEAST_CHANCE_OF_LEAVING = 1e-4;

    /** For each node, the share of each other node's runs that leads to it. */
    private final List<Map<Integer, Double>> inflows = new ArrayList<>();

    private final List<NavigableSet<Integer>> outflows = new ArrayList<>();
    private final double[] runs;

    private Frequencies(int size) {
        runs = new double[size];
        for (int node = 0; node < size; node++) {
            inflows.add(new TreeMap<>());
            outflows.add(new TreeSet<>());
        }
    }

    /** {@code chance} gives the chance that a node's condition holds. */
    public static double[] of(List<Route> routes, Collection<Integer> entries, IntToDoubleFunction chance) {
        Frequencies graph = new Frequencies(routes.size());
        entries.forEach(entry -> graph.runs[entry] += 1);
        for (int node = 0; node < routes.size(); node++) {
            Route route = routes.get(node);
            if (route instanceof Route.Branch branch) {
                graph.add(node, branch.whenTrue(), chance.applyAsDouble(node));
                graph.add(node, branch.whenFalse(), 1 - chance.applyAsDouble(node));
            } else if (!(route instanceof Route.Indirect indirect && indirect.returns())) {
                List<Integer> next = StepGraph.successors(route);
                for (int to : next) {
                    graph.add(node, to, route instanceof Route.Indirect ? 1.0 / next.size() : 1);
                }
            }
        }
        return graph.solve();
    }

    private void add(int from, Route.To to, double share) {
        if (to instanceof Route.Inside inside) {
            add(from, inside.index(), share);
        }
    }

    private void add(int from, int to, double share) {
        inflows.get(to).merge(from, share, Double::sum);
        outflows.get(from).add(to);
    }

    private double[] solve() {
        for (int node = runs.length - 1; node >= 0; node--) {
            takeOut(node);
        }
        for (int node = 0; node < runs.length; node++) {
            for (Map.Entry<Integer, Double> inflow : inflows.get(node).entrySet()) {
                runs[node] += runs[inflow.getKey()] * inflow.getValue();
            }
        }
        return runs;
    }

    /** Leaves {@code node} in terms of lower nodes alone, and them not in terms of it. */
    private void takeOut(int node) {
        Map<Integer, Double> inflow = inflows.get(node);
        Double own = inflow.remove(node);
        double passes = own == null ? 1 : 1 / Math.max(1 - own, LEAST_CHANCE_OF_LEAVING);
        runs[node] *= passes;
        inflow.replaceAll((from, share) -> share * passes);
        for (int to : outflows.get(node).headSet(node)) {
            Double share = inflows.get(to).remove(node);
            if (share != null) {
                runs[to] += runs[node] * share;
                inflow.forEach((from, earlier) -> add(from, to, earlier * share));
            }
        }
    }
}
