package i750.packer.allocate;

import i750.isa.AluOp;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.R0Shift;
import i750.packer.flow.Places;
import i750.packer.flow.StepGraph;
import i750.packer.flow.Steps;
import i750.packer.model.Datum;
import i750.packer.model.Step;
import i750.packer.model.Step.Move;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Makes a constant that no bus carries from its two bytes, and puts back whatever that overwrites. */
final class WideConstants {
    private static final Datum ALU = Datum.of(Operand.ALU);

    private final StepGraph graph;
    private final boolean pa;
    private final BitSet live;
    private final List<Step> pieces = new ArrayList<>();
    private final List<Step> restores = new ArrayList<>();

    /** {@code live} is what is live after the step. */
    WideConstants(StepGraph graph, BitSet live) {
        this.graph = graph;
        this.live = live;
        pa = graph.block().format() == Format.PA;
    }

    static boolean isWide(Datum source, Format format) {
        return !(source instanceof Datum.Fixed) && !WordFit.isCarried(source, format);
    }

    /** The words for {@code register = constant}. */
    List<Step> load(Datum register, Datum constant) {
        if (!pa) {
            save(Places.FLAGS);
        }
        save(Places.ALU);
        save(Places.A);
        save(Places.B);
        Datum high;
        if (pa || register.is(Operand.R0) || (graph.block().scratch().contains(Operand.R0) && !live.get(Places.R0))) {
            high = Datum.of(Operand.R0);
            if (!register.equals(high)) {
                save(Places.R0);
            }
            pieces.add(Steps.move(high, byteOf(constant, true)).withR0Shift(R0Shift.SWAP));
        } else {
            high = Datum.of(Operand.SHIFT);
            save(Places.SHIFT);
            pieces.add(Steps.move(register, byteOf(constant, true)));
            pieces.add(shiftedLeft(register, 8));
        }
        pieces.add(Steps.EMPTY
                .withMoves(List.of(new Move(Datum.Latch.A, byteOf(constant, false)), new Move(Datum.Latch.B, high)))
                .withOperation(AluOp.A_OR_B, pa));
        pieces.add(Steps.move(register, ALU));
        pieces.addAll(restores);
        return pieces;
    }

    /** A latch is read through {@code alu}, and {@code alu} written through a latch: so it is saved and restored before them. */
    private void save(int place) {
        if (!live.get(place)) {
            return;
        }
        Datum copy = Places.datum(graph.newVariable(-1));
        Datum saved = Places.datum(place);
        if (saved instanceof Datum.Latch latch) {
            pieces.add(passing(latch));
            pieces.add(Steps.move(copy, ALU));
        } else {
            pieces.add(Steps.move(copy, saved));
        }
        restores.add(
                switch (place) {
                    case Places.ALU -> passing(Datum.Latch.A).withMoves(List.of(new Move(Datum.Latch.A, copy)));
                    case Places.SHIFT -> shiftedLeft(copy, 0);
                    default -> Steps.move(saved, copy);
                });
    }

    private Step passing(Datum.Latch latch) {
        boolean a = latch == Datum.Latch.A;
        return pa
                ? Steps.EMPTY.withOperation(a ? AluOp.A : AluOp.B, true)
                : Steps.EMPTY.withOperation(a ? AluOp.A_KEEP_FLAGS : AluOp.B_KEEP_FLAGS, false);
    }

    private static Step shiftedLeft(Datum data, int count) {
        return Steps.EMPTY.withShift(new Step.Shift(Operand.SHIFT_L, data, new Datum.Constant(count)));
    }

    private static Datum byteOf(Datum constant, boolean high) {
        return constant instanceof Datum.Constant known
                ? new Datum.Constant(high ? known.value() >> 8 : known.value() & 0xFF)
                : new Datum.LinkedByte(((Datum.Linked) constant).id(), high);
    }
}
