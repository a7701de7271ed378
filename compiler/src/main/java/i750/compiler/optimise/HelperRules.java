package i750.compiler.optimise;

import static java.util.Objects.requireNonNull;

import i750.compiler.ir.Helper;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Interval;
import i750.compiler.ir.Op;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cheaper ways to get one result of a helper: a narrower helper, or shifts and adds. Null means that there is none. */
final class HelperRules {
    private final Folder f;
    private final Wide wide;
    private final Helper helper;
    private final int result;
    private final List<Instr> in;

    HelperRules(Folder f, Instr instr) {
        this.f = f;
        wide = new Wide(f);
        helper = requireNonNull(instr.helper);
        result = instr.value;
        in = instr.inputs();
    }

    @Nullable
    Instr apply() {
        List<Instr> x = in.subList(0, (in.size() + 1) / 2);
        List<Instr> y = in.subList(x.size(), in.size());
        return switch (helper) {
            case MULTIPLY, MULTIPLY_LONG -> isConstant(x) ? product(y, x) : product(x, y);
            case MULTIPLY_WIDE ->
                x.get(0).isConstant() || y.get(0).isConstant()
                        ? byConstant(
                                List.of(x.get(0).isConstant() ? y.get(0) : x.get(0), f.constant(0)),
                                (x.get(0).isConstant() ? x : y).get(0).value)
                        : null;
            case DIVIDE, DIVIDE_LONG -> unsignedQuotient(x, y);
            case DIVIDE_SIGNED, DIVIDE_SIGNED_LONG -> signedQuotient(x, y);
            case LEFT_LONG -> shift(Op.LEFT, x, y.get(0));
            case RIGHT_LONG -> shift(Op.RIGHT, x, y.get(0));
            case RIGHT_SIGNED_LONG -> shift(Op.RIGHT_SIGNED, x, y.get(0));
            case MULTIPLY_BYTE, LOAD_OVERLAY -> null;
        };
    }

    private static boolean isConstant(List<Instr> words) {
        return words.stream().allMatch(Instr::isConstant);
    }

    private static int signed(List<Instr> words) {
        return words.size() == 1 ? words.get(0).signed() : words.get(0).value | words.get(1).value << 16;
    }

    private Instr other(Helper cheaper, int index) {
        return f.helper(cheaper, index, in.toArray(Instr[]::new));
    }

    private @Nullable Instr byConstant(List<Instr> x, int factor) {
        ConstantProduct plan = new ConstantProduct(x.size());
        // A call takes three words, or six for a long, and the helper some more.
        int most = !f.isLate ? 0 : f.procedure.isSmall ? 4 * x.size() : 14 * x.size();
        // The search is slow for a factor of many signed digits, and would find nothing cheap enough.
        boolean isHopeful = Long.bitCount(3L * factor ^ factor) <= (x.size() == 1 ? most : most / 4);
        return Integer.bitCount(factor) <= 1 || (isHopeful && plan.cost(factor) <= most)
                ? plan.product(wide, x, factor).get(result)
                : null;
    }

    private @Nullable Instr product(List<Instr> x, List<Instr> y) {
        Instr expanded = isConstant(y) ? byConstant(x, signed(y)) : null;
        if (expanded != null) {
            return expanded;
        }
        if (x.size() == 1) {
            boolean isSecondNarrower =
                    f.range(y.get(0)).unsignedHigh() <= f.range(x.get(0)).unsignedHigh();
            return isSecondNarrower ? byNarrow(x.get(0), y.get(0)) : byNarrow(y.get(0), x.get(0));
        }
        Interval one = f.range(x.get(0));
        Interval other = f.range(y.get(0));
        if (f.isSignOf(x.get(0), x.get(1))
                && f.isSignOf(y.get(0), y.get(1))
                && magnitude(one) * magnitude(other) <= Short.MAX_VALUE) {
            Instr low = f.helper(Helper.MULTIPLY, 0, x.get(0), y.get(0));
            return result == 0 ? low : f.make(Op.RIGHT_SIGNED, low, 15);
        }
        if (!f.isLate
                || !f.range(x.get(1)).isWithin(-1, 0)
                || !f.range(y.get(1)).isWithin(-1, 0)
                || f.procedure.isSmall) {
            return null;
        }
        Instr part = f.helper(Helper.MULTIPLY_WIDE, result, x.get(0), y.get(0));
        return result == 0
                ? part
                : f.make(
                        Op.SUB,
                        f.make(Op.SUB, part, f.make(Op.AND, x.get(0), y.get(1))),
                        f.make(Op.AND, y.get(0), x.get(1)));
    }

