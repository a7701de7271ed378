package i750.compiler.optimise;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.NaturalLoop;
import i750.compiler.ir.Procedure;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Moves a counted loop's test from its top to its bottom, with a copy before the loop. The count is then known to be at least one. */
final class Rotation {
    private static final int MOST_COPIED = 4;

    private Rotation() {}

    /** {@link Promotion} has to follow. */
    static void run(Procedure procedure) {
        List<NaturalLoop> loops = NaturalLoop.shaped(procedure);
        Folder f = Folder.appending(procedure);
        List<List<BasicBlock>> entries = new ArrayList<>();
        for (NaturalLoop loop : loops) {
            LoopTest test = LoopTest.of(loop, procedure);
            BasicBlock header = loop.header;
            boolean isAtTop = test != null
                    && test.block() == header
                    && loop.blocks.stream()
                            .anyMatch(block -> block != header && (!block.body.isEmpty() || block.next.size() > 1));
            if (test != null
                    && isAtTop
                    && header.body.size() <= MOST_COPIED
                    && header.body.stream().allMatch(instr -> instr.op.isPure() && !instr.isCall())) {
                // A jump costs nothing here, so a loop that can be counted as it stands is the smaller for it.
                Instr count = procedure.isSmall ? test.count(f) : null;
                if (count == null || count.isConstant()) {
                    entries.add(List.of(loop.preheader(), header, test.inside()));
                }
            }
        }
        for (List<BasicBlock> entry : entries) {
            BasicBlock header = entry.get(1);
            entry.get(2).name = header.name;
            Cloning.isolate(procedure, Set.of(header));
            entry.get(0)
                    .redirect(
                            header, new Cloning(procedure, List.of(header)).of(header), header.arriving(entry.get(0)));
        }
    }
}
