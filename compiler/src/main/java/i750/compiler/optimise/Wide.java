package i750.compiler.optimise;

import i750.compiler.ir.Instr;
import i750.compiler.ir.Op;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Arithmetic on numbers of one word or two, low first. */
final class Wide {
    private final Folder f;

    Wide(Folder f) {
        this.f = f;
    }

    List<Instr> constant(long value, int words) {
        return IntStream.range(0, words)
                .mapToObj(i -> f.constant((int) (value >> (16 * i))))
                .toList();
    }

    List<Instr> add(List<Instr> x, List<Instr> y) {
        return sum(Op.ADD, Op.ADD_HIGH, x, y);
    }

    List<Instr> subtract(List<Instr> x, List<Instr> y) {
        return sum(Op.SUB, Op.SUB_HIGH, x, y);
    }

    private List<Instr> sum(Op low, Op high, List<Instr> x, List<Instr> y) {
        Instr first = f.make(low, x.get(0), y.get(0));
        return x.size() == 1 ? List.of(first) : List.of(first, f.make(high, x.get(0), x.get(1), y.get(0), y.get(1)));
    }

    List<Instr> and(List<Instr> x, long mask) {
        return IntStream.range(0, x.size())
                .mapToObj(i -> f.make(Op.AND, x.get(i), (int) (mask >> (16 * i))))
                .toList();
    }

    /** -1 or 0, in as many words. */
    List<Instr> sign(List<Instr> x) {
        return Collections.nCopies(x.size(), f.make(Op.RIGHT_SIGNED, x.get(x.size() - 1), 15));
    }

    List<Instr> shift(Op op, List<Instr> x, int count) {
        Instr low = x.get(0);
        if (x.size() == 1 || count == 0) {
            return count == 0 ? x : List.of(f.make(op, low, count));
        }
        Instr high = x.get(1);
        if (op == Op.LEFT) {
            if (count >= 16) {
                return List.of(f.constant(0), f.make(op, low, count - 16));
            }
            if (count == 1 && !high.is(0)) {
                return add(x, x);
            }
            return List.of(
                    f.make(op, low, count),
                    f.isSignOf(low, high)
                            ? f.make(Op.RIGHT_SIGNED, low, 16 - count)
                            : f.make(Op.OR, f.make(op, high, count), f.make(Op.RIGHT, low, 16 - count)));
        }
        if (count >= 16) {
            return List.of(f.make(op, high, count - 16), op == Op.RIGHT ? f.constant(0) : sign(x).get(0));
        }
        return List.of(
                f.isSignOf(low, high)
                        ? f.make(Op.RIGHT_SIGNED, low, count)
                        : f.make(Op.OR, f.make(Op.RIGHT, low, count), f.make(Op.LEFT, high, 16 - count)),
                f.make(op, high, count));
    }

    /** A shift of two words by 0 to 15. */
    List<Instr> shift(Op op, List<Instr> x, Instr count) {
        Op back = op == Op.LEFT ? Op.RIGHT : Op.LEFT;
        // By one, then by 15 less the count: the shifter cannot shift by 16.
        Instr crossing = f.make(back, f.make(back, x.get(op == Op.LEFT ? 0 : 1), 1), f.make(Op.XOR, count, -1));
        return op == Op.LEFT
                ? List.of(f.make(op, x.get(0), count), f.make(Op.OR, f.make(op, x.get(1), count), crossing))
                : List.of(f.make(Op.OR, f.make(Op.RIGHT, x.get(0), count), crossing), f.make(op, x.get(1), count));
    }
}
