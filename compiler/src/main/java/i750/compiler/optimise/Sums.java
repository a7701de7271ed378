package i750.compiler.optimise;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Rewrites a sum of multiples, such as a filter's taps, as one chain that shares its shifts: {@code a + 4*b + 6*c}
 * becomes {@code a + 2*(c + 2*(b + c))}. A small constant goes in as the carries of the additions.
 */
final class Sums {
    private final Map<Instr, List<Instr>> users;
    private final Instr root;
    private final Map<Instr, Integer> factors = new LinkedHashMap<>();
    private final List<Instr> made = new ArrayList<>();
    private int constant;
    private int operations;
    private boolean hasShift;

    private Sums(Instr root, Map<Instr, List<Instr>> users) {
        this.root = root;
        this.users = users;
    }

    static void run(Procedure procedure) {
        Map<Instr, List<Instr>> users = procedure.users();
        for (Instr instr : procedure.instrs()) {
            List<Instr> own = users.getOrDefault(instr, List.of());
            boolean isInner =
                    own.size() == 1 && isLinear(own.get(0), users) && own.get(0).block() == instr.block();
            if (isLinear(instr, users)
                    && !isInner
                    && own.stream().noneMatch(user -> user.op.isAccess() && user.in(0) == instr)) {
                new Sums(instr, users).rewrite(procedure);
            }
        }
    }

    /** The low word of a long sum has to stay as it is, to give the high word its carry. */
    private static boolean isLinear(Instr instr, Map<Instr, List<Instr>> users) {
        return (instr.op == Op.ADD || instr.op == Op.SUB || instr.isByConstant(Op.LEFT))
                && instr.inputs().stream()
                        .noneMatch(input -> input.op == Op.ADDRESS
                                || (!input.isFloating()
                                        && users.getOrDefault(input, List.of()).stream()
                                                .anyMatch(user -> user.op == Op.ADD_HIGH || user.op == Op.SUB_HIGH)));
    }

    private void collect(Instr value, int factor) {
        if (value.isConstant()) {
            constant += value.value * factor;
        } else if (value != root
                && !(isLinear(value, users)
                        && value.block() == root.block()
                        && users.getOrDefault(value, List.of()).size() == 1)) {
            factors.merge(value, factor, Integer::sum);
        } else {
            operations++;
            hasShift |= value.op == Op.LEFT;
            collect(value.in(0), value.op == Op.LEFT ? factor << (value.in(1).value & 15) : factor);
            if (value.op != Op.LEFT) {
                collect(value.in(1), value.op == Op.ADD ? factor : -factor);
            }
        }
    }

    /** The factor's digits, lowest first, each 1, 0 or -1. A run of three ones or more is a difference. */
    private static int[] digits(int factor) {
        int[] digits = new int[16];
        int rest = Math.abs((short) factor);
        for (int bit = 0; bit < digits.length; bit++) {
            int digit = (rest & 1) == 0 ? 0 : (rest & 7) == 7 ? -1 : 1;
            digits[bit] = (short) factor < 0 ? -digit : digit;
            rest = (rest - digit) >> 1;
        }
        return digits;
    }

    private Instr emit(Op op, Instr... inputs) {
        made.add(new Instr(op, root.point, inputs));
        return made.get(made.size() - 1);
    }

    private void rewrite(Procedure procedure) {
        collect(root, 1);
        Map<Instr, Integer> worths = new LinkedHashMap<>();
        Instr sum = null;
        int level = 0;
        for (int bit = 15; bit >= 0; bit--) {
            for (int sign : new int[] {1, -1}) {
                for (Map.Entry<Instr, Integer> term : factors.entrySet()) {
                    if (digits(term.getValue())[bit] != sign) {
                        continue;
                    }
                    if (sum == null) {
                        sum = sign > 0 ? term.getKey() : emit(Op.SUB, procedure.constant(0), term.getKey());
                    } else {
                        sum = emit(
                                sign > 0 ? Op.ADD : Op.SUB,
                                shifted(procedure, sum, level - bit, bit, worths),
                                term.getKey());
                        worths.put(sum, sign > 0 ? 1 << bit : 0);
                    }
                    level = bit;
                }
            }
        }
        if (sum == null) {
            return;
        }
        sum = shifted(procedure, sum, level, 0, worths);
        sum = takeAsCarries(worths) ? sum : emit(Op.ADD, sum, procedure.constant(constant));
        if (made.size() < operations || (made.size() == operations && hasShift && operations > 2)) {
            BasicBlock block = root.block();
            made.forEach(instr -> block.add(block.body.indexOf(root), instr));
            root.replaceWith(sum);
        }
    }

    private Instr shifted(Procedure procedure, Instr sum, int count, int bit, Map<Instr, Integer> worths) {
        Instr result = count == 0 ? sum : emit(Op.LEFT, sum, procedure.constant(count));
        if (count == 1) {
            worths.put(result, 1 << bit);
        }
        return result;
    }

    /** Tells whether carries into these additions, each of which adds its worth, make up the constant. */
    private boolean takeAsCarries(Map<Instr, Integer> worths) {
        int left = constant & 0xFFFF;
        List<Instr> chosen = new ArrayList<>();
        for (Map.Entry<Instr, Integer> addition : worths.entrySet()) {
            if (addition.getValue() > 0 && addition.getValue() <= left) {
                left -= addition.getValue();
                chosen.add(addition.getKey());
            }
        }
        for (Instr addition : left == 0 ? chosen : List.<Instr>of()) {
            addition.inputs().set(1, addition.in(addition.op == Op.LEFT ? 0 : 1));
            addition.op = Op.ADD_AND_ONE;
        }
        return left == 0;
    }
}
