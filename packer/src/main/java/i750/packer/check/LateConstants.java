package i750.packer.check;

import i750.packer.model.Datum;
import java.util.HashMap;
import java.util.Map;

/** Terms for constants, among them those that only the linker knows, which are unknowns of rank 0. */
final class LateConstants {
    private final Terms terms;
    private final Map<Datum, NormalTerm> known = new HashMap<>();
    private final Map<NormalTerm, Integer> spills = new HashMap<>();

    LateConstants(Terms terms) {
        this.terms = terms;
    }

    NormalTerm term(Datum constant) {
        if (constant instanceof Datum.Constant number) {
            return terms.constant(number.value());
        }
        if (constant instanceof Datum.Linked linked && linked.wide()) {
            NormalTerm low = term(new Datum.LinkedByte(linked.id(), false));
            return terms.plus(low, 256, term(new Datum.LinkedByte(linked.id(), true)));
        }
        int bits = constant instanceof Datum.LinkedByte ? 0xFF : Algebra.ADDRESS;
        NormalTerm term = known.computeIfAbsent(constant, key -> terms.unknown(0, known.size(), bits));
        if (constant instanceof Datum.Spill spill) {
            spills.put(term, spill.slot());
        }
        return term;
    }

    /** The spill whose address this is, or -1. */
    int spillAt(NormalTerm address) {
        return spills.getOrDefault(address, -1);
    }
}
