package i750.compiler.optimise;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.NaturalLoop;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.Storage;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Writes out every pass of a short loop. A counter costs nothing, so that pays only if the passes then fold or pack better. */
final class Unrolling {
    private static final int MOST_PASSES = 16;
    private static final int MOST_WORDS_NESTED = 24;
    private static final int MOST_WORDS_FOLDING = 128;

    private Unrolling() {}

    /** Tells whether it unrolled any. {@link Promotion} has to follow. */
    static boolean run(Procedure procedure) {
        List<NaturalLoop> loops = NaturalLoop.shaped(procedure);
        Folder f = Folder.appending(procedure);
        Map<LoopTest, Integer> chosen = new LinkedHashMap<>();
        for (NaturalLoop loop : loops) {
            LoopTest test = loop.inner.isEmpty() ? LoopTest.of(loop, procedure) : null;
            Instr count = test == null ? null : test.count(f);
            if (test != null && count != null && count.isConstant() && count.value < MOST_PASSES) {
                boolean isNested = loops.stream().anyMatch(outer -> outer.inner.contains(loop));
                if (pays(procedure, loop, count.value + 1, isNested)) {
                    chosen.put(test, count.value + 1);
                }
            }
        }
        chosen.forEach((test, passes) -> unroll(procedure, test, passes));
        return !chosen.isEmpty();
    }

    private static boolean pays(Procedure procedure, NaturalLoop loop, int passes, boolean isNested) {
        // What depends on the count alone becomes a constant, and a local array that it indexes becomes values.
        Set<Instr> folded = new HashSet<>();
        boolean gains = false;
        for (Instr instr : loop.instrs()) {
            Progression progression = instr.op == Op.PHI ? Progression.of(instr, loop, procedure) : null;
            boolean isFixed = instr.inputs().stream().allMatch(input -> input.isFloating() || folded.contains(input));
            Storage storage = instr.op.isAccess() && folded.contains(instr.in(0)) ? instr.storage() : null;
            boolean isPrivate = storage != null
                    && (storage.isConstant || (storage.isLocal && !storage.escapes && storage.size <= 8));
            if ((progression != null && progression.terms().keySet().stream().allMatch(Instr::isFloating))
                    || (instr.op.isPure() && isFixed)
                    || (storage != null && storage.isConstant)) {
                folded.add(instr);
            }
            gains |= (isPrivate && storage != null && storage.isLocal)
                    || (instr.op == Op.HELPER
                            && !isFixed
                            && instr.inputs().stream().anyMatch(folded::contains));
        }
        List<Instr> rest =
                loop.instrs().stream().filter(instr -> !folded.contains(instr)).toList();
        int words = Inlining.size(rest);
        if (procedure.isSmall || rest.stream().anyMatch(instr -> instr.op == Op.CALL)) {
            return words * (passes - 1) <= 2;
        }
        boolean isStraight =
                loop.blocks.stream().filter(block -> block.next.size() > 1).count() == 1;
        return words * passes <= (gains ? MOST_WORDS_FOLDING : isNested && isStraight ? MOST_WORDS_NESTED : 4);
    }

    private static void unroll(Procedure procedure, LoopTest test, int passes) {
        NaturalLoop loop = test.loop();
        BasicBlock latch = loop.latch();
        BasicBlock from = loop.preheader();
        BasicBlock to = loop.header;
        Cloning.isolate(procedure, loop.blocks);
        List<Cloning> copies = Stream.generate(() -> new Cloning(procedure, loop.blocks))
                .limit(passes)
                .toList();
        for (Cloning pass : copies) {
            from.redirect(to, pass.of(loop.header), to.arriving(from));
            from = pass.of(latch);
            to = pass.of(loop.header);
        }
        for (Cloning pass : copies) {
            BasicBlock block = pass.of(test.block());
            block.jumpOnlyTo(block.next.get(test.staysIfTrue() == (pass != copies.get(passes - 1)) ? 0 : 1));
        }
    }
}