    private static int magnitude(Interval range) {
        return Math.max(-range.low(), range.high());
    }

    /** A product by a bit, or by a byte, which takes half the steps. */
    private @Nullable Instr byNarrow(Instr x, Instr y) {
        Interval range = f.range(y);
        if (range.isWithin(0, 1)) {
            return f.make(Op.AND, x, f.negated(y));
        }
        return range.isWithin(0, 255) && f.isLate && !f.procedure.isSmall
                ? f.helper(Helper.MULTIPLY_BYTE, 0, x, y)
                : null;
    }

    private @Nullable Instr unsignedQuotient(List<Instr> x, List<Instr> y) {
        int size = x.size();
        if (size == 2 && x.get(1).is(0) && y.get(1).is(0)) {
            return result % 2 == 1 ? f.constant(0) : f.helper(Helper.DIVIDE, result / 2, x.get(0), y.get(0));
        }
        long divisor = isConstant(y) ? signed(y) & ((1L << (16 * size)) - 1) : 0;
        if (Long.bitCount(divisor) == 1) {
            return (result < size
                            ? wide.shift(Op.RIGHT, x, Long.numberOfTrailingZeros(divisor))
                            : wide.and(x, divisor - 1))
                    .get(result % size);
        }
        if (size == 1 && f.range(x.get(0)).unsignedHigh() < f.range(y.get(0)).unsignedLow()) {
            return result == 0 ? f.constant(0) : x.get(0);
        }
        if (size == 2 || divisor == 0 || !f.isLate) {
            return null;
        }
        Instr quotient = ConstantQuotient.of(f, x.get(0), (int) divisor, f.procedure.isSmall ? 4 : 30);
        return quotient == null || result == 0 ? quotient : remainder(quotient);
    }

    private Instr remainder(Instr quotient) {
        return f.make(Op.SUB, in.get(0), f.helper(Helper.MULTIPLY, 0, quotient, in.get(1)));
    }

    private @Nullable Instr signedQuotient(List<Instr> x, List<Instr> y) {
        int size = x.size();
        if (f.range(x.get(size - 1)).isNatural() && f.range(y.get(size - 1)).isNatural()) {
            return other(size == 1 ? Helper.DIVIDE : Helper.DIVIDE_LONG, result);
        }
        if (size == 2
                && f.isSignOf(x.get(0), x.get(1))
                && f.isSignOf(y.get(0), y.get(1))
                && f.range(y.get(0)).isNatural()) {
            Instr low = f.helper(Helper.DIVIDE_SIGNED, result / 2, x.get(0), y.get(0));
            return result % 2 == 0 ? low : f.make(Op.RIGHT_SIGNED, low, 15);
        }
        int divisor = isConstant(y) ? signed(y) : 0;
        if (divisor <= 0 || !f.isLate) {
            return null;
        }
        if (Integer.bitCount(divisor) == 1) {
            // A negative dividend is rounded up, towards zero.
            List<Instr> raised = wide.add(x, wide.and(wide.sign(x), divisor - 1));
            return (result < size
                            ? wide.shift(Op.RIGHT_SIGNED, raised, Integer.numberOfTrailingZeros(divisor))
                            : wide.subtract(x, wide.and(raised, -divisor)))
                    .get(result % size);
        }
        if (size == 2 || f.procedure.isSmall) {
            return null;
        }
        Instr sign = wide.sign(x).get(0);
        Instr absolute = f.make(Op.SUB, f.make(Op.XOR, x.get(0), sign), sign);
        Instr unsigned = ConstantQuotient.of(f, absolute, magnitude(f.range(x.get(0))), divisor, 30);
        if (unsigned == null) {
            return null;
        }
        Instr quotient = f.make(Op.SUB, f.make(Op.XOR, unsigned, sign), sign);
        return result == 0 ? quotient : remainder(quotient);
    }

    private @Nullable Instr shift(Op op, List<Instr> x, Instr count) {
        if (count.isConstant()) {
            return wide.shift(op, x, count.value & 31).get(result);
        }
        return f.isLate && !f.procedure.isSmall && f.range(count).isWithin(0, 15)
                ? wide.shift(op, x, count).get(result)
                : null;
    }
}
