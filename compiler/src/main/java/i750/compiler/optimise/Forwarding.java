package i750.compiler.optimise;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Offset;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Drops a load whose value is at hand, and a store that another overwrites before anything could see it. */
final class Forwarding {
    private static final int MOST_REMEMBERED = 24;
    private static final int MOST_BLOCKS_BETWEEN = 64;

    private Forwarding() {}

    /** Tells whether it dropped a load. */
    static boolean run(Procedure procedure) {
        List<List<Instr>> atEnd = new ArrayList<>();
        boolean changed = false;
        for (BasicBlock block : procedure.blocks) {
            // The loads and stores whose words still hold the same values.
            List<Instr> valid = new ArrayList<>(block.index == 0 ? List.of() : atEnd.get(block.dominator.index));
            forgetBetween(block, valid);
            for (Instr instr : block.body) {
                Instr twin = instr.op == Op.LOAD && !instr.isVolatile ? find(valid, instr) : null;
                if (twin != null) {
                    instr.replaceWith(twin.op == Op.LOAD ? twin : twin.in(1));
                    changed = true;
                    continue;
                }
                forget(instr, valid);
                if (instr.op.isAccess() && !instr.isVolatile) {
                    valid.add(instr);
                    valid.subList(0, Math.max(0, valid.size() - MOST_REMEMBERED))
                            .clear();
                }
            }
            block.body.removeIf(Instr::isReplaced);
            dropOverwritten(procedure, block);
            atEnd.add(valid);
        }
        return changed;
    }

    private static @Nullable Instr find(List<Instr> accesses, Instr access) {
        Offset address = Offset.of(access.in(0));
        return accesses.stream()
                .filter(other -> Offset.of(other.in(0)).equals(address))
                .findFirst()
                .orElse(null);
    }

    private static void forget(Instr instr, List<Instr> valid) {
        if (Provenance.isBarrier(instr)) {
            valid.clear();
        } else if (instr.op == Op.STORE) {
            valid.removeIf(access -> Provenance.mayOverlap(access, instr));
        }
    }

    /** Forgets what any path from the dominator to {@code block} may change. */
    private static void forgetBetween(BasicBlock block, List<Instr> valid) {
        Set<BasicBlock> seen = new HashSet<>(Set.of(block.dominator));
        Deque<BasicBlock> work = new ArrayDeque<>(block.previous);
        while (!work.isEmpty() && !valid.isEmpty()) {
            BasicBlock between = work.pop();
            if (seen.size() > MOST_BLOCKS_BETWEEN) {
                valid.clear();
            } else if (seen.add(between)) {
                between.body.forEach(instr -> forget(instr, valid));
                work.addAll(between.previous);
            }
        }
    }

    /** Tells debuggers that memory lacks {@code store} until the last of {@code meanwhile} overwrites its word. */
    private static void noteDropped(Procedure procedure, Instr store, List<Instr> meanwhile) {
        boolean lasts = meanwhile.subList(0, meanwhile.size() - 1).stream()
                .noneMatch(other -> other.op == Op.STORE && Provenance.mayOverlap(store, other));
        VariableValues.withhold(procedure, store, lasts ? store.in(1) : procedure.unset(), meanwhile);
    }

    private static void dropOverwritten(Procedure procedure, BasicBlock block) {
        List<Instr> later = new ArrayList<>();
        for (int i = block.body.size() - 1; i >= 0; i--) {
            Instr instr = block.body.get(i);
            if (Provenance.isBarrier(instr) || instr.isVolatile) {
                later.clear();
            } else if (instr.op == Op.LOAD) {
                later.removeIf(store -> Provenance.mayOverlap(store, instr));
            } else if (instr.op == Op.STORE && find(later, instr) != null) {
                noteDropped(procedure, instr, block.body.subList(i + 1, block.body.indexOf(find(later, instr)) + 1));
                block.body.remove(i);
            } else if (instr.op == Op.STORE && later.size() < MOST_REMEMBERED) {
                later.add(instr);
            }
        }
    }
}
