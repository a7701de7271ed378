package i750.packer.check;

import static i750.packer.check.Terms.ALL;

import i750.packer.model.Block;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The normal form of each operation. Every identity that the check believes is here, in {@link Terms} or in {@link Stores}. */
final class Algebra {
    static final int ADDRESS = 0x1FF;

    final Allowance allowance;
    final Terms terms;
    final Stores stores;

    private record Recipe(TermOp op, int detail, List<?> operands) {}

    private final Map<Recipe, MadeTerm> values = new HashMap<>();
    private final Map<Recipe, NormalTerm> results = new HashMap<>();

    Algebra(Block block) {
        allowance = new Allowance(block);
        terms = new Terms(allowance);
        stores = new Stores(block, this);
    }

    MadeTerm leaf(NormalTerm term) {
        return values.computeIfAbsent(
                new Recipe(TermOp.LEAF, 0, List.of(term)), key -> new MadeTerm(TermOp.LEAF, 0, List.of(), term));
    }

    MadeTerm value(TermOp op, int detail, List<MadeTerm> operands) {
        return values.computeIfAbsent(
                new Recipe(op, detail, operands),
                key -> new MadeTerm(op, detail, operands, apply(op, detail, MadeTerm.terms(operands))));
    }

    NormalTerm apply(TermOp op, int detail, List<NormalTerm> of) {
        allowance.spend(1);
        return results.computeIfAbsent(new Recipe(op, detail, of), key -> {
            allowance.spend(Allowance.KEEPING);
            return normalise(op, detail, of);
        });
    }

    private NormalTerm normalise(TermOp op, int detail, List<NormalTerm> of) {
        NormalTerm x = of.get(0);
        NormalTerm y = of.get(Math.min(1, of.size() - 1));
        return switch (op) {
            case LEAF -> throw new IllegalArgumentException("a leaf has no operands");
            case SUM -> terms.plus(terms.plus(x, y), of.get(2));
            case NOT -> terms.plus(terms.constant(ALL), -1, x);
            case AND -> and(x, y);
            case OR -> terms.plus(terms.plus(x, y), -1, and(x, y));
            case XOR -> terms.plus(terms.plus(x, y), -2, and(x, y));
            case DUAL_ADD -> x.serial <= y.serial ? dual(op, x, y) : dual(op, y, x);
            case DUAL_SUBTRACT -> dual(op, x, y);
            case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_LOGICAL -> shift(op, x, and(y, terms.constant(15)));
            case SWAP -> swap(x);
            case CARRY, OVERFLOW -> flagOfSum(op, x, y, of.get(2));
            case IS_ZERO -> x.isConstant() ? truth(x.is(0)) : terms.opaque(op, 0, 1, x);
            case BIT -> bit(x, detail);
            case CONDITIONS -> conditions(of);
            case LOAD -> stores.load(x, masked(y, ADDRESS), detail);
            case STORE -> stores.store(x, masked(y, ADDRESS), of.get(2), detail);
        };
    }

    NormalTerm and(NormalTerm x, NormalTerm y) {
        if (x == y) {
            return x;
        }
        if ((x.bits & y.bits) == 0) {
            return terms.constant(0);
        }
        if (x.isConstant() || y.isConstant()) {
            return y.isConstant() ? masked(x, y.detail) : masked(y, x.detail);
        }
        return terms.opaque(TermOp.AND, 0, x.bits & y.bits, x.serial < y.serial ? x : y, x.serial < y.serial ? y : x);
    }

    private NormalTerm masked(NormalTerm x, int mask) {
        NormalTerm low = (x.bits & ~mask) != 0 && (mask & (mask + 1)) == 0 ? modulo(x, mask) : x;
        if (low.isConstant()) {
            return terms.constant(low.detail & mask);
        }
        return (low.bits & ~mask) == 0 ? low : terms.opaque(TermOp.AND, 0, low.bits & mask, low, terms.constant(mask));
    }

