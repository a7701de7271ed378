package i750.packer.check;

import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.R0Shift;
import i750.isa.fit.Clash;
import i750.packer.model.Datum;
import i750.packer.model.Packing;
import i750.packer.model.Route;
import i750.packer.model.Step;
import java.util.ArrayList;
import java.util.List;

/** Reads a packed word back as a step, from the bits that the processor would get. */
final class WordSteps {
    private WordSteps() {}

    static Step of(Packing.Word word, Format format) {
        Instruction bits;
        try {
            bits = Instruction.decode(format, word.instruction().encode(format));
        } catch (IllegalArgumentException e) {
            throw new Mismatch(word.step(), "a word cannot be encoded: " + e.getMessage());
        }
        Condition tested = word.route() instanceof Route.Branch branch ? branch.condition() : Condition.NEVER;
        if (bits.condition() != tested || (word.literal() != null && !bits.hasLiteral())) {
            throw new Mismatch(word.step(), "a word's bits do not have its condition or its literal");
        }
        if (clashes(bits)) {
            throw new Mismatch(word.step(), "a word does what the real chip may not");
        }
        Datum a = word.literal() != null
                ? word.literal()
                : bits.hasLiteral() ? new Datum.Constant(bits.literal()) : Datum.of(bits.aSource());
        Datum b = Datum.of(bits.bSource());
        boolean shifts = bits.aDestination().isShifter();
        List<Step.Move> moves = new ArrayList<>();
        moves.add(new Step.Move(Datum.of(shifts ? Operand.NULL : bits.aDestination()), a));
        moves.add(new Step.Move(Datum.of(bits.bDestination()), b));
        if (bits.latchesA()) {
            moves.add(new Step.Move(Datum.Latch.A, a));
        }
        if (bits.latchesB()) {
            moves.add(new Step.Move(Datum.Latch.B, b));
        }
        return new Step(
                moves,
                shifts ? new Step.Shift(bits.aDestination(), b, a) : null,
                bits.operation() == AluOp.INTERRUPT ? AluOp.NONE : bits.operation(),
                bits.keepsFlags(),
                bits.r0Shift(),
                bits.counter(),
                bits.decrements(),
                bits.interrupts(),
                List.of(),
                word.route());
    }

    private static boolean clashes(Instruction word) {
        List<Operand> ends = List.of(word.aSource(), word.bSource(), word.aDestination(), word.bDestination());
        for (int i = 0; i < ends.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (ends.get(i) != Operand.NULL && Clash.between(ends.get(i), i > 1, ends.get(j), j > 1) != null) {
                    return true;
                }
            }
        }
        boolean shiftsR0 = word.r0Shift() == R0Shift.LEFT || word.r0Shift() == R0Shift.RIGHT;
        return (shiftsR0 && word.writes(Operand.R0)) || (word.writes(Operand.CC) && word.flags() != AluOp.Flags.KEPT);
    }
}
