package i750.compiler.optimise;

import i750.compiler.ir.Instr;
import i750.compiler.ir.Op;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Divides an unsigned word by a constant with shifts and adds. The leading bits of the reciprocal give an estimate that
 * is a little low. What is left over is then small enough for {@code (left * factor + addend) >> shift} to divide it.
 */
final class ConstantQuotient {
    /** Exact division of every number up to some limit. */
    private record Scaling(int factor, int addend, int shift, int cost) {}

    /** The estimate is the sum of the dividend shifted right by each of {@code terms}, shifted right by {@code last}. */
    private record Scheme(List<Integer> terms, int last, Scaling rest, int cost) {}

    private ConstantQuotient() {}

    static @Nullable Instr of(Folder f, Instr x, int divisor, int mostSteps) {
        return of(f, x, f.range(x).unsignedHigh(), divisor, mostSteps);
    }

    /** Null if it takes more than {@code mostSteps} operations. */
    static @Nullable Instr of(Folder f, Instr x, int greatest, int divisor, int mostSteps) {
        Scheme scheme = cheapest(greatest, divisor);
        if (scheme == null || scheme.cost > mostSteps) {
            return null;
        }
        Instr estimate = f.constant(0);
        for (int shift : scheme.terms) {
            estimate = f.make(Op.ADD, estimate, f.make(Op.RIGHT, x, shift));
        }
        estimate = f.make(Op.RIGHT, estimate, scheme.last);
        Instr left = f.make(Op.SUB, x, times(f, estimate, divisor));
        Instr scaled = f.make(Op.ADD, times(f, left, scheme.rest.factor), scheme.rest.addend);
        return f.make(Op.ADD, estimate, f.make(Op.RIGHT, scaled, scheme.rest.shift));
    }

    private static Instr times(Folder f, Instr x, int factor) {
        return new ConstantProduct(1).product(new Wide(f), List.of(x), factor).get(0);
    }

    private static @Nullable Scheme cheapest(int greatest, int divisor) {
        ConstantProduct products = new ConstantProduct(1);
        int last = 31 - Integer.numberOfLeadingZeros(divisor);
        // 2^last / divisor is between a half and one. These are its first 15 bits.
        int fraction = (int) ((1L << (last + 15)) / divisor);
        List<Integer> terms = new ArrayList<>();
        Scheme best = null;
        for (int shift = 0; shift <= 15; shift++) {
            if (shift > 0 && ((fraction >> (15 - shift)) & 1) == 0) {
                continue;
            }
            long left = greatest;
            if (shift > 0) {
                terms.add(shift);
                // The bits left out lose their share, each shift loses less than one, and so does the last.
                double missing = 1 - (double) divisor * (fraction >> (15 - shift)) / (1L << (shift + last));
                left = Math.min(
                        greatest,
                        (long) (greatest * missing + divisor * (1 + (double) terms.size() / (1 << last))) + 1);
            }
            int cost = terms.isEmpty() ? 0 : 2 * terms.size() + products.cost(divisor) + 2;
            Scaling rest = scaling((int) left, divisor, products);
            if (rest != null && (best == null || cost + rest.cost < best.cost)) {
                best = new Scheme(List.copyOf(terms), last, rest, cost + rest.cost);
            }
        }
        return best;
    }

    private static @Nullable Scaling scaling(int greatest, int divisor, ConstantProduct products) {
        Scaling best = null;
        for (int shift = 1; shift < 16; shift++) {
            for (int factor = Math.max(1, (1 << shift) / divisor); factor <= (1 << shift) / divisor + 1; factor++) {
                // Each multiple of the divisor has to reach its quotient, and the number before the next must not pass
                // it.
                long least = 0;
                long most = 0xFFFF - (long) greatest * factor;
                for (long quotient = 0; quotient * divisor <= greatest && least <= most; quotient++) {
                    least = Math.max(least, (quotient << shift) - quotient * divisor * factor);
                    most = Math.min(
                            most,
                            ((quotient + 1) << shift) - 1 - Math.min(greatest, (quotient + 1) * divisor - 1) * factor);
                }
                int cost = least > most ? 0 : products.cost(factor) + (least > 0 ? 2 : 1);
                if (cost > 0 && (best == null || cost < best.cost)) {
                    best = new Scaling(factor, (int) least, shift, cost);
                }
            }
        }
        return best;
    }
}
