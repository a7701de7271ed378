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
    private record Shape(TermOp op, int detail, List<NormalTerm> parts, int[] factors, int bits, int rank) {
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

    private final Map<Shape, NormalTerm> made = new HashMap<>();
    private final Allowance allowance;

    Terms(Allowance allowance) {
        this.allowance = allowance;
    }

    NormalTerm constant(int value) {
        return intern(new Shape(TermOp.SUM, value & ALL, List.of(), NO_FACTORS, value & ALL, 0));
    }

    NormalTerm unknown(int rank, int number, int bits) {
        return intern(new Shape(TermOp.LEAF, number, List.of(), NO_FACTORS, bits, rank));
    }

    /** An operation about which nothing more is known. */
    NormalTerm opaque(TermOp op, int detail, int bits, NormalTerm... parts) {
        List<NormalTerm> list = List.of(parts);
        return intern(new Shape(op, detail, list, NO_FACTORS, bits, rankOf(list)));
    }

    NormalTerm plus(NormalTerm x, NormalTerm y) {
        return plus(x, 1, y);
    }

    NormalTerm times(int factor, NormalTerm x) {
        return plus(constant(0), factor, x);
    }

    /** {@code x + factor * y}. */
    NormalTerm plus(NormalTerm x, int factor, NormalTerm y) {
        List<NormalTerm> left = summands(x);
        List<NormalTerm> right = summands(y);
        List<NormalTerm> parts = new ArrayList<>();
        int[] factors = new int[left.size() + right.size()];
        int i = 0;
        int j = 0;
        while (i < left.size() || j < right.size()) {
            int order = i == left.size() ? 1 : j == right.size() ? -1 : left.get(i).serial - right.get(j).serial;
            NormalTerm part = order <= 0 ? left.get(i) : right.get(j);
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
        return intern(new Shape(TermOp.SUM, constant, parts, used, bitsOfSum(constant, parts, used), rankOf(parts)));
    }

    /** Any term is its {@link #addend} plus these, each times its {@link #factor}. */
    static List<NormalTerm> summands(NormalTerm x) {
        return x.op == TermOp.SUM ? x.parts : List.of(x);
    }

    static int factor(NormalTerm x, int index) {
        return x.op == TermOp.SUM ? x.factors[index] : 1;
    }

    static int addend(NormalTerm x) {
        return x.op == TermOp.SUM ? x.detail : 0;
    }

    /** All of them, unless the summands lie side by side, so that nothing carries. */
    private static int bitsOfSum(int constant, List<NormalTerm> parts, int[] factors) {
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

    private static int rankOf(List<NormalTerm> parts) {
        int rank = 0;
        for (NormalTerm part : parts) {
            rank = Math.max(rank, part.rank);
        }
        return rank;
    }

    private NormalTerm intern(Shape shape) {
        return made.computeIfAbsent(shape, key -> {
            allowance.spend(Allowance.KEEPING + key.parts.size() / 4);
            return new NormalTerm(key.op, key.detail, key.parts, key.factors, key.bits, key.rank, made.size());
        });
    }
}
