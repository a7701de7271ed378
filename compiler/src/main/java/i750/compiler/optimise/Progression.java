package i750.compiler.optimise;

import i750.compiler.ir.Helper;
import i750.compiler.ir.Instr;
import i750.compiler.ir.NaturalLoop;
import i750.compiler.ir.Offset;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value that moves by a fixed stride each pass of a loop. In the first pass it is the sum of {@code terms}, each a
 * value from before the loop times a factor, and {@code constant}.
 */
record Progression(Map<Instr, Integer> terms, int constant, int stride) {
    private static final int MOST_DEPTH = 12;

    /** Null if {@code value} is not one. */
    static @Nullable Progression of(Instr value, NaturalLoop loop, Procedure procedure) {
        return of(value, loop, procedure, 0);
    }

    private static @Nullable Progression of(Instr value, NaturalLoop loop, Procedure procedure, int depth) {
        if (!loop.defines(value)) {
            Offset offset = Offset.of(value);
            Map<Instr, Integer> terms = new LinkedHashMap<>();
            if (offset.base() != null) {
                terms.put(offset.base(), 1);
            }
            if (offset.symbol() != null) {
                terms.put(procedure.address(offset.symbol(), 0), 1);
            }
            return new Progression(terms, offset.words(), 0);
        }
        if (value.op == Op.PHI && value.block() == loop.header) {
            Offset next = Offset.of(value.in(loop.header.previous.indexOf(loop.latch())));
            Progression start = of(value.in(loop.header.previous.indexOf(loop.preheader())), loop, procedure, depth);
            return start != null && next.base() == value && next.symbol() == null
                    ? new Progression(start.terms, start.constant, next.words())
                    : null;
        }
        boolean isSum = value.op == Op.ADD || value.op == Op.INDEX || value.op == Op.SUB;
        boolean isProduct = value.isByConstant(Op.LEFT)
                || (value.helper == Helper.MULTIPLY && value.in(1).isConstant());
        Progression x = (isSum || isProduct) && depth < MOST_DEPTH ? of(value.in(0), loop, procedure, depth + 1) : null;
        if (x != null && isProduct) {
            return new Progression(Map.of(), 0, 0)
                    .plus(
                            x,
                            value.op == Op.LEFT
                                    ? 1 << (value.in(1).value & 15)
                                    : value.in(1).signed());
        }
        Progression y = x == null ? null : of(value.in(1), loop, procedure, depth + 1);
        return x == null || y == null ? null : x.plus(y, value.op == Op.SUB ? -1 : 1);
    }

    Progression plus(Progression other, int factor) {
        Map<Instr, Integer> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((term, times) -> sum.put(term, (int) (short) (sum.getOrDefault(term, 0) + times * factor)));
        sum.values().removeIf(times -> times == 0);
        return new Progression(
                sum, (short) (constant + other.constant * factor), (short) (stride + other.stride * factor));
    }

    /** Works out its first value, plus {@code more}. */
    Instr start(Folder f, int more) {
        Instr sum = f.constant(0);
        Instr fixed = f.constant(constant + more);
        for (Map.Entry<Instr, Integer> term : terms.entrySet()) {
            Instr product = new ConstantProduct(1)
                    .product(new Wide(f), List.of(term.getKey()), Math.abs(term.getValue()))
                    .get(0);
            if (product.op == Op.ADDRESS && term.getValue() > 0) {
                fixed = f.make(Op.ADD, product, fixed);
            } else {
                sum = f.make(term.getValue() > 0 ? Op.ADD : Op.SUB, sum, product);
            }
        }
        return f.make(Op.ADD, sum, fixed);
    }
}
