package i750.compiler.optimise;

import i750.compiler.ir.Helper;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Offset;
import i750.compiler.ir.Op;
import org.jspecify.annotations.Nullable;

/** Simpler forms of comparisons. A constant ends up second. Null means that there is none. */
final class CompareRules {
    private CompareRules() {}

    static @Nullable Instr apply(Folder f, Instr instr) {
        if (instr.inputs().size() == 4) {
            return wide(f, instr.op, instr.in(0), instr.in(1), instr.in(2), instr.in(3));
        }
        Instr x = instr.in(0);
        Instr y = instr.in(1);
        if (x == y) {
            return f.constant(instr.op == Op.EQUAL ? 1 : 0);
        }
        if (instr.op == Op.EQUAL) {
            return equal(f, x, y);
        }
        if (x.op == Op.ADDRESS
                && x.target == y.target
                && y.op == Op.ADDRESS
                && x.signed() >= -1
                && y.signed() >= -1
                && Math.max(x.signed(), y.signed()) < 1024) {
            return f.constant(x.signed() < y.signed() ? 1 : 0);
        }
        if (x.isConstant()) {
            // The greatest constant is less than nothing, which the ranges have shown.
            return f.not(f.make(instr.op, y, x.value + 1));
        }
        if (instr.op == Op.BELOW && y.is(0x8000)) {
            return f.not(f.make(Op.LESS, x, 0));
        }
        return y.is(1) && (instr.op == Op.BELOW || f.range(x).isNatural()) ? f.make(Op.EQUAL, x, 0) : null;
    }

    private static @Nullable Instr equal(Folder f, Instr x, Instr y) {
        Offset one = Offset.of(x);
        Offset other = Offset.of(y);
        if (one.hasBaseOf(other)) {
            return f.constant(one.words() == other.words() ? 1 : 0);
        }
        if (!y.isConstant()) {
            return null;
        }
        if (f.range(x).isWithin(0, 1)) {
            return y.is(1) ? x : f.not(x);
        }
        if (y.is(0) && (x.op == Op.SUB || x.op == Op.XOR)) {
            return f.make(Op.EQUAL, x.in(0), x.in(1));
        }
        Instr lowBits = y.is(0) ? bitsOfRemainder(f, x) : null;
        if (lowBits != null) {
            return f.make(Op.EQUAL, lowBits, y);
        }
        if (f.range(x).bits() == 0x8000) {
            Instr isSet = f.make(Op.LESS, x.op == Op.AND && x.in(1).is(0x8000) ? x.in(0) : x, 0);
            return y.is(0) ? f.not(isSet) : isSet;
        }
        return Integer.bitCount(y.value) == 1 && f.range(x).bits() == y.value ? f.not(f.make(Op.EQUAL, x, 0)) : null;
    }

    /** A signed remainder by a power of two is zero when the dividend's low bits are, whatever its sign. */
    private static @Nullable Instr bitsOfRemainder(Folder f, Instr x) {
        Instr word = x.op == Op.OR ? x.in(0) : x;
        boolean isRemainder = x.op == Op.OR
                ? x.inputs().stream()
                                .allMatch(half -> half.helper == Helper.DIVIDE_SIGNED_LONG
                                        && half.value >= 2
                                        && half.inputs().equals(word.inputs()))
                        && x.in(0).value != x.in(1).value
                        && word.in(3).is(0)
                : x.helper == Helper.DIVIDE_SIGNED && x.value == 1;
        Instr divisor = isRemainder ? word.in(word.inputs().size() / 2) : x;
        return isRemainder && divisor.isConstant() && Integer.bitCount(divisor.value) == 1
                ? f.make(Op.AND, word.in(0), divisor.value - 1)
                : null;
    }

    private static @Nullable Instr wide(Folder f, Op op, Instr low, Instr high, Instr otherLow, Instr otherHigh) {
        Op narrow = op == Op.LESS_LONG ? Op.LESS : Op.BELOW;
        if (high == otherHigh) {
            return f.make(Op.BELOW, low, otherLow);
        }
        if (otherLow.is(0) || low == otherLow || low.is(-1)) {
            return f.make(narrow, high, otherHigh);
        }
        if (f.isSignOf(low, high) && f.isSignOf(otherLow, otherHigh)) {
            return f.make(narrow, low, otherLow);
        }
        if (low.isConstant() && high.isConstant()) {
            return f.not(f.make(op, otherLow, otherHigh, f.constant(low.value + 1), high));
        }
        return op == Op.LESS_LONG
                        && f.range(high).isNatural()
                        && f.range(otherHigh).isNatural()
                ? f.make(Op.BELOW_LONG, low, high, otherLow, otherHigh)
                : null;
    }
}
