package i750.compiler.optimise;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.NaturalLoop;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.SourcePoint;
import i750.compiler.ir.VariableWord;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Splits a loop that counts a {@code long} upwards in two. The inner one steps only the low word, until that wraps or comes
 * to the limit, and so can run on a counter. The outer one keeps the test, and steps the high word.
 */
final class LongLoops {
    private final Procedure procedure;
    private final NaturalLoop loop;
    private final BasicBlock header;
    private final int backEdge;

    private LongLoops(Procedure procedure, NaturalLoop loop) {
        this.procedure = procedure;
        this.loop = loop;
        header = loop.header;
        backEdge = header.previous.indexOf(loop.latch());
    }

    static void run(Procedure procedure) {
        for (NaturalLoop loop : procedure.isSmall ? List.<NaturalLoop>of() : NaturalLoop.shaped(procedure)) {
            LongLoops pass = new LongLoops(procedure, loop);
            if (pass.isPlain() && pass.countsUp(loop.header.exit().in(0))) {
                pass.split(loop.header.exit().in(0));
            }
        }
        procedure.tidy();
    }

    /** Whether it is an innermost loop that calls nothing, and whose header does nothing but decide whether to go on. */
    private boolean isPlain() {
        return loop.inner.isEmpty()
                && loop.leaving().equals(List.of(header))
                && header.exit().op == Op.BRANCH
                && header.body.equals(List.of(header.exit().in(0)))
                && loop.blocks.contains(header.next.get(0))
                && loop.instrs().stream().noneMatch(Instr::isCall);
    }

    private boolean countsUp(Instr test) {
        if ((test.op != Op.LESS_LONG && test.op != Op.BELOW_LONG)
                || !header.phis.containsAll(test.inputs().subList(0, 2))
                || loop.defines(test.in(2))
                || loop.defines(test.in(3))) {
            return false;
        }
        Instr low = test.in(0);
        Instr high = test.in(1);
        Instr one = procedure.constant(1);
        return low.in(backEdge).op == Op.ADD
                && low.in(backEdge).inputs().equals(List.of(low, one))
                && high.in(backEdge).op == Op.ADD_HIGH
                && high.in(backEdge).inputs().equals(List.of(low, high, one, procedure.constant(0)));
    }

    private void split(Instr test) {
        SourcePoint point = header.exit().point;
        Instr high = test.in(1);
        BasicBlock latch = loop.latch();
        BasicBlock before = procedure.split(header, header.next.get(0));
        BasicBlock top = procedure.split(before, before.next.get(0));
        BasicBlock after = procedure.split(latch, header);
        BasicBlock bottom = procedure.split(latch, after);

        Map<Instr, Instr> inner = new LinkedHashMap<>();
        header.phis.stream().filter(phi -> phi != high).forEach(phi -> {
            inner.put(phi, top.addPhi(phi.blank()));
            top.phis.get(top.phis.size() - 1).inputs().add(phi);
        });
        loop.blocks.stream()
                .filter(block -> block != header)
                .forEach(block -> block.all().forEach(instr -> rename(instr, inner)));
        inner.keySet()
                .forEach(phi -> phi.inputs().set(backEdge, inner.getOrDefault(phi.in(backEdge), phi.in(backEdge))));

        Instr isLast = before.add(new Instr(Op.EQUAL, point, high, test.in(3)));
        Instr mask = before.add(new Instr(Op.SUB, point, procedure.constant(0), isLast));
        Instr end = before.add(new Instr(Op.AND, point, test.in(2), mask));
        SourcePoint step = latch.exit().point;
        bottom.end(new Instr(
                Op.BRANCH, step, bottom.add(new Instr(Op.EQUAL, step, test.in(0).in(backEdge), end))));
        bottom.next.add(top);
        top.accept(bottom, inner.keySet().stream().map(phi -> phi.in(backEdge)).toList());
        high.inputs().set(backEdge, after.add(new Instr(Op.ADD_AND_ONE, step, high, mask)));
        top.exit().point = top.next.get(0).exit().point;
        after.exit().point = step;
    }

    private static void rename(Instr instr, Map<Instr, Instr> inner) {
        instr.inputs().replaceAll(input -> inner.getOrDefault(input, input));
        Map<VariableWord, Instr> shown = new HashMap<>(instr.point.values());
        shown.replaceAll((word, value) -> inner.getOrDefault(value.current(), value));
        instr.point = instr.point.with(shown);
    }
}
