package i750.compiler.emit;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.NaturalLoop;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.SourcePoint;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Puts a procedure into the shape that its lines are chosen from. */
final class Shaping {
    private Shaping() {}

    /** Afterwards it returns in one place, and an edge from a branch leads to a block that has no other. */
    static List<NaturalLoop> run(Procedure procedure) {
        joinReturns(procedure);
        NaturalLoop.shaped(procedure);
        for (BasicBlock block : List.copyOf(procedure.blocks)) {
            for (BasicBlock target : List.copyOf(block.next)) {
                if (block.exit().op != Op.JUMP && target.previous.size() > 1) {
                    procedure.split(block, target);
                }
            }
        }
        procedure.tidy();
        for (BasicBlock block : procedure.blocks) {
            if (block.previous.size() == 1) {
                block.phis.forEach(phi -> phi.replaceWith(phi.in(0)));
                block.phis.clear();
            }
        }
        procedure.blocks.forEach(Shaping::delaySteps);
        return NaturalLoop.of(procedure);
    }

    private static void joinReturns(Procedure procedure) {
        List<BasicBlock> returning = procedure.blocks.stream()
                .filter(block -> block.exit().op == Op.RETURN)
                .toList();
        if (returning.size() < 2) {
            return;
        }
        BasicBlock end = procedure.newBlock("return", Integer.MAX_VALUE);
        SourcePoint point = procedure.end;
        Instr[] results = IntStream.range(0, procedure.resultCount)
                .mapToObj(i -> end.addPhi(new Instr(Op.PHI, point)))
                .toArray(Instr[]::new);
        end.end(new Instr(Op.RETURN, point, results));
        for (BasicBlock block : returning) {
            end.accept(block, block.exit().inputs());
            block.end(new Instr(Op.JUMP, block.exit().point));
            block.next.add(end);
        }
        for (Instr phi : end.phis) {
            if (phi.in(0).isFloating() && phi.inputs().stream().distinct().count() == 1) {
                phi.replaceWith(phi.in(0));
            }
        }
    }

    /** Moves {@code i + 1} after the last use of {@code i}, as in {@code a[i++]}, so that the two can share a home. */
    private static void delaySteps(BasicBlock block) {
        List<Instr> body = block.body;
        for (int at = body.size() - 1; at >= 0; at--) {
            Instr step = body.get(at);
            if (step.op.isPure()
                    && !step.isCall()
                    && step.inputs().size() == 2
                    && step.in(0).op == Op.PHI
                    && step.in(1).isConstant()) {
                int last = at;
                for (int i = at + 1; i < body.size() && !body.get(i).inputs().contains(step); i++) {
                    last = body.get(i).inputs().contains(step.in(0)) || (last == i - 1 && body.get(i).op == Op.RESULT)
                            ? i
                            : last;
                }
                // Past a store, memory is no longer as the step's own line would have it.
                if (body.subList(at, last + 1).stream().anyMatch(passed -> passed.op == Op.STORE)) {
                    step.point = body.get(last).point;
                }
                Collections.rotate(body.subList(at, last + 1), -1);
            }
        }
    }
}
