package i750.compiler.optimise;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Helper;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Removes what nothing needs: whole instructions, and operations that change only bits that nothing looks at. */
final class DeadCode {
    private static final int ALL = 0xFFFF;

    private final Map<Instr, Integer> needed = new HashMap<>();
    private final Deque<Instr> work = new ArrayDeque<>();

    private Map<Instr, List<Instr>> users = Map.of();

    private DeadCode() {}

    /** Tells whether it changed anything that stays. */
    static boolean run(Procedure procedure) {
        DeadCode pass = new DeadCode();
        procedure.instrs().stream().filter(Instr::hasEffect).forEach(instr -> pass.need(instr, ALL));
        while (!pass.work.isEmpty()) {
            Instr instr = pass.work.pop();
            for (int i = 0; i < instr.inputCount(); i++) {
                pass.need(instr.in(i), neededOfInput(instr, i, pass.needed.getOrDefault(instr, ALL)));
            }
        }
        boolean changed = false;
        for (BasicBlock block : procedure.blocks) {
            block.phis.retainAll(pass.needed.keySet());
            block.body.retainAll(pass.needed.keySet());
            for (Instr instr : block.body) {
                Instr simpler = relaxed(procedure, instr, pass.needed.getOrDefault(instr, ALL));
                if (simpler != null) {
                    pass.markPartial(instr, procedure);
                    instr.replaceWith(simpler);
                    changed = true;
                }
            }
            block.body.removeIf(Instr::isReplaced);
        }
        return narrowHelpers(procedure) || changed;
    }

    private void need(Instr value, int bits) {
        Integer before = needed.get(value);
        if (before == null || (bits & ~before) != 0) {
            needed.put(value, before == null ? bits : bits | before);
            work.push(value);
        }
    }

    private static int neededOfInput(Instr instr, int index, int bits) {
        int andBelow = bits == 0 ? 0 : Integer.highestOneBit(bits) * 2 - 1;
        boolean isFixed = index == 0
                && instr.op.isPure()
                && instr.inputs().size() == 2
                && instr.in(1).isConstant();
        int constant = isFixed ? instr.in(1).value : 0;
        return ALL
                & switch (instr.op) {
                    case PHI, OR, XOR -> bits;
                    case AND -> isFixed ? bits & constant : bits;
                    case ADD, SUB -> andBelow;
                    case HELPER -> instr.helper == Helper.MULTIPLY ? andBelow : ALL;
                    case LEFT -> index == 1 ? 15 : isFixed ? bits >> (constant & 15) : andBelow;
                    case RIGHT -> index == 1 ? 15 : isFixed ? bits << (constant & 15) : ALL;
                    case RIGHT_SIGNED ->
                        index == 1
                                ? 15
                                : isFixed
                                        ? bits << (constant & 15) | (bits << (constant & 15) > ALL ? 0x8000 : 0)
                                        : ALL;
                    default -> ALL;
                };
    }

    /** What gives the same {@code bits} with less work. */
    private static @Nullable Instr relaxed(Procedure procedure, Instr instr, int bits) {
        if ((instr.isByConstant(Op.AND) && (bits & ~instr.in(1).value) == 0)
                || ((instr.isByConstant(Op.OR) || instr.isByConstant(Op.XOR)) && (bits & instr.in(1).value) == 0)) {
            return instr.in(0);
        }
        if (instr.isByConstant(Op.LEFT) && bits >> (instr.in(1).value & 15) == 0) {
            return procedure.constant(0);
        }
        boolean extendsSign = instr.isByConstant(Op.RIGHT_SIGNED)
                && instr.in(0).op == Op.LEFT
                && instr.in(0).in(1) == instr.in(1);
        return extendsSign && bits << (instr.in(1).value & 15) <= ALL
                ? instr.in(0).in(0)
                : null;
    }

    /** The bits that change in {@code changed} reach its users, as far as those of which every bit is needed. */
    private void markPartial(Instr changed, Procedure procedure) {
        users = users.isEmpty() ? procedure.users() : users;
        changed.isPartial = true;
        Set<Instr> seen = new HashSet<>();
        for (work.push(changed); !work.isEmpty(); ) {
            for (Instr user : users.getOrDefault(work.pop(), List.of())) {
                if (needed.getOrDefault(user, ALL) != ALL && seen.add(user)) {
                    user.isPartial = true;
                    work.push(user);
                }
            }
        }
    }

    /** A long product of which only the low word is wanted is the product of the low words. */
    private static boolean narrowHelpers(Procedure procedure) {
        List<Instr> products = procedure.instrs().stream()
                .filter(instr -> instr.helper == Helper.MULTIPLY_LONG || instr.helper == Helper.MULTIPLY_WIDE)
                .toList();
        boolean changed = false;
        for (Instr low : products) {
            if (low.value == 0
                    && products.stream()
                            .noneMatch(high -> high.value == 1 && high.inputs().equals(low.inputs()))) {
                List<Instr> words = List.of(low.in(0), low.in(low.inputs().size() / 2));
                low.inputs().clear();
                low.inputs().addAll(words);
                low.helper = Helper.MULTIPLY;
                changed = true;
            }
        }
        return changed;
    }
}
