package i750.compiler.optimise;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.Storage;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Folds and shares pure operations, and decides the branches that can be. */
final class Simplification {
    private final Procedure procedure;
    private final Folder f;
    private boolean changed;

    private Simplification(Procedure procedure, boolean isLate) {
        this.procedure = procedure;
        f = new Folder(procedure, isLate);
    }

    /** Tells whether anything changed. */
    static boolean run(Procedure procedure, boolean isLate) {
        procedure.tidy();
        Simplification pass = new Simplification(procedure, isLate);
        procedure.blocks.forEach(pass::simplify);
        procedure.blocks.forEach(pass::decide);
        procedure.tidy();
        return pass.changed;
    }

    private void replace(Instr instr, Instr by) {
        changed |= instr != by;
        instr.replaceWith(by);
    }

    private void simplify(BasicBlock block) {
        Map<List<Instr>, Instr> seen = new HashMap<>();
        for (Instr phi : block.phis) {
            Instr only = soleValue(phi);
            replace(
                    phi,
                    f.at(block, phi.point)
                            .known(only != phi ? only : seen.computeIfAbsent(List.copyOf(phi.inputs()), key -> phi)));
        }
        List<Instr> body = List.copyOf(block.body);
        block.body.clear();
        for (Instr instr : body) {
            f.at(block, instr.point);
            Instr content = instr.op == Op.LOAD ? content(instr) : null;
            if (instr.op.isPure() || content != null) {
                replace(instr, content != null ? content : f.settle(instr));
            } else {
                block.add(instr);
            }
        }
        Instr exit = block.exit();
        if (exit.op == Op.BRANCH || exit.op == Op.SWITCH) {
            f.at(block, exit.point);
            Instr test = exit.in(0);
            boolean isTruth = exit.op == Op.SWITCH || test.op.compares();
            exit.inputs().set(0, f.known(isTruth ? test : f.not(f.make(Op.EQUAL, test, 0))));
        }
    }

    /** The one value that a phi can have, or else the phi. What is unset may as well be any other. */
    private Instr soleValue(Instr phi) {
        List<Instr> values = phi.inputs().stream()
                .filter(input -> input != phi && input.op != Op.UNSET)
                .distinct()
                .toList();
        if (values.size() != 1) {
            return values.isEmpty() ? procedure.unset() : phi;
        }
        Instr value = values.get(0);
        return value.isFloating()
                        || (value.block() != phi.block() && value.block().dominates(phi.block()))
                ? value
                : phi;
    }

    private @Nullable Instr content(Instr load) {
        Instr address = load.in(0);
        Storage storage = address.op == Op.ADDRESS ? address.storage() : null;
        if (storage == null || !storage.isConstant || load.isVolatile || address.value >= storage.contents.size()) {
            return null;
        }
        Storage.Initial word = storage.contents.get(address.value);
        return word.base() == null ? procedure.constant(word.value()) : procedure.address(word.base(), word.value());
    }

    /** Leaves each branch testing a comparison, or a bit, or nothing. */
    private void decide(BasicBlock block) {
        Instr exit = block.exit();
        if (exit.op != Op.BRANCH && exit.op != Op.SWITCH) {
            return;
        }
        Instr test = exit.in(0);
        if (test.isConstant()) {
            int way = exit.op == Op.BRANCH
                    ? (test.is(0) ? 1 : 0)
                    : exit.table.get(Math.min(test.value, exit.table.size() - 1));
            block.jumpOnlyTo(block.next.get(way));
            changed = true;
        } else if (exit.op == Op.BRANCH
                && test.op == Op.XOR
                && test.in(1).is(1)
                && f.at(block, exit.point).range(test.in(0)).isWithin(0, 1)) {
            exit.inputs().set(0, test.in(0));
            Collections.reverse(block.next);
            changed = true;
        }
    }
}
