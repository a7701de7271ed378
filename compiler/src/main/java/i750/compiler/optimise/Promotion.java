package i750.compiler.optimise;

import static java.util.Objects.requireNonNull;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.Storage;
import i750.compiler.ir.VariableWord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns each word of a local that is only ever reached by name into values, with phis where paths meet. */
final class Promotion {
    private final Procedure procedure;
    /** For each word, by its address: its value at the end of the blocks that store it, and at the start of any. */
    private final Map<Instr, Map<BasicBlock, Instr>> atEnd = new HashMap<>();

    private final Map<Instr, Map<BasicBlock, Instr>> atStart = new HashMap<>();

    private Promotion(Procedure procedure) {
        this.procedure = procedure;
    }

    /** Tells whether it found any. */
    static boolean run(Procedure procedure, Predicate<Storage> isAllowed) {
        procedure.tidy();
        Set<Storage> chosen = new HashSet<>();
        Set<Storage> refused = new HashSet<>();
        for (Instr instr : procedure.instrs()) {
            for (int i = 0; i < instr.inputCount(); i++) {
                Storage storage = instr.in(i).op == Op.ADDRESS ? instr.in(i).storage() : null;
                if (storage != null && storage.isLocal && isAllowed.test(storage)) {
                    (i == 0 && instr.op.isAccess() && !instr.isVolatile ? chosen : refused).add(storage);
                }
            }
        }
        chosen.removeAll(refused);
        if (!chosen.isEmpty()) {
            new Promotion(procedure).promote(chosen);
        }
        return !chosen.isEmpty();
    }

    private void promote(Set<Storage> chosen) {
        List<Instr> exposed = new ArrayList<>();
        Predicate<Instr> isChosen = instr -> instr.op.isAccess()
                && instr.in(0).op == Op.ADDRESS
                && chosen.contains(instr.in(0).storage());
        List<Instr> accesses = procedure.instrs().stream().filter(isChosen).toList();
        Map<BasicBlock, List<Instr>> bodies = new HashMap<>();
        procedure.blocks.forEach(block -> bodies.put(block, block.all()));
        procedure.blocks.forEach(block -> block.body.removeIf(isChosen));
        for (Instr access : accesses) {
            Map<BasicBlock, Instr> stored = atEnd.computeIfAbsent(access.in(0), key -> new HashMap<>());
            Instr last = stored.get(access.block());
            if (access.op == Op.STORE) {
                Instr value = access.in(1);
                value.offerVariable(word(access.in(0)));
                stored.put(access.block(), value);
            } else if (last != null) {
                access.replaceWith(last);
            } else {
                exposed.add(access);
            }
        }
        exposed.forEach(load -> load.replaceWith(atStart(load.in(0), load.block())));
        for (boolean changed = true; changed; ) {
            changed = false;
            for (BasicBlock block : procedure.blocks) {
                block.phis.forEach(Promotion::dropIfTrivial);
                changed |= block.phis.removeIf(Instr::isReplaced);
            }
        }
        VariableValues.note(
                procedure,
                bodies,
                instr -> instr.op == Op.STORE && isChosen.test(instr),
                (address, block) -> atStart.getOrDefault(address, Map.of()).get(block));
    }

    private static void dropIfTrivial(Instr phi) {
        Instr only = null;
        for (Instr input : phi.inputs()) {
            if (input != phi && only != null && input != only) {
                return;
            }
            only = input == phi ? only : input;
        }
        if (only != null) {
            phi.replaceWith(only);
        }
    }

    private static @Nullable VariableWord word(Instr address) {
        return requireNonNull(address.storage()).word(address.value);
    }

    private Instr atStart(Instr address, BasicBlock block) {
        Map<BasicBlock, Instr> known = atStart.computeIfAbsent(address, key -> new HashMap<>());
        Instr value = known.get(block);
        if (value != null) {
            return value;
        }
        if (block.previous.size() <= 1) {
            value = block.previous.isEmpty() ? procedure.unset() : atEnd(address, block.previous.get(0));
            known.put(block, value);
            return value;
        }
        Instr phi = block.addPhi(new Instr(Op.PHI, block.exit().point));
        phi.variable = word(address);
        known.put(block, phi);
        for (BasicBlock source : block.previous) {
            Instr arriving = atEnd(address, source);
            phi.inputs().add(arriving);
        }
        return phi;
    }

    private Instr atEnd(Instr address, BasicBlock block) {
        Instr stored = atEnd.getOrDefault(address, Map.of()).get(block);
        return stored != null ? stored : atStart(address, block);
    }
}
