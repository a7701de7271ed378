package i750.packer.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the steps and the words hold at one moment. It stands for every real state that some choice of its unknowns gives.
 *
 * @param owed what the steps have done and the words have yet to, oldest first
 */
record PairState(Map<Integer, MadeTerm> steps, Map<Integer, MadeTerm> words, List<Owed> owed) {
    /** An access, with the values given to it and then the one that it read. */
    record Owed(Access access, List<MadeTerm> values) {
        List<MadeTerm> given() {
            return values.subList(0, values.size() - 1);
        }

        MadeTerm result() {
            return values.get(values.size() - 1);
        }
    }

    PairState copy() {
        return new PairState(new HashMap<>(steps), new HashMap<>(words), new ArrayList<>(owed));
    }

    List<Access> accesses() {
        return owed.stream().map(Owed::access).toList();
    }

    /** Whether the two, which owe the same accesses, hold the same terms. */
    boolean sameAs(PairState other) {
        for (int i = 0; i < owed.size(); i++) {
            if (!MadeTerm.terms(owed.get(i).values).equals(MadeTerm.terms(other.owed.get(i).values))) {
                return false;
            }
        }
        return same(steps, other.steps) && same(words, other.words);
    }

    private static boolean same(Map<Integer, MadeTerm> one, Map<Integer, MadeTerm> other) {
        return one.size() == other.size()
                && one.entrySet().stream().allMatch(entry -> {
                    MadeTerm value = other.get(entry.getKey());
                    return value != null && value.term == entry.getValue().term;
                });
    }
}
