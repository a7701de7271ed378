package i750.compiler.emit;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which homes hold a value that is still needed, at each deed. */
final class Lifetimes {
    /** Is shown each deed, with what is live just after it. The set must not be kept. */
    @FunctionalInterface
    interface Visitor {
        void visit(Stretch stretch, Deed deed, BitSet after);
    }

    private final ProcedureDraft draft;
    private final Map<Stretch, BitSet> atStart = new HashMap<>();

    Lifetimes(ProcedureDraft draft) {
        this.draft = draft;
        draft.stretches.forEach(stretch -> atStart.put(stretch, new BitSet()));
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int i = draft.stretches.size() - 1; i >= 0; i--) {
                Stretch stretch = draft.stretches.get(i);
                BitSet live = walk(stretch, (inside, deed, after) -> {});
                changed |= !live.equals(atStart.put(stretch, live));
            }
        }
    }

    BitSet atStart(Stretch stretch) {
        return requireNonNull(atStart.get(stretch));
    }

    /** Goes backwards through each stretch. */
    void walk(Visitor visitor) {
        draft.stretches.forEach(stretch -> walk(stretch, visitor));
    }

    BitSet walk(Stretch stretch, Visitor visitor) {
        BitSet live = new BitSet();
        stretch.next.forEach(next -> live.or(atStart(next)));
        for (int i = stretch.deeds.size() - 1; i >= 0; i--) {
            Deed deed = stretch.deeds.get(i);
            visitor.visit(stretch, deed, live);
            deed.outputs.forEach(output -> live.clear(output.number));
            deed.homesRead().forEach(input -> live.set(input.number));
        }
        return live;
    }

    List<Home> homes(BitSet numbers) {
        return numbers.stream().mapToObj(draft.homes::get).toList();
    }

    /** For each home, by number: those that cannot share a register with it. */
    BitSet[] conflicts() {
        BitSet[] conflicts = new BitSet[draft.homes.size()];
        Arrays.setAll(conflicts, i -> new BitSet());
        walk((stretch, deed, after) -> {
            for (Home output : deed.outputs) {
                BitSet others = (BitSet) after.clone();
                deed.outputs.forEach(other -> others.set(other.number));
                if (deed.kind == Deed.Kind.COPY && deed.inputs.get(0) instanceof Home same) {
                    others.clear(same.number);
                }
                for (int index : output == deed.outputs.get(0) ? deed.lateInputs : List.<Integer>of()) {
                    if (deed.inputs.get(index) instanceof Home late) {
                        others.set(late.number);
                    }
                }
                others.clear(output.number);
                conflicts[output.number].or(others);
                others.stream().forEach(other -> conflicts[other].set(output.number));
            }
        });
        return conflicts;
    }
}
