package i750.compiler.optimise;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import java.util.List;
import java.util.Map;

/** Writes out as arithmetic each comparison whose 1 or 0 is wanted as a number. A branch keeps its comparison. */
final class Truths {
    private Truths() {}

    static void run(Procedure procedure) {
        procedure.tidy();
        Map<Instr, List<Instr>> users = procedure.users();
        Folder f = new Folder(procedure, true);
        for (BasicBlock block : procedure.blocks) {
            List<Instr> body = List.copyOf(block.body);
            block.body.clear();
            for (Instr instr : body) {
                block.add(instr);
                boolean isNegated = instr.op == Op.XOR
                        && instr.in(1).is(1)
                        && instr.in(0).op.compares();
                if (!isNegated && !instr.op.compares()) {
                    continue;
                }
                for (Instr user : users.getOrDefault(instr, List.of())) {
                    if (isNegated
                            || (user.op != Op.BRANCH
                                    && !(user.op == Op.XOR && user.in(1).is(1)))) {
                        Instr comparison = isNegated ? instr.in(0) : instr;
                        Instr number = number(f.at(block, instr.point), comparison.op, comparison.inputs(), isNegated);
                        user.inputs().replaceAll(input -> input == instr ? number : input);
                    }
                }
            }
        }
    }

    private static Instr number(Folder f, Op op, List<Instr> in, boolean isNegated) {
        Instr x = in.get(0);
        Instr y = in.get(1);
        if (op == Op.EQUAL) {
            return below(f, f.constant(0), f.make(Op.XOR, x, y), !isNegated);
        }
        if (op == Op.BELOW) {
            return below(f, x, y, isNegated);
        }
        Instr truth;
        if (op != Op.LESS) {
            List<Instr> highs = List.of(y, in.get(3));
            Instr tied = f.make(Op.AND, number(f, Op.EQUAL, highs, false), below(f, x, in.get(2), false));
            truth = f.make(Op.OR, number(f, op == Op.LESS_LONG ? Op.LESS : Op.BELOW, highs, false), tied);
        } else if (f.range(x).subtractsSafely(f.range(y))) {
            truth = f.make(Op.RIGHT, f.make(Op.SUB, x, y), 15);
        } else if (f.range(y).isNatural()) {
            truth = f.make(Op.RIGHT, f.make(Op.OR, f.make(Op.SUB, x, y), x), 15);
        } else {
            return below(f, f.make(Op.XOR, x, 0x8000), f.make(Op.XOR, y, 0x8000), isNegated);
        }
        return isNegated ? f.not(truth) : truth;
    }

    /** The borrow of x - y is the answer. */
    private static Instr below(Folder f, Instr x, Instr y, boolean isNegated) {
        if (x.isConstant() && !isNegated) {
            return f.make(Op.ADD_HIGH, y, f.constant(0), f.constant(~x.value), f.constant(0));
        }
        Instr less = f.make(Op.SUB_HIGH, x, f.constant(isNegated ? 1 : 0), y, f.constant(0));
        return isNegated ? less : f.negated(less);
    }
}
