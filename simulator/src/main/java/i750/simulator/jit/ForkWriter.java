package i750.simulator.jit;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.INEG;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LSHL;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes a word's condition and, where a {@link Fork} follows the word, both arms of that. */
final class ForkWriter {
    /** What {@link #test} found. */
    final Local condition = Local.temporary();

    private final MethodFrame frame;
    private final Bytecode code;
    private final WordWriter words;
    private final Local mask = Local.temporary();

    ForkWriter(MethodFrame frame, WordWriter words) {
        this.frame = frame;
        this.words = words;
        code = frame.code;
    }

    /** Notes the condition of a branch, before its effects, and gives the jump that is taken when that is true. */
    int test(WordNode branch) {
        int whenTrue = words.test(branch.word);
        code.store(condition);
        return whenTrue;
    }

    /** Runs both arms on stand-ins, and keeps one's results by a mask. It gives the jump for their last condition. */
    int writeBothArms(Fork fork, int whenTrue) {
        code.load(condition)
                .op(INEG)
                .op(ISHR, 31)
                .op(IXOR, whenTrue == IFEQ ? ~0 : 0)
                .store(mask);
        List<Map<Local, Local>> results = List.of(new LinkedHashMap<>(), new LinkedHashMap<>());
        int lastJump = 0;
        for (int arm = 0; arm < 2; arm++) {
            code.tryOut(results.get(arm), arm);
            for (WordNode node : fork.arms().get(arm)) {
                frame.node = node;
                if (node.branches()) {
                    lastJump = test(node);
                }
                words.write(node.word, node.flagsLiveAfter());
            }
        }
        code.tryOut(null, 0);
        Set<Local> changed = new LinkedHashSet<>(results.get(0).keySet());
        changed.addAll(results.get(1).keySet());
        changed.removeAll(words.scratch());
        for (Local local : changed) {
            code.load(results.get(0).getOrDefault(local, local)).op(DUP);
            code.op(IXOR, results.get(1).getOrDefault(local, local))
                    .op(IAND, mask)
                    .op(IXOR)
                    .store(local);
        }
        frame.owed -= fork.otherwise().size() * Meter.CYCLE;
        code.load(mask)
                .and(fork.otherwise().size() - fork.taken().size())
                .op(I2L)
                .op(LSHL, Meter.CYCLE_SHIFT);
        code.op(LADD, frame.meter).store(frame.meter);
        return lastJump;
    }
}
