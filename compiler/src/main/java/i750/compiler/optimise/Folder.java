package i750.compiler.optimise;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Helper;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Interval;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.Ranges;
import i750.compiler.ir.SourcePoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/** Appends pure operations to a block, each in its simplest form and only if no equal one is at hand. */
final class Folder {
    final Procedure procedure;
    /** Pointers have become plain numbers, and products and quotients by constants are to be written out. */
    final boolean isLate;

    private final Ranges ranges;
    private final Map<List<Object>, List<Instr>> made = new HashMap<>();
    private BasicBlock block;
    private SourcePoint point;

    Folder(Procedure procedure, boolean isLate) {
        this.procedure = procedure;
        this.isLate = isLate;
        ranges = new Ranges(procedure);
        block = procedure.entry();
        point = procedure.point;
    }

    /** A folder that adds to the ends of blocks that are otherwise finished. */
    static Folder appending(Procedure procedure) {
        Folder folder = new Folder(procedure, false);
        procedure.instrs().stream()
                .filter(instr -> instr.op.isPure())
                .forEach(instr -> folder.twins(instr).add(instr));
        return folder;
    }

    Folder at(BasicBlock target, SourcePoint place) {
        block = target;
        point = place;
        return this;
    }

    Interval range(Instr value) {
        return ranges.of(value, block);
    }

    Instr constant(int value) {
        return procedure.constant(value);
    }

    Instr make(Op op, Instr... inputs) {
        return settle(new Instr(op, point, inputs));
    }

    Instr make(Op op, Instr input, int constant) {
        return make(op, input, constant(constant));
    }

    Instr not(Instr truth) {
        return make(Op.XOR, truth, 1);
    }

    Instr negated(Instr value) {
        return make(Op.SUB, constant(0), value);
    }

    Instr helper(Helper helper, int result, Instr... inputs) {
        Instr instr = new Instr(Op.HELPER, point, inputs).withValue(result);
        instr.helper = helper;
        return settle(instr);
    }

    /** {@code value}, or the constant that it has to be here. */
    Instr known(Instr value) {
        Interval range = value.isFloating() ? Interval.ANY : range(value);
        return range.isConstant() ? constant(range.low()) : value;
    }

    /** What gives the value of a pure instruction: something simpler, an earlier twin, or itself, appended. */
    Instr settle(Instr instr) {
        instr.moveTo(block);
        instr.inputs().replaceAll(this::known);
        if (instr.op.commutes() && rank(instr.in(0)) > rank(instr.in(1))) {
            Collections.swap(instr.inputs(), 0, 1);
        }
        Interval range = ranges.anew(instr);
        Instr simpler = range.isConstant()
                ? constant(range.low())
                : instr.op == Op.HELPER
                        ? new HelperRules(this, instr).apply()
                        : instr.op.compares() ? CompareRules.apply(this, instr) : WordRules.apply(this, instr);
        if (simpler != null) {
            return simpler;
        }
        List<Instr> twins = twins(instr);
        for (Instr twin : twins) {
            if (twin.block().dominates(block)) {
                return known(twin);
            }
        }
        twins.add(instr);
        return block.add(instr);
    }

    private static int rank(Instr value) {
        return value.isConstant() ? 2 : value.isFloating() ? 1 : 0;
    }

    private List<Instr> twins(Instr instr) {
        Object inputs = instr.op.commutes() ? new HashSet<>(instr.inputs()) : List.copyOf(instr.inputs());
        return made.computeIfAbsent(
                List.of(instr.helper == null ? instr.op : instr.helper, instr.value, inputs), key -> new ArrayList<>());
    }

    /** Whether {@code high} is the sign of {@code low}, so that the two are one word, extended. */
    boolean isSignOf(Instr low, Instr high) {
        Instr source = high.op == Op.RIGHT_SIGNED && high.in(1).is(15) ? high.in(0) : null;
        return source == low
                || (source != null && low.op == Op.RIGHT_SIGNED && low.in(0) == source)
                || (high.is(0) && range(low).isNatural())
                || (high.is(-1) && range(low).high() < 0);
    }
}
