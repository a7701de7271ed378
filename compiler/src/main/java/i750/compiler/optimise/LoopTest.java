package i750.compiler.optimise;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Helper;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Interval;
import i750.compiler.ir.NaturalLoop;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A branch that every pass of a loop comes to, and that compares a progression with a fixed limit.
 *
 * @param isFirst the progression is the comparison's first input
 * @param staysIfTrue the loop goes on while the comparison holds
 */
record LoopTest(
        NaturalLoop loop,
        BasicBlock block,
        Progression moving,
        Progression limit,
        boolean isFirst,
        boolean staysIfTrue) {
    /** The last such branch of {@code loop}, or null. */
    static @Nullable LoopTest of(NaturalLoop loop, Procedure procedure) {
        LoopTest found = null;
        for (BasicBlock block : loop.leaving()) {
            if (block.exit().op != Op.BRANCH || !block.dominates(loop.latch()) || !loop.holdsDirectly(block)) {
                continue;
            }
            Instr test = block.exit().in(0);
            Progression x = test.op.compares() && test.inputs().size() == 2
                    ? Progression.of(test.in(0), loop, procedure)
                    : null;
            Progression y = x == null ? null : Progression.of(test.in(1), loop, procedure);
            if (x != null && y != null && (x.stride() == 0) != (y.stride() == 0)) {
                boolean isFirst = x.stride() != 0;
                found = new LoopTest(
                        loop,
                        block,
                        isFirst ? x : y,
                        isFirst ? y : x,
                        isFirst,
                        loop.blocks.contains(block.next.get(0)));
            }
        }
        return found;
    }

    BasicBlock inside() {
        return block.next.get(staysIfTrue ? 0 : 1);
    }

    BasicBlock outside() {
        return block.next.get(staysIfTrue ? 1 : 0);
    }

    /** How often the branch stays in the loop before it leaves, worked out in the preheader. Null if that is not sure. */
    @Nullable
    Instr count(Folder folder) {
        Folder f = folder.at(loop.preheader(), block.exit().point);
        Op op = block.exit().in(0).op;
        int step = Math.abs(moving.stride());
        boolean rises = moving.stride() > 0;
        Progression gap =
                new Progression(Map.of(), 0, 0).plus(limit, rises ? 1 : -1).plus(moving, rises ? -1 : 1);
        if (op == Op.EQUAL) {
            boolean isExact = step == 1 || (gap.terms().isEmpty() && (gap.constant() & 0xFFFF) % step == 0);
            return isExact && !staysIfTrue ? f.helper(Helper.DIVIDE, 0, gap.start(f, 0), f.constant(step)) : null;
        }
        if ((isFirst == staysIfTrue) != rises) {
            return null;
        }
        // The loop goes on while the value is short of the limit or, if it stays on false, also at it.
        Instr end = limit.start(f, 0);
        int beyond = step - (staysIfTrue ? 1 : 0);
        Interval range = f.range(end);
        int room = op == Op.LESS
                ? (rises ? Short.MAX_VALUE - range.high() : range.low() - Short.MIN_VALUE)
                : rises ? 0xFFFF - range.unsignedHigh() : range.unsignedLow();
        if (room < beyond || (Integer.bitCount(step) > 1 && !gap.terms().isEmpty())) {
            return null;
        }
        Instr first = moving.start(f, 0);
        Instr before = moving.start(f, -moving.stride());
        boolean startsShort = isKnown(f.make(op, isFirst ? before : end, isFirst ? end : before), staysIfTrue)
                || isKnown(f.make(op, rises ? end : first, rises ? first : end), false);
        return startsShort ? f.helper(Helper.DIVIDE, 0, gap.start(f, beyond), f.constant(step)) : null;
    }

    private static boolean isKnown(Instr truth, boolean wanted) {
        return truth.is(wanted ? 1 : 0);
    }
}