    /** A term with the same low bits as {@code x}. It lets a pointer that wraps at each step be one sum. */
    private NormalTerm modulo(NormalTerm x, int mask) {
        NormalTerm sum = terms.constant(Terms.addend(x) & mask);
        List<NormalTerm> parts = Terms.summands(x);
        boolean unwrapped = false;
        for (int i = 0; i < parts.size(); i++) {
            NormalTerm part = parts.get(i);
            boolean wraps = part.op == TermOp.AND && part.part(1).isConstant() && (part.part(1).detail & mask) == mask;
            sum = terms.plus(sum, Terms.factor(x, i) & mask, wraps ? part.part(0) : part);
            unwrapped |= wraps;
        }
        return unwrapped ? modulo(sum, mask) : sum;
    }

    private NormalTerm dual(TermOp op, NormalTerm x, NormalTerm y) {
        if (!x.isConstant() || !y.isConstant()) {
            return terms.opaque(op, 0, ALL, x, y);
        }
        int result = 0;
        for (int place = 0; place < 16; place += 8) {
            int offset = (y.detail >> place & 0xFF) - 128;
            int sum = (x.detail >> place & 0xFF) + (op == TermOp.DUAL_ADD ? offset : -offset);
            result |= Math.max(0, Math.min(255, sum)) << place;
        }
        return terms.constant(result);
    }

    private NormalTerm shift(TermOp op, NormalTerm x, NormalTerm count) {
        if (!count.isConstant()) {
            return terms.opaque(op, 0, ALL, x, count);
        }
        int places = count.detail;
        if (op == TermOp.SHIFT_LEFT || places == 0) {
            return terms.times(1 << places, x);
        }
        boolean signed = op == TermOp.SHIFT_RIGHT;
        if (x.isConstant()) {
            return terms.constant((signed ? (short) x.detail : x.detail) >> places);
        }
        if (x.op == op && x.part(1).isConstant()) {
            int total = places + x.part(1).detail;
            return total > 15 && !signed
                    ? terms.constant(0)
                    : shift(op, x.part(0), terms.constant(Math.min(15, total)));
        }
        return terms.opaque(op, 0, ALL, x, count);
    }

    private NormalTerm swap(NormalTerm x) {
        if (x.isConstant()) {
            return terms.constant(x.detail << 8 | x.detail >> 8);
        }
        return x.bits <= 0xFF ? terms.times(256, x) : terms.opaque(TermOp.SWAP, 0, ALL, x);
    }

    /** The constants among the three are gathered without wrapping, so {@code x + 5} and {@code x - -5} agree. */
    private NormalTerm flagOfSum(TermOp op, NormalTerm x, NormalTerm y, NormalTerm carry) {
        int known = 0;
        NormalTerm[] rest = x.serial < y.serial ? new NormalTerm[] {x, y, carry} : new NormalTerm[] {y, x, carry};
        int count = 0;
        for (NormalTerm term : rest.clone()) {
            if (term.isConstant()) {
                known += op == TermOp.CARRY ? term.detail : (short) term.detail;
            } else {
                rest[count++] = term;
            }
        }
        if (count == 0) {
            return truth(op == TermOp.CARRY ? known > ALL : known != (short) known);
        }
        return terms.opaque(op, known, 1, Arrays.copyOf(rest, count));
    }

    private NormalTerm bit(NormalTerm x, int place) {
        if (x.isConstant() || (x.bits >> place & 1) == 0) {
            return terms.constant(Terms.addend(x) >> place & x.bits >> place & 1);
        }
        if (x.bits != ALL) {
            List<NormalTerm> parts = Terms.summands(x);
            for (int i = 0; i < parts.size(); i++) {
                if ((Terms.factor(x, i) >> place & 1) == 1 && parts.get(i).bits == 1) {
                    return parts.get(i);
                }
            }
            if ((Terms.addend(x) >> place & 1) == 1) {
                return truth(true);
            }
        }
        return terms.opaque(TermOp.BIT, place, 1, x);
    }

    private NormalTerm conditions(List<NormalTerm> flags) {
        NormalTerm sum = terms.constant(0);
        for (int i = 0; i < flags.size(); i++) {
            sum = terms.plus(sum, 2 << i, flags.get(i));
        }
        return sum;
    }

    private NormalTerm truth(boolean holds) {
        return terms.constant(holds ? 1 : 0);
    }
}
