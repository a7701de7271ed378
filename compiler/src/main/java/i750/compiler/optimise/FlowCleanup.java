package i750.compiler.optimise;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import java.util.List;

/** Joins blocks that always follow one another, and goes round those that do nothing. */
final class FlowCleanup {
    private FlowCleanup() {}

    /** Tells whether it removed a branch. */
    static boolean run(Procedure procedure) {
        boolean changed = false;
        for (BasicBlock block : List.copyOf(procedure.blocks)) {
            while (block.exit().op == Op.JUMP
                    && !block.next.isEmpty()
                    && block.next.get(0) != block
                    && block.next.get(0).previous.size() == 1) {
                absorb(block, block.next.get(0));
            }
        }
        procedure.tidy();
        for (int i = procedure.blocks.size() - 1; i > 0; i--) {
            BasicBlock block = procedure.blocks.get(i);
            if (block.phis.isEmpty()
                    && block.body.isEmpty()
                    && block.exit().op == Op.JUMP
                    && block.next.get(0) != block) {
                changed |= bypass(block, block.next.get(0));
            }
        }
        procedure.tidy();
        return changed;
    }

    private static void absorb(BasicBlock block, BasicBlock follower) {
        follower.phis.forEach(phi -> phi.replaceWith(phi.in(0)));
        follower.body.forEach(block::add);
        follower.previous.clear();
        block.takeExitOf(follower);
    }

    private static boolean bypass(BasicBlock empty, BasicBlock target) {
        boolean changed = false;
        for (BasicBlock source : List.copyOf(empty.previous)) {
            if (!source.next.contains(target)) {
                source.redirect(empty, target, target.arriving(empty));
            } else if (source.exit().op == Op.BRANCH && target.arriving(source).equals(target.arriving(empty))) {
                source.jumpOnlyTo(target);
                changed = true;
            }
        }
        return changed;
    }
}
