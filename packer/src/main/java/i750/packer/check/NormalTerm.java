package i750.packer.check;

import java.util.Arrays;
import java.util.List;

/**
 * A 16-bit number, or the content of data RAM, in normal form. {@link Terms} makes each once, so two terms that are the
 * same object are equal whatever the unknowns stand for.
 */
final class NormalTerm {
    final TermOp op;

    /** A sum's constant, an unknown's number, or what {@link TermOp} says. */
    final int detail;

    final List<NormalTerm> parts;

    /** In a sum, what each part is multiplied by. */
    final int[] factors;

    /** The bits that can be set. */
    final int bits;

    /** The highest rank of any unknown in it. */
    final int rank;

    /** Orders terms. It is how many were made before this one. */
    final int serial;

    NormalTerm(TermOp op, int detail, List<NormalTerm> parts, int[] factors, int bits, int rank, int serial) {
        this.op = op;
        this.detail = detail;
        this.parts = parts;
        this.factors = factors;
        this.bits = bits;
        this.rank = rank;
        this.serial = serial;
    }

    boolean isConstant() {
        return op == TermOp.SUM && parts.isEmpty();
    }

    boolean is(int constant) {
        return isConstant() && detail == constant;
    }

    NormalTerm part(int index) {
        return parts.get(index);
    }

    @Override
    public String toString() {
        return describe(4);
    }

    private String describe(int depth) {
        if (parts.isEmpty()) {
            return op == TermOp.LEAF ? "x" + rank + "." + detail : Integer.toString(detail);
        }
        List<String> inner = parts.stream()
                .map(part -> depth == 0 ? "_" : part.describe(depth - 1))
                .toList();
        return op + ":" + detail + (op == TermOp.SUM ? Arrays.toString(factors) : "") + inner;
    }
}
