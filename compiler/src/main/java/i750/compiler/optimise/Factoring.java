package i750.compiler.optimise;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import java.util.List;

/** Does once, before a branch or after two ways meet, what both ways do. */
final class Factoring {
    private Factoring() {}

    static void run(Procedure procedure) {
        for (BasicBlock block : procedure.blocks) {
            if (block.exit().op == Op.BRANCH
                    && block.next.stream().allMatch(arm -> arm.previous.size() == 1 && arm.phis.isEmpty())) {
                raise(block, block.next.get(0), block.next.get(1));
            }
            boolean isJoin = block.previous.size() > 1
                    && block.previous.stream().allMatch(arm -> arm.next.size() == 1 && arm.index < block.index);
            while (isJoin && procedure.isSmall && lower(procedure, block)) {
                block.phis.removeIf(Instr::isReplaced);
            }
        }
    }

    private static boolean isAlike(Instr one, Instr other) {
        return one.op == other.op
                && one.value == other.value
                && one.helper == other.helper
                && one.target == other.target
                && one.text.equals(other.text)
                && one.isVolatile == other.isVolatile
                && one.apart.equals(other.apart)
                && one.inputs().size() == other.inputs().size();
    }

    private static void raise(BasicBlock block, BasicBlock first, BasicBlock second) {
        for (Instr instr : List.copyOf(first.body)) {
            if (instr.op.isPure()
                    && !instr.op.compares()
                    && instr.inputs().stream().allMatch(input -> input.isFloating() || input.block() != first)) {
                second.body.stream()
                        .filter(twin -> isAlike(instr, twin) && twin.inputs().equals(instr.inputs()))
                        .findFirst()
                        .ifPresent(twin -> {
                            first.body.remove(instr);
                            second.body.remove(twin);
                            instr.point = block.exit().point;
                            twin.replaceWith(block.add(instr));
                        });
            }
        }
    }

    /** Moves a store, a write or a call with no result that ends every way in. Tells whether there was one. */
    private static boolean lower(Procedure procedure, BasicBlock join) {
        if (join.previous.stream().anyMatch(arm -> arm.body.isEmpty())) {
            return false;
        }
        List<Instr> lasts = join.previous.stream()
                .map(arm -> arm.body.get(arm.body.size() - 1))
                .toList();
        Instr first = lasts.get(0);
        boolean isMovable =
                first.op == Op.CALL || first.op == Op.CLAUSE || first.op == Op.WRITE || first.op == Op.STORE;
        if (!isMovable
                || !lasts.stream()
                        .allMatch(last -> isAlike(first, last) && (last.op != Op.STORE || last.in(0) == first.in(0)))) {
            return false;
        }
        lasts.forEach(last -> last.block().body.remove(last));
        for (int i = 0; i < first.inputCount(); i++) {
            int index = i;
            List<Instr> values = lasts.stream().map(last -> last.in(index)).toList();
            if (values.stream().distinct().count() > 1) {
                first.inputs().set(i, join.addPhi(new Instr(Op.PHI, first.point, values.toArray(Instr[]::new))));
            }
        }
        VariableValues.edit(List.of(first), held -> {
            lasts.forEach(last -> last.point.values().forEach(held::putIfAbsent));
            held.replaceAll((word, value) ->
                    lasts.stream().allMatch(last -> last.point.values().get(word) == value)
                            ? value
                            : procedure.unset());
        });
        join.add(0, first);
        return true;
    }
}
