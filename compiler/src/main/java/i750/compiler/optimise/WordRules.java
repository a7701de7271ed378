package i750.compiler.optimise;

import static java.util.Objects.requireNonNull;

import i750.compiler.ir.Instr;
import i750.compiler.ir.Interval;
import i750.compiler.ir.Offset;
import i750.compiler.ir.Op;
import org.jspecify.annotations.Nullable;

/** Simpler forms of sums, logic and shifts. A commutative operation has any constant second. Null means that there is none. */
final class WordRules {
    private WordRules() {}

    static @Nullable Instr apply(Folder f, Instr instr) {
        Instr x = instr.in(0);
        Instr y = instr.in(Math.min(1, instr.inputs().size() - 1));
        return switch (instr.op) {
            case INDEX -> f.isLate ? f.make(Op.ADD, x, y) : index(f, x, y);
            case ADD -> add(f, x, y);
            case SUB -> subtract(f, x, y);
            case AND -> and(f, x, y);
            case OR -> or(f, x, y);
            case XOR -> xor(f, x, y);
            case LEFT, RIGHT, RIGHT_SIGNED -> shift(f, instr.op, x, y);
            case SWAP -> x.op == Op.SWAP ? x.in(0) : null;
            case ADD_HIGH -> addHigh(f, x, y, instr.in(2), instr.in(3));
            case SUB_HIGH -> subtractHigh(f, x, y, instr.in(2), instr.in(3));
            default -> null;
        };
    }

    private static Instr moved(Folder f, Instr address, int words) {
        return f.procedure.address(requireNonNull(address.target), address.value + words);
    }

    /** Constants go into the address or else come last, so that neighbouring words are seen to be neighbours. */
    private static @Nullable Instr index(Folder f, Instr pointer, Instr words) {
        if (words.isConstant()) {
            if (words.is(0) || pointer.op == Op.ADDRESS) {
                return words.is(0) ? pointer : moved(f, pointer, words.value);
            }
            if (pointer.op == Op.INDEX && (pointer.in(1).isConstant() || pointer.in(0).op == Op.ADDRESS)) {
                return pointer.in(1).isConstant()
                        ? f.make(Op.INDEX, pointer.in(0), pointer.in(1).value + words.value)
                        : f.make(Op.INDEX, moved(f, pointer.in(0), words.value), pointer.in(1));
            }
        } else if (words.isByConstant(Op.ADD)) {
            return f.make(Op.INDEX, f.make(Op.INDEX, pointer, words.in(0)), words.in(1));
        }
        return null;
    }

    private static boolean isNegation(Instr value) {
        return value.op == Op.SUB && value.in(0).is(0);
    }

    private static @Nullable Instr add(Folder f, Instr x, Instr y) {
        if (y.isConstant()) {
            if (y.is(0) || x.op == Op.ADDRESS) {
                return y.is(0) ? x : moved(f, x, y.value);
            }
            if (x.op == Op.ADD && (x.in(1).isConstant() || x.in(1).op == Op.ADDRESS)) {
                return f.make(Op.ADD, x.in(0), f.make(Op.ADD, x.in(1), y));
            }
            if (x.op == Op.SUB && x.in(0).isConstant()) {
                return f.make(Op.SUB, f.constant(x.in(0).value + y.value), x.in(1));
            }
            return y.is(1) && x.op == Op.XOR && x.in(1).is(-1) ? f.negated(x.in(0)) : null;
        }
        if (x == y) {
            return f.make(Op.LEFT, x, 1);
        }
        if (isNegation(x) || isNegation(y)) {
            return isNegation(y) ? f.make(Op.SUB, x, y.in(1)) : f.make(Op.SUB, y, x.in(1));
        }
        return x.op == Op.SUB && x.in(1) == y ? x.in(0) : y.op == Op.SUB && y.in(1) == x ? y.in(0) : null;
    }

    private static @Nullable Instr subtract(Folder f, Instr x, Instr y) {
        if (y.isConstant()) {
            return f.make(Op.ADD, x, -y.value);
        }
        Offset from = Offset.of(x);
        Offset less = Offset.of(y);
        if (from.hasBaseOf(less)) {
            return f.constant(from.words() - less.words());
        }
        if ((x.op == Op.ADD || x.op == Op.INDEX) && x.inputs().contains(y)) {
            return x.in(x.in(0) == y ? 1 : 0);
        }
        if (y.op == Op.SUB && (y.in(0) == x || y.in(0).is(0) || x.is(0))) {
            return y.in(0) == x ? y.in(1) : x.is(0) ? f.make(Op.SUB, y.in(1), y.in(0)) : f.make(Op.ADD, x, y.in(1));
        }
        return x.isConstant() && y.isByConstant(Op.ADD)
                ? f.make(Op.SUB, f.constant(x.value - y.in(1).value), y.in(0))
                : null;
    }

