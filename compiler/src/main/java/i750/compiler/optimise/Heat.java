package i750.compiler.optimise;

import i750.compiler.ir.CallGraph;
import i750.compiler.ir.Instr;
import i750.compiler.ir.NaturalLoop;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.WholeProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Guesses which procedures run most, from the loops around their calls. */
final class Heat {
    private Heat() {}

    /** How often each is called. */
    static Map<Procedure, Double> calls(CallGraph graph) {
        Map<Procedure, Double> calls = new HashMap<>();
        List<Procedure> order = new ArrayList<>(graph.bottomUp());
        Collections.reverse(order);
        for (Procedure procedure : order) {
            double own =
                    calls.merge(procedure, graph.isOpen(procedure) || graph.recurses(procedure) ? 8.0 : 1.0, Math::max);
            double[] frequencies = NaturalLoop.frequencies(procedure);
            for (Instr instr : procedure.instrs()) {
                Procedure callee = instr.callee();
                if (callee != null && callee != procedure) {
                    calls.merge(callee, own * frequencies[instr.block().index], Math::max);
                }
            }
        }
        return calls;
    }

    /** Marks as small the coldest {@code share} of the program, from 0 to 1 of its code. */
    static void markSmall(WholeProgram program, double share) {
        Map<Procedure, Double> heat = calls(new CallGraph(program));
        heat.replaceAll((procedure, calls) ->
                calls * Arrays.stream(NaturalLoop.frequencies(procedure)).max().orElse(1));
        List<Procedure> order = new ArrayList<>(program.procedures);
        order.sort(Comparator.comparing(procedure -> heat.getOrDefault(procedure, 1.0)));
        double left = share
                * order.stream()
                        .mapToInt(procedure -> 1 + Inlining.size(procedure.instrs()))
                        .sum();
        for (Procedure procedure : order) {
            procedure.isSmall = left > 0;
            left -= 1 + Inlining.size(procedure.instrs());
        }
    }
}
