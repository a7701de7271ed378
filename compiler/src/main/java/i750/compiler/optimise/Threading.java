package i750.compiler.optimise;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where the way into a block decides its branch, as after an inlined {@code return true}, gives that way its own copy. */
final class Threading {
    private Threading() {}

    /** Tells whether it copied any. {@link Promotion} has to follow. */
    static boolean run(Procedure procedure) {
        List<BasicBlock> found = procedure.blocks.stream()
                .filter(block -> decider(block) != null)
                .toList();
        boolean changed = false;
        for (BasicBlock block : found) {
            Instr phi = decider(block);
            List<BasicBlock> sources = phi == null
                    ? List.of()
                    : block.previous.stream()
                            .filter(source ->
                                    phi.in(block.previous.indexOf(source)).isConstant())
                            .toList();
            if (!sources.isEmpty()) {
                Cloning.isolate(procedure, Set.of(block));
                changed = true;
            }
            for (BasicBlock source : sources) {
                source.redirect(block, new Cloning(procedure, List.of(block)).of(block), block.arriving(source));
            }
        }
        return changed;
    }

    /** The phi that a block does nothing but test. */
    private static @Nullable Instr decider(BasicBlock block) {
        if (block.exit().op != Op.BRANCH || block.previous.stream().anyMatch(source -> source.index >= block.index)) {
            return null;
        }
        Instr test = block.exit().in(0);
        boolean isCompared = block.body.equals(List.of(test))
                && test.op.compares()
                && test.inputs().size() == 2
                && test.in(1).isConstant();
        Instr tested = isCompared ? test.in(0) : test;
        return (isCompared || block.body.isEmpty()) && block.phis.contains(tested) ? tested : null;
    }
}
