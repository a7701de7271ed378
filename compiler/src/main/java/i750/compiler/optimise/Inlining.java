package i750.compiler.optimise;

import static java.util.Objects.requireNonNull;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.CallGraph;
import i750.compiler.ir.Instr;
import i750.compiler.ir.NaturalLoop;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.SourcePoint;
import i750.compiler.ir.Storage;
import i750.compiler.ir.WholeProgram;
import i750.compiler.syntax.Headers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Replaces calls with the bodies of what they call, where that saves words, or cycles in a loop. */
final class Inlining {
    private static final int MOST_IN_A_LOOP = 60;
    /** Such a body costs far more as a call if it keeps its caller's arrays and structures out of registers. */
    private static final int MOST_IF_ASKED = 160;

    private static final int MOST_CHANGING_AIM = 12;
    private static final int MOST_FOR_CALLER = 700;
    /** Each copy of a body has its variables for the debugger, even if its code folds away. */
    private static final int MOST_VARIABLES = 300;

    private static final int MOST_DEPTH = 20;
    /** A caller's locals share no words with one another, as those of two functions do. */
    private static final int MOST_LOCAL_WORDS = 16;

    private final CallGraph graph;
    private final Map<Procedure, Double> heat;

    Inlining(CallGraph graph, Map<Procedure, Double> heat) {
        this.graph = graph;
        this.heat = heat;
    }

    /** A guess at the words of some code. */
    static int size(List<Instr> instrs) {
        int transfers = 0;
        for (Instr instr : instrs) {
            transfers += switch (instr.op) {
                case PHI, JUMP, RETURN, PARAMETER, RESULT, BRANCH -> 0;
                case CALL, HELPER -> 3 + instr.inputs().size();
                case SWITCH -> 6 + 2 * instr.table.size();
                case READ, WRITE, CLAUSE -> 1;
                default -> 2;
            };
        }
        return (transfers + 1) / 2;
    }

    /** Tells whether it inlined anything. The callees must have had their turn. */
    boolean run(Procedure caller) {
        double[] frequencies = NaturalLoop.frequencies(caller);
        int size = size(caller.instrs());
        List<Instr> chosen = new ArrayList<>();
        for (Instr call : caller.instrs()) {
            Procedure callee = call.callee();
            if (callee != null && isPossible(caller, call, callee)) {
                int added = size(callee.instrs());
                // A body takes on its caller's aim, so a long one whose own aim differs stays apart.
                boolean isOnly = graph.callsOf(callee).equals(List.of(call))
                        && !graph.isOpen(callee)
                        && (callee.isSmall == caller.isSmall || added <= MOST_CHANGING_AIM);
                boolean isHot = frequencies[call.block().index] * heat.getOrDefault(caller, 1.0) > 1;
                long known = call.inputs().stream().filter(Instr::isFloating).count();
                int most = caller.isSmall
                        ? 2 + (callee.parameterCount + callee.resultCount) / 2
                        : isHot ? (callee.isInline ? MOST_IF_ASKED : MOST_IN_A_LOOP) : 4 + 2 * (int) known;
                if (isOnly || (added <= most && size + added <= MOST_FOR_CALLER)) {
                    chosen.add(call);
                    size += added;
                }
            }
        }
        chosen.forEach(call -> inline(caller, call, requireNonNull(call.callee())));
        caller.tidy();
        return !chosen.isEmpty();
    }

    private boolean isPossible(Procedure caller, Instr call, Procedure callee) {
        if (!callee.isDefined || graph.recurses(callee) || call.inputs().size() != callee.parameterCount) {
            return false;
        }
        List<Instr> body = callee.instrs();
        int localWords = WholeProgram.named(callee, false).stream()
                .mapToInt(named -> named instanceof Storage storage && storage.isLocal ? storage.size : 0)
                .sum();
        // A promise of .apart holds for a whole block, and so would outlast the call.
        return body.stream().allMatch(instr -> instr.apart.isEmpty() && depth(instr.point) < MOST_DEPTH)
                && callee.variables.size() <= MOST_VARIABLES
                && callee.variables.stream().allMatch(local -> local.point == null || depth(local.point) < MOST_DEPTH)
                && localWords <= (graph.recurses(caller) ? 0 : MOST_LOCAL_WORDS)
                && (callee.overlay.equals(caller.overlay)
                        || (callee.overlay.isEmpty() && body.stream().noneMatch(instr -> instr.op == Op.CALL)));
    }

    private static int depth(SourcePoint point) {
        return point.caller() == null ? 0 : 1 + depth(point.caller());
    }

    private static void inline(Procedure caller, Instr call, Procedure callee) {
        BasicBlock before = call.block();
        BasicBlock after = caller.newBlock("", before.rank);
        List<Instr> rest = before.body.subList(before.body.indexOf(call), before.body.size());
        rest.stream().skip(1).forEach(after::add);
        rest.clear();
        after.takeExitOf(before);

        Map<Storage, Storage> locals = new HashMap<>();
        UnaryOperator<Storage> own = local -> locals.computeIfAbsent(local, key -> local.copyAt(call.point));
        callee.variables.stream()
                .filter(local ->
                        local.point != null && !Headers.holds(local.point.span().file()))
                .forEach(local -> caller.variables.add(own.apply(local)));
        Cloning body = new Cloning(
                caller,
                callee.blocks,
                target -> target instanceof Storage storage && storage.isLocal ? own.apply(storage) : target);
        before.end(new Instr(Op.JUMP, call.point), body.of(callee.entry()));
        for (int i = 0; i < callee.resultCount; i++) {
            after.addPhi(new Instr(Op.PHI, call.point));
        }
        for (BasicBlock original : callee.blocks) {
            BasicBlock block = body.of(original);
            for (Instr instr : block.all()) {
                instr.point = instr.point.inlinedAt(call.point);
                instr.apart = instr.op.usesChip() || instr.op == Op.CALL ? call.apart : Set.of();
                if (instr.op == Op.PARAMETER) {
                    instr.replaceWith(call.in(instr.value));
                }
            }
            if (block.exit().op == Op.RETURN) {
                after.accept(block, block.exit().inputs());
                block.end(new Instr(Op.JUMP, block.exit().point));
                block.next.add(after);
            }
        }
        for (Instr result : after.body) {
            if (result.op == Op.RESULT && result.in(0) == call) {
                result.replaceWith(result.value < after.phis.size() ? after.phis.get(result.value) : caller.unset());
            }
        }
    }
}
