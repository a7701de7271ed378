package i750.compiler.optimise;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.NaturalLoop;
import i750.compiler.ir.Offset;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives a loop whose passes can be counted beforehand a counter that runs down to zero, and drops one that does nothing. */
final class Counting {
    private Counting() {}

    static void run(Procedure procedure) {
        Set<BasicBlock> seen = new HashSet<>();
        while (convertNext(procedure, seen)) {
            DeadCode.run(procedure);
        }
    }

    /** Inner loops go first, while the outer ones' tests still tell the ranges of their variables. */
    private static boolean convertNext(Procedure procedure, Set<BasicBlock> seen) {
        List<NaturalLoop> loops = NaturalLoop.shaped(procedure);
        loops.removeIf(loop -> seen.contains(loop.header));
        if (loops.isEmpty()) {
            return false;
        }
        Folder f = Folder.appending(procedure);
        Map<Instr, List<Instr>> users = procedure.users();
        for (NaturalLoop loop : loops) {
            seen.add(loop.header);
            LoopTest test = LoopTest.of(loop, procedure);
            Instr count = test != null && pays(test, users) ? test.count(f) : null;
            if (test != null && count != null) {
                convert(f, test, count, users);
                return true;
            }
        }
        return false;
    }

    /** Where no counter of the chip may be free, it pays only if the loop's own variable is then no longer needed. */
    private static boolean pays(LoopTest test, Map<Instr, List<Instr>> users) {
        NaturalLoop loop = test.loop();
        boolean isCrowded = loop.instrs().stream().anyMatch(instr -> instr.op == Op.CALL)
                || loop.inner.stream().anyMatch(inner -> !inner.inner.isEmpty());
        Instr comparison = test.block().exit().in(0);
        Instr phi = Offset.of(comparison.in(test.isFirst() ? 0 : 1)).base();
        return !isCrowded
                || (phi != null
                        && users.getOrDefault(phi, List.of()).stream()
                                .allMatch(user -> user == comparison
                                        || (user.op == Op.ADD
                                                && users.getOrDefault(user, List.of()).stream()
                                                        .allMatch(next -> next == phi || next == comparison))));
    }

    private static void convert(Folder f, LoopTest test, Instr count, Map<Instr, List<Instr>> users) {
        NaturalLoop loop = test.loop();
        BasicBlock block = test.block();
        boolean isInnermost = loop.inner.isEmpty();
        boolean isIdle = isInnermost
                && loop.blocks.stream().allMatch(inside -> inside == block || inside.next.size() == 1)
                && loop.instrs().stream()
                        .allMatch(instr -> (instr == instr.block().exit() || !instr.hasEffect())
                                && users.getOrDefault(instr, List.of()).stream().allMatch(loop::defines));
        if (isIdle) {
            block.jumpOnlyTo(test.outside());
            return;
        }
        if (!test.staysIfTrue()) {
            Collections.reverse(block.next);
        }
        Instr counter = loop.header.addPhi(new Instr(Op.PHI, block.exit().point));
        block.end(new Instr(Op.COUNT, block.exit().point, counter));
        loop.header.previous.forEach(
                source -> counter.inputs().add(loop.blocks.contains(source) ? block.exit() : count));
        if (isInnermost) {
            new FinalValues(f, test, count, counter).run();
        }
    }
}
