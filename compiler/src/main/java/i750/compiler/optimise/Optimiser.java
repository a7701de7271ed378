package i750.compiler.optimise;

import i750.compiler.ir.CallGraph;
import i750.compiler.ir.Instr;
import i750.compiler.ir.NaturalLoop;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.WholeProgram;

/** The order of the passes. */
public final class Optimiser {
    private static final int MOST_ROUNDS = 8;

    private Optimiser() {}

    /** Does only what leaves every variable in memory, and every statement in its place. */
    public static void runPlain(WholeProgram program) {
        program.prune();
        for (Procedure procedure : program.procedures) {
            procedure.isSmall = true;
            procedure.isPlain = true;
            Promotion.run(procedure, storage -> storage.point == null);
            finish(procedure);
        }
    }

    /** The coldest {@code smallShare} of the program, from 0 to 1, is to take few words rather than few cycles. */
    public static void run(WholeProgram program, double smallShare) {
        program.prune();
        program.procedures.forEach(Optimiser::clean);
        program.procedures.forEach(TailCalls::run);
        Heat.markSmall(program, smallShare);
        for (int round = 0; round < 2; round++) {
            program.prune();
            CallTrimming.run(program);
            Provenance.run(program);
            CallGraph graph = new CallGraph(program);
            Inlining inlining = new Inlining(graph, Heat.calls(graph));
            for (Procedure procedure : graph.bottomUp()) {
                inlining.run(procedure);
                clean(procedure);
            }
        }
        program.prune();
        Provenance.run(program);
        // Unrolling turns local arrays into values, and so can lift what kept a function out of its caller.
        CallGraph graph = new CallGraph(program);
        Inlining inlining = new Inlining(graph, Heat.calls(graph));
        for (Procedure procedure : graph.bottomUp()) {
            inlining.run(procedure);
            improveLoops(procedure);
        }
        program.prune();
        // From here on the addresses that loops work out are plain numbers, so what is known of storage stays as it is.
        for (Procedure procedure : program.procedures) {
            settle(procedure, true);
            Hoisting.run(procedure);
            Seeks.run(procedure);
            Walks.run(procedure);
            DeadCode.run(procedure);
            Counting.run(procedure);
            settle(procedure, true);
            Factoring.run(procedure);
            finish(procedure);
            Sums.run(procedure);
            DeadCode.run(procedure);
        }
        program.prune();
    }

    private static void improveLoops(Procedure procedure) {
        clean(procedure);
        if (NaturalLoop.of(procedure).isEmpty()) {
            return;
        }
        Hoisting.run(procedure);
        clean(procedure);
        LongLoops.run(procedure);
        Rotation.run(procedure);
        clean(procedure);
        for (boolean again = true; again; ) {
            again = Unrolling.run(procedure);
            clean(procedure);
        }
    }

    private static void clean(Procedure procedure) {
        boolean changed = true;
        for (int round = 0; changed && round < MOST_ROUNDS; round++) {
            Promotion.run(procedure, storage -> true);
            settle(procedure, false);
            Provenance.run(procedure);
            changed = Promotion.run(procedure, storage -> true);
            changed |= Forwarding.run(procedure);
            changed |= callsDirectly(procedure);
            changed |= Threading.run(procedure);
        }
        if (changed) {
            Promotion.run(procedure, storage -> true);
        }
    }

    /** Names the callee of each call whose pointer has become known. */
    private static boolean callsDirectly(Procedure procedure) {
        boolean changed = false;
        for (Instr call : procedure.instrs()) {
            if (call.op == Op.CALL
                    && call.target == null
                    && call.in(0).op == Op.ADDRESS
                    && call.in(0).value == 0
                    && call.in(0).target instanceof Procedure callee
                    && callee.overlay.isEmpty()
                    && call.inputs().size() == callee.parameterCount + 1) {
                call.target = callee;
                call.inputs().remove(0);
                changed = true;
            }
        }
        return changed;
    }

    private static void settle(Procedure procedure, boolean isLate) {
        boolean changed = true;
        for (int round = 0; changed && round < MOST_ROUNDS; round++) {
            changed = Simplification.run(procedure, isLate);
            changed |= DeadCode.run(procedure);
            changed |= FlowCleanup.run(procedure);
        }
    }

    private static void finish(Procedure procedure) {
        settle(procedure, true);
        Truths.run(procedure);
        DeadCode.run(procedure);
        procedure.tidy();
    }
}
