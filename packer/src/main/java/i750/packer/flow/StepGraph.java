package i750.packer.flow;

import i750.packer.model.Block;
import i750.packer.model.Route;
import i750.packer.model.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A block's steps while passes rewrite them. Node {@code n} starts as step {@code n}, and stays the way into that step; the
 * pieces that it is split into are added at the end. A step that nothing leads to becomes a halt.
 */
public final class StepGraph {
    private final Block block;
    private final List<Step> steps;
    private final List<Integer> origins;
    private final BitSet reached;
    private final BitSet firsts;

    /** For each variable, the block's own that it is a part of, or -1 for a temporary. */
    private final List<Integer> variables;

    public StepGraph(Block block) {
        this.block = block;
        steps = new ArrayList<>(block.steps());
        origins = IntStream.range(0, steps.size()).boxed().collect(Collectors.toCollection(ArrayList::new));
        variables =
                IntStream.range(0, block.variables().size()).boxed().collect(Collectors.toCollection(ArrayList::new));
        reached = new BitSet();
        firsts = new BitSet();
        firsts.set(0, steps.size());
        dropUnreached();
    }

    public StepGraph(StepGraph other) {
        block = other.block;
        steps = new ArrayList<>(other.steps);
        origins = new ArrayList<>(other.origins);
        variables = new ArrayList<>(other.variables);
        reached = (BitSet) other.reached.clone();
        firsts = (BitSet) other.firsts.clone();
    }

    public void dropUnreached() {
        reached.clear();
        for (Deque<Integer> open = new ArrayDeque<>(block.entries()); !open.isEmpty(); ) {
            int node = open.pop();
            if (!reached.get(node)) {
                reached.set(node);
                open.addAll(successors(node));
            }
        }
        for (int node = reached.nextClearBit(0); node < steps.size(); node = reached.nextClearBit(node + 1)) {
            steps.set(node, Steps.EMPTY);
        }
    }

    public Block block() {
        return block;
    }

    public int size() {
        return steps.size();
    }

    public Step step(int node) {
        return steps.get(node);
    }

    public Route route(int node) {
        return steps.get(node).route();
    }

    public List<Route> routes() {
        return steps.stream().map(Step::route).toList();
    }

    /** The block's step that {@code node} is a piece of. */
    public int origin(int node) {
        return origins.get(node);
    }

    /** Whether {@code node} is the first piece of its step. */
    public boolean begins(int node) {
        return firsts.get(node);
    }

    public void set(int node, Step step) {
        steps.set(node, step);
    }

    /** Adds another piece of the step that {@code sibling} belongs to. */
    public int add(int sibling, Step step) {
        reached.set(steps.size());
        origins.add(origins.get(sibling));
        steps.add(step);
        return steps.size() - 1;
    }

    /** Adds another way into the step that {@code original} begins. */
    public int addCopy(int original, Step step) {
        firsts.set(steps.size());
        return add(original, step);
    }

    /** How many {@link Places} there are, the variables among them. */
    public int places() {
        return Places.FIXED + variables.size();
    }

    /** The place of a new variable, which is a part of the block's variable {@code of}, or of none if that is -1. */
    public int newVariable(int of) {
        variables.add(of);
        return places() - 1;
    }

    /** The block's variable that {@code place} is a part of, or -1. */
    public int variableOf(int place) {
        return place < Places.FIXED ? -1 : variables.get(place - Places.FIXED);
    }

    /** The nodes that are entered by their address. */
    public NavigableSet<Integer> starts() {
        NavigableSet<Integer> starts = new TreeSet<>(block.entries());
        for (Step step : steps) {
            if (step.route() instanceof Route.Indirect indirect) {
                starts.addAll(indirect.inside());
            } else if (step.route() instanceof Route.Call call) {
                starts.add(call.resume());
            }
        }
        return starts;
    }

    /** Every node that can run next or, after a call, once it has returned. */
    public List<Integer> successors(int node) {
        return successors(route(node));
    }

    public static List<Integer> successors(Route route) {
        if (route instanceof Route.Indirect indirect) {
            return indirect.inside();
        }
        List<Integer> next = new ArrayList<>(2);
        for (Route.To to : route.targets()) {
            if (to instanceof Route.Inside inside) {
                next.add(inside.index());
            }
        }
        if (route instanceof Route.Call call) {
            next.add(call.resume());
        }
        return next;
    }

    /** {@code route} with the indices that it names replaced. */
    public static Route renumbered(Route route, Map<Integer, Integer> numbers) {
        if (route instanceof Route.Goto jump) {
            return new Route.Goto(renumbered(jump.target(), numbers));
        }
        if (route instanceof Route.Branch branch) {
            return new Route.Branch(
                    branch.condition(),
                    renumbered(branch.whenTrue(), numbers),
                    renumbered(branch.whenFalse(), numbers));
        }
        if (route instanceof Route.Call call) {
            return new Route.Call(
                    renumbered(call.routine(), numbers), numbers.getOrDefault(call.resume(), call.resume()));
        }
        if (route instanceof Route.Indirect indirect) {
            List<Integer> inside = indirect.inside().stream()
                    .map(n -> numbers.getOrDefault(n, n))
                    .toList();
            return new Route.Indirect(inside, indirect.outside(), indirect.returns());
        }
        return route;
    }

    private static Route.To renumbered(Route.To to, Map<Integer, Integer> numbers) {
        return to instanceof Route.Inside inside
                ? new Route.Inside(numbers.getOrDefault(inside.index(), inside.index()))
                : to;
    }

    /** A line for each node, for tests and for whoever works on a pass. */
    @Override
    public String toString() {
        return reached.stream()
                .mapToObj(node -> node + ": " + StepText.of(step(node)) + "\n")
                .collect(Collectors.joining());
    }
}
