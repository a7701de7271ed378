package i750.packer.allocate;

import i750.packer.flow.Places;
import i750.packer.flow.StepGraph;
import i750.packer.flow.Steps;
import i750.packer.model.Datum;
import i750.packer.model.Route;
import i750.packer.model.Step;
import java.util.ArrayList;
import java.util.List;

/** Replaces a step by several, keeping what its condition sees. */
final class Pieces {
    private Pieces() {}

    /** Has {@code node} do {@code body} in order. The routes in {@code body} are ignored. */
    static void replace(StepGraph graph, int node, List<Step> body) {
        Step whole = graph.step(node);
        List<Step> pieces = new ArrayList<>(
                body.stream().map(piece -> piece.withRoute(Steps.EMPTY.route())).toList());
        if (whole.route() instanceof Route.Branch branch) {
            int tested = Steps.tested(whole);
            Step test = Steps.EMPTY.withCounter(whole.counter(), false).withRoute(branch);
            test = holdBackDecrement(pieces, tested) ? test.withCounter(whole.counter(), true) : test;
            Step last = joined(graph, pieces.get(pieces.size() - 1), test);
            List<Step> before = last.equals(test) ? pieces : pieces.subList(0, pieces.size() - 1);
            if (before.stream().anyMatch(piece -> Steps.writes(piece).get(tested))) {
                testFirst(graph, node, pieces, test);
                return;
            }
            pieces = new ArrayList<>(before);
            pieces.add(last);
        }
        Step first = pieces.get(0);
        graph.set(node, first.withRoute(chain(graph, node, pieces.subList(1, pieces.size()), whole.route())));
    }

    /** The pieces change what the condition tests, so both arms get a copy of them. */
    private static void testFirst(StepGraph graph, int node, List<Step> pieces, Step test) {
        Route.Branch branch = (Route.Branch) test.route();
        // A spill's address stays beside its access, which is how later passes know it for one.
        boolean spills = Steps.sources(pieces.get(0)).stream().anyMatch(Datum.Spill.class::isInstance);
        Step first = spills ? test : joined(graph, pieces.get(0), test);
        List<Step> rest = first.equals(test) ? pieces : pieces.subList(1, pieces.size());
        Route.To whenTrue = chain(graph, node, rest, new Route.Goto(branch.whenTrue()))
                .targets()
                .get(0);
        Route.To whenFalse = chain(graph, node, rest, new Route.Goto(branch.whenFalse()))
                .targets()
                .get(0);
        graph.set(node, first.withRoute(new Route.Branch(branch.condition(), whenTrue, whenFalse)));
    }

    /** Takes the decrement of a tested counter out of its piece, if nothing after that touches the counter. */
    private static boolean holdBackDecrement(List<Step> pieces, int tested) {
        if (!Places.isIn(Places.COUNTERS, tested) || pieces.stream().anyMatch(piece -> Steps.loads(piece, tested))) {
            return false;
        }
        for (int i = pieces.size() - 1; i >= 0; i--) {
            Step piece = pieces.get(i);
            if (piece.decrements()) {
                pieces.set(i, piece.withCounter(piece.counter(), false));
                return true;
            }
            if (Steps.reads(piece).get(tested)) {
                break;
            }
        }
        return false;
    }

    /** {@code piece} and {@code test} in one word, or else just {@code test}. */
    private static Step joined(StepGraph graph, Step piece, Step test) {
        Step both = piece.withCounter(test.counter(), piece.decrements() || test.decrements())
                .withRoute(test.route());
        return WordFit.fits(both, graph.block().format()) ? both : test;
    }

    /** The route that runs {@code pieces} and then takes {@code last}. */
    static Route chain(StepGraph graph, int sibling, List<Step> pieces, Route last) {
        Route route = last;
        for (int i = pieces.size() - 1; i >= 0; i--) {
            route = Route.to(graph.add(sibling, pieces.get(i).withRoute(route)));
        }
        return route;
    }
}
