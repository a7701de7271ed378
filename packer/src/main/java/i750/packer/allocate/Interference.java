package i750.packer.allocate;

import i750.isa.Operand;
import i750.isa.R0Shift;
import i750.packer.flow.Liveness;
import i750.packer.flow.Places;
import i750.packer.flow.StepGraph;
import i750.packer.flow.Steps;
import i750.packer.model.Step;
import java.util.Arrays;
import java.util.BitSet;

/** Which places cannot be one register, because one is written while the other is live. */
final class Interference {
    private Interference() {}

    /** For each variable's place, the places that it clashes with. */
    static BitSet[] of(StepGraph graph, Liveness liveness) {
        BitSet[] clashes = new BitSet[graph.places()];
        Arrays.setAll(clashes, place -> new BitSet());
        for (int node = 0; node < graph.size(); node++) {
            Step step = graph.step(node);
            BitSet written = Steps.writes(step);
            BitSet live = liveness.after(node);
            live.or(written);
            for (int place = written.nextSetBit(0); place >= 0; place = written.nextSetBit(place + 1)) {
                int original = copied(step, place);
                int from = place < Places.FIXED ? Places.FIXED : 0;
                for (int other = live.nextSetBit(from); other >= 0; other = live.nextSetBit(other + 1)) {
                    if (other != place && (other != original || written.get(other))) {
                        clashes[place].set(other);
                        clashes[other].set(place);
                    }
                }
            }
        }
        return clashes;
    }

    /** The place whose value {@code place} has after the step, or {@link Places#NONE}. */
    static int copied(Step step, int place) {
        for (Step.Move move : step.moves()) {
            boolean changed = (move.to().is(Operand.R0) && step.r0Shift() != R0Shift.NONE)
                    || (move.to().is(step.counter()) && step.decrements());
            if (Places.of(move.to()) == place && !changed) {
                return Places.of(move.from());
            }
        }
        return Places.NONE;
    }
}