    private static @Nullable Instr and(Folder f, Instr x, Instr y) {
        if (x == y || (y.isConstant() && (f.range(x).bits() & ~y.value) == 0)) {
            return x;
        }
        return y.isConstant() && x.isByConstant(Op.AND) ? f.make(Op.AND, x.in(0), x.in(1).value & y.value) : null;
    }

    private static @Nullable Instr or(Folder f, Instr x, Instr y) {
        if (x == y || y.is(0) || y.is(-1)) {
            return y.is(-1) ? y : x;
        }
        boolean isSwap = x.isByConstant(x.op == Op.LEFT ? Op.LEFT : Op.RIGHT)
                && y.isByConstant(x.op == Op.LEFT ? Op.RIGHT : Op.LEFT)
                && x.in(0) == y.in(0)
                && x.in(1).is(8)
                && y.in(1).is(8);
        if (isSwap) {
            return f.make(Op.SWAP, x.in(0));
        }
        return y.isConstant() && x.isByConstant(Op.OR) ? f.make(Op.OR, x.in(0), x.in(1).value | y.value) : null;
    }

    private static @Nullable Instr xor(Folder f, Instr x, Instr y) {
        if (x == y || y.is(0)) {
            return x == y ? f.constant(0) : x;
        }
        return y.isConstant() && x.isByConstant(Op.XOR) ? f.make(Op.XOR, x.in(0), x.in(1).value ^ y.value) : null;
    }

    private static @Nullable Instr shift(Folder f, Op op, Instr x, Instr y) {
        if (op == Op.RIGHT_SIGNED && f.range(x).isWithin(-1, 0)) {
            return x;
        }
        if (op == Op.RIGHT_SIGNED && f.range(x).isNatural()) {
            return f.make(Op.RIGHT, x, y);
        }
        if (!y.isConstant()) {
            return y.isByConstant(Op.AND) && (y.in(1).value & 15) == 15 ? f.make(op, x, y.in(0)) : null;
        }
        int count = y.value & 15;
        if (count == 0 || count != y.value) {
            return count == 0 ? x : f.make(op, x, count);
        }
        if (x.isByConstant(op)) {
            int total = count + (x.in(1).value & 15);
            return total < 16 || op == Op.RIGHT_SIGNED ? f.make(op, x.in(0), Math.min(total, 15)) : f.constant(0);
        }
        if (op == Op.LEFT && x.isByConstant(Op.ADD)) {
            return f.isLate ? null : f.make(Op.ADD, f.make(op, x.in(0), count), x.in(1).value << count);
        }
        if (op != Op.LEFT && x.op == Op.LEFT && x.in(1) == y) {
            int most = 0x7FFF >> count;
            return op == Op.RIGHT
                    ? f.make(Op.AND, x.in(0), 0xFFFF >> count)
                    : f.range(x.in(0)).isWithin(~most, most) ? x.in(0) : null;
        }
        return null;
    }

    private static @Nullable Instr addHigh(Folder f, Instr low, Instr high, Instr otherLow, Instr otherHigh) {
        Interval x = f.range(low);
        Interval y = f.range(otherLow);
        if (x.unsignedHigh() + y.unsignedHigh() <= 0xFFFF || (x.bits() & y.bits()) == 0) {
            return f.make(Op.ADD, high, otherHigh);
        }
        if (low.isConstant() && !otherLow.isConstant()) {
            return f.make(Op.ADD_HIGH, otherLow, otherHigh, low, high);
        }
        if (low.isConstant()) {
            return f.make(Op.ADD, f.make(Op.ADD, high, otherHigh), 1);
        }
        boolean fits = x.low() + y.low() >= Short.MIN_VALUE && x.high() + y.high() <= Short.MAX_VALUE;
        return fits && f.isSignOf(low, high) && f.isSignOf(otherLow, otherHigh)
                ? f.make(Op.RIGHT_SIGNED, f.make(Op.ADD, low, otherLow), 15)
                : null;
    }

    private static @Nullable Instr subtractHigh(Folder f, Instr low, Instr high, Instr otherLow, Instr otherHigh) {
        if (low == otherLow || f.range(low).unsignedLow() >= f.range(otherLow).unsignedHigh()) {
            return f.make(Op.SUB, high, otherHigh);
        }
        if (otherLow.isConstant() && otherHigh.isConstant()) {
            return f.make(Op.ADD_HIGH, low, high, f.constant(-otherLow.value), f.constant(~otherHigh.value));
        }
        boolean fits = f.range(low).subtractsSafely(f.range(otherLow));
        return fits && f.isSignOf(low, high) && f.isSignOf(otherLow, otherHigh)
                ? f.make(Op.RIGHT_SIGNED, f.make(Op.SUB, low, otherLow), 15)
                : null;
    }
}
