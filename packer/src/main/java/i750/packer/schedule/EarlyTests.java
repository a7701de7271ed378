package i750.packer.schedule;

import i750.isa.Condition;
import i750.packer.allocate.Allotment;
import i750.packer.flow.ControlFlow.Circuit;
import i750.packer.flow.StepGraph;
import i750.packer.flow.Steps;
import i750.packer.model.LoopFacts;
import i750.packer.model.Route;
import i750.packer.model.Step;
import i750.packer.search.Bound;
import i750.packer.trace.Terrain;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Tests and decrements a loop's count just before a branch on its data, where a word's condition is free, instead of after it, where the next
 * read has to wait for both. The last pass gets its own copy of the steps in between.
 */
public final class EarlyTests {
    /** The most nodes that are worth copying. */
    private static final int MOST_COPIES = 24;

    private final Terrain terrain;
    private final StepGraph graph;

    /** The node that each new one has its variables from. */
    private final Map<Integer, Integer> originals = new HashMap<>();

    private EarlyTests(Terrain terrain) {
        this.terrain = terrain;
        graph = new StepGraph(terrain.graph);
    }

    /** The block with the count tested early in each loop that is held up by its branches, or null if there is no such loop. */
    public static @Nullable Allotment of(Terrain terrain, Allotment allotment) {
        EarlyTests tests = new EarlyTests(terrain);
        terrain.flow.loops().stream().filter(Circuit::innermost).forEach(tests::rewrite);
        return tests.originals.isEmpty()
                ? null
                : new Allotment(
                        tests.graph,
                        allotment.spills(),
                        node -> allotment.homes().apply(tests.originals.getOrDefault(node, node)),
                        allotment.shortage());
    }

    private void rewrite(Circuit loop) {
        int first = loop.head();
        while (graph.route(first) instanceof Route.Goto jump && jump.target() instanceof Route.Inside next) {
            first = next.index();
            if (first == loop.head()) {
                return;
            }
        }
        List<Integer> ends = loop.members().stream()
                .filter(node -> graph.successors(node).contains(loop.head()))
                .boxed()
                .toList();
        BitSet between = (BitSet) loop.members().clone();
        for (int node = loop.head();
                node != first;
                node = graph.successors(node).get(0)) {
            between.clear(node);
        }
        if (first != loop.head()
                && ends.size() == 1
                && ends.get(0) != first
                && canMove(loop, ends.get(0), between)
                && waitsForBranches(loop)) {
            move(ends.get(0), first, between);
        }
    }

    private boolean canMove(Circuit loop, int test, BitSet between) {
        if (!(graph.route(test) instanceof Route.Branch branch)
                || branch.condition() != Condition.COUNTER_ZERO
                || !branch.whenFalse().equals(new Route.Inside(loop.head()))
                || between.cardinality() > MOST_COPIES
                || hasOtherWaysIn(loop)) {
            return false;
        }
        int counter = Steps.tested(graph.step(test));
        Step rest =
                graph.step(test).withCounter(graph.step(test).counter(), false).withRoute(new Route.Halt());
        return between.stream().allMatch(node -> {
            Step step = node == test ? rest : graph.step(node);
            boolean leavesCount = step.route().targets().stream()
                    .anyMatch(to -> !(to instanceof Route.Inside inside && between.get(inside.index()))
                            && terrain.liveness.at(to).get(counter));
            return (node == test || step.route() instanceof Route.Goto || step.route() instanceof Route.Branch)
                    && !step.interrupts()
                    && !Steps.reads(step).get(counter)
                    && !Steps.writes(step).get(counter)
                    && !leavesCount;
        });
    }

    private boolean hasOtherWaysIn(Circuit loop) {
        BitSet entered = new BitSet();
        graph.starts().forEach(entered::set);
        for (int node = 0; node < graph.size(); node++) {
            if (!loop.members().get(node)) {
                graph.successors(node).forEach(entered::set);
            }
        }
        entered.clear(loop.head());
        return entered.intersects(loop.members());
    }

    /** Whether on some way round, the longest chain runs through the branches. */
    private boolean waitsForBranches(Circuit loop) {
        return LoopPass.around(terrain, loop).stream().limit(4).anyMatch(pass -> {
            Bound bound = pass.bound();
            return bound != null
                    && bound.limit() == LoopFacts.Limit.CHAIN
                    && bound.chain().containsAll(pass.ways().keySet());
        });
    }

    private void move(int test, int first, BitSet between) {
        Map<Integer, Integer> copies = new TreeMap<>();
        between.stream().forEach(node -> {
            Step step = graph.step(node);
            copies.put(node, graph.begins(node) ? graph.addCopy(node, step) : graph.add(node, step));
        });
        Step last = graph.step(test);
        Route.Branch branch = (Route.Branch) last.route();
        Route early = new Route.Branch(
                Condition.COUNTER_ZERO, new Route.Inside(copies.getOrDefault(first, first)), new Route.Inside(first));
        for (int node = 0; node < terrain.graph.size(); node++) {
            if (graph.route(node).equals(Route.to(first))) {
                int added = graph.add(
                        test,
                        Steps.EMPTY
                                .withCounter(last.counter(), last.decrements())
                                .withRoute(early));
                originals.put(added, first);
                graph.set(node, graph.step(node).withRoute(Route.to(added)));
            }
        }
        graph.set(test, last.withCounter(last.counter(), false));
        copies.forEach((node, copy) -> {
            originals.put(copy, node);
            graph.set(
                    copy,
                    graph.step(node)
                            .withRoute(
                                    node == test
                                            ? new Route.Goto(branch.whenTrue())
                                            : StepGraph.renumbered(graph.route(node), copies)));
        });
        graph.set(test, graph.step(test).withRoute(new Route.Goto(branch.whenFalse())));
    }
}
