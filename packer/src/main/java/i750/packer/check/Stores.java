package i750.packer.check;

import i750.isa.Operand;
import i750.packer.model.Block;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Data RAM as the stores made to it, in one order for all that cannot touch the same word. */
final class Stores {
    private record Addresses(NormalTerm one, NormalTerm other) {}

    private final Map<Addresses, Boolean> differ = new HashMap<>();
    private final Algebra algebra;
    private final int[] apartFrom = new int[4];

    Stores(Block block, Algebra algebra) {
        this.algebra = algebra;
        for (int one = 0; one < apartFrom.length; one++) {
            for (int other = 0; other < apartFrom.length; other++) {
                apartFrom[one] |= block.areApart(Operand.pointer(one), Operand.pointer(other)) ? 1 << other : 0;
            }
        }
    }

    /** The pointers, a bit for each, that {@code .apart} parts from this one. */
    int apartFrom(int pointer) {
        return apartFrom[pointer];
    }

    /** The word at {@code address}, told from only those stores that it may come from. */
    NormalTerm load(NormalTerm memory, NormalTerm address, int apart) {
        List<NormalTerm> seen = new ArrayList<>();
        NormalTerm base = memory;
        for (; base.op == TermOp.STORE; base = base.part(0)) {
            if (seen.isEmpty() && base.part(1) == address) {
                return base.part(2);
            }
            if (!misses(base, address, apart)) {
                seen.add(base);
            }
        }
        for (int i = seen.size() - 1; i >= 0; i--) {
            base = store(base, seen.get(i).part(1), seen.get(i).part(2), seen.get(i).detail);
        }
        return algebra.terms.opaque(TermOp.LOAD, apart, Terms.ALL, base, address);
    }

    NormalTerm store(NormalTerm memory, NormalTerm address, NormalTerm value, int pointer) {
        List<NormalTerm> passed = new ArrayList<>();
        int later = 0;
        NormalTerm base = memory;
        for (; base.op == TermOp.STORE && misses(base, address, apartFrom[pointer]); base = base.part(0)) {
            passed.add(base);
            later = base.part(1).serial > address.serial ? passed.size() : later;
        }
        NormalTerm result = on(later == 0 ? memory : passed.get(later - 1).part(0), address, value, pointer);
        for (int i = later - 1; i >= 0; i--) {
            result = on(result, passed.get(i).part(1), passed.get(i).part(2), passed.get(i).detail);
        }
        return result;
    }

    private NormalTerm on(NormalTerm memory, NormalTerm address, NormalTerm value, int pointer) {
        return algebra.terms.opaque(TermOp.STORE, pointer, Terms.ALL, memory, address, value);
    }

    private boolean misses(NormalTerm store, NormalTerm address, int apart) {
        return (apart >> store.detail & 1) != 0
                || differ.computeIfAbsent(new Addresses(address, store.part(1)), this::differ);
    }

    private boolean differ(Addresses pair) {
        Terms terms = algebra.terms;
        NormalTerm distance = algebra.and(terms.plus(pair.one, -1, pair.other), terms.constant(Algebra.ADDRESS));
        return distance.isConstant() && !distance.is(0);
    }
}
