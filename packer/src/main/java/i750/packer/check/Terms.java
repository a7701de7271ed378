package i750.packer.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes each term once, and does the arithmetic modulo 2^16, in which sums of the same things are the same term. */
final class Terms {
    static final int ALL = 0xFFFF;

    private static final int[] NO_FACTORS = {};

    @SuppressWarnings("ArrayRecordComponent") // The two methods below compare its content.
    private record Shape(Op op, int detail, List<Term> parts, int[] factors, int bits, int rank) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Shape shape
                    && op == shape.op
                    && detail == shape.detail
                    && bits == shape.bits
                    && rank == shape.rank
                    && parts.equals(shape.parts)
                    && Arrays.equals(factors, shape.factors);
        }

        @Override
        public int hashCode() {
            return ((op.hashCode() * 31 + detail) * 8191 + rank) * 31 + parts.hashCode() + Arrays.hashCode(factors);
        }
    }

    private final Map<Shape, Term> made = new HashMap<>();

    Term constant(int value) {
        return intern(new Shape(Op.SUM, value & ALL, List.of(), NO_FACTORS, value & ALL, 0));
    }

    Term unknown(int rank, int number, int bits) {
        return intern(new Shape(Op.LEAF, number, List.of(), NO_FACTORS, bits, rank));
    }

    /** An operation about which nothing more is known. */
    Term opaque(Op op, int detail, int bits, Term... parts) {
        List<Term> list = List.of(parts);
        return intern(new Shape(op, detail, list, NO_FACTORS, bits, rankOf(list)));
    }

    Term plus(Term x, Term y) {
        return plus(x, 1, y);
    }

    Term times(int factor, Term x) {
        return plus(constant(0), factor, x);
    }

    /** {@code x + factor * y}. */
    Term plus(Term x, int factor, Term y) {
        List<Term> left = summands(x);
        List<Term> right = summands(y);
        List<Term> parts = new ArrayList<>();
        int[] factors = new int[left.size() + right.size()];
        int i = 0;
        int j = 0;
        while (i < left.size() || j < right.size()) {
            int order = i == left.size() ? 1 : j == right.size() ? -1 : left.get(i).serial - right.get(j).serial;
            Term part = order <= 0 ? left.get(i) : right.get(j);
            int total = (order <= 0 ? factor(x, i++) : 0) + (order >= 0 ? factor * factor(y, j++) : 0);
            if ((total & ALL) != 0) {
                factors[parts.size()] = total & ALL;
                parts.add(part);
            }
        }
        int constant = (addend(x) + factor * addend(y)) & ALL;
        if (constant == 0 && parts.size() == 1 && factors[0] == 1) {
            return parts.get(0);
        }
        int[] used = Arrays.copyOf(factors, parts.size());
        return intern(new Shape(Op.SUM, constant, parts, used, bitsOfSum(constant, parts, used), rankOf(parts)));
    }

    /** Any term is its {@link #addend} plus these, each times its {@link #factor}. */
    static List<Term> summands(Term x) {
        return x.op == Op.SUM ? x.parts : List.of(x);
    }

    static int factor(Term x, int index) {
        return x.op == Op.SUM ? x.factors[index] : 1;
    }

    static int addend(Term x) {
        return x.op == Op.SUM ? x.detail : 0;
    }

    /** All of them, unless the summands lie side by side, so that nothing carries. */
    private static int bitsOfSum(int constant, List<Term> parts, int[] factors) {
        int bits = constant;
        for (int i = 0; i < factors.length; i++) {
            int own = (parts.get(i).bits * factors[i]) & ALL;
            if ((Integer.bitCount(factors[i]) != 1 && parts.get(i).bits != 1) || (bits & own) != 0) {
                return ALL;
            }
            bits |= own;
        }
        return bits;
    }

    private static int rankOf(List<Term> parts) {
        int rank = 0;
        for (Term part : parts) {
            rank = Math.max(rank, part.rank);
        }
        return rank;
    }

    private Term intern(Shape shape) {
        return made.computeIfAbsent(
                shape, key -> new Term(key.op, key.detail, key.parts, key.factors, key.bits, key.rank, made.size()));
    }
}
