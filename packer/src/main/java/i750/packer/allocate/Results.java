package i750.packer.allocate;

import i750.isa.Operand;
import i750.packer.flow.Places;
import i750.packer.flow.StepGraph;
import i750.packer.flow.Steps;
import i750.packer.model.Datum;
import i750.packer.model.Route;
import i750.packer.model.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The first pass. Each of a step's {@code results} becomes a step of its own, and a write of {@code pc} is put where no later
 * pass can bring a word between it and its jump.
 */
final class Results {
    private static final Datum PC = Datum.of(Operand.PC);

    private Results() {}

    static void split(StepGraph graph) {
        StepGraph before = new StepGraph(graph);
        for (int node = 0; node < before.size(); node++) {
            if (!isSafeJump(before, node)) {
                jumpAfterwards(graph, node, before);
            }
        }
        graph.dropUnreached();
        for (int node = 0; node < graph.size(); node++) {
            Step step = graph.step(node);
            if (!step.results().isEmpty()) {
                List<Step> pieces =
                        new ArrayList<>(List.of(step.withResults(List.of()).withInterrupt(false)));
                step.results().forEach(result -> pieces.add(Steps.move(result.to(), result.from())));
                if (step.interrupts()) {
                    pieces.add(Steps.EMPTY.withInterrupt(true));
                }
                Pieces.replace(graph, node, pieces);
            }
        }
    }

    /** Whether the step writes no {@code pc}, or will do so in its last word, and the step after it will be one word. */
    private static boolean isSafeJump(StepGraph graph, int node) {
        Step step = graph.step(node);
        List<Step.Move> results = step.results();
        if (step.moves().stream().noneMatch(move -> move.to().equals(PC))
                && results.stream().noneMatch(move -> move.to().equals(PC))) {
            return true;
        }
        boolean endsWithIt = step.route() instanceof Route.Goto
                && !step.interrupts()
                && (results.isEmpty()
                        ? step.equals(Steps.move(PC, step.moves().get(0).from()).withRoute(step.route()))
                        : results.get(results.size() - 1).to().equals(PC));
        return (endsWithIt || isWord(graph, node))
                && graph.successors(node).stream().allMatch(next -> isWord(graph, next));
    }

    private static boolean isWord(StepGraph graph, int node) {
        return WordFit.isWord(graph.step(node), graph.block().format());
    }

    /** Keeps the address in a temporary until the next step is done. */
    private static void jumpAfterwards(StepGraph graph, int node, StepGraph before) {
        Datum address = Places.datum(graph.newVariable(-1));
        Map<Integer, Integer> copies = new HashMap<>();
        for (int next : before.successors(node)) {
            Step slot = before.step(next);
            Route jump = Pieces.chain(graph, node, List.of(Steps.move(PC, address), Steps.EMPTY), slot.route());
            copies.put(next, graph.addCopy(next, slot.withRoute(jump)));
        }
        Step step = before.step(node);
        UnaryOperator<Datum> written = datum -> datum.equals(PC) ? address : datum;
        graph.set(
                node,
                Steps.renamed(step, datum -> datum, written)
                        .withResults(step.results().stream()
                                .map(move -> new Step.Move(written.apply(move.to()), move.from()))
                                .toList())
                        .withRoute(StepGraph.renumbered(step.route(), copies)));
    }
}
