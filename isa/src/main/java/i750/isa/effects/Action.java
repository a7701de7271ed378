package i750.isa.effects;

import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.R0Shift;

/** The things that a word can do, in the order in which it does them. A clause is one or more of them. */
public enum Action {
    TEST,
    A_SOURCE,
    B_SOURCE,
    A_DESTINATION,
    B_DESTINATION,
    DECREMENT,
    SHIFT_R0,
    LATCH_A,
    LATCH_B,
    ALU,
    INTERRUPT;

    /** What this action of {@code word} reads and writes: nothing, if the word leaves it out. */
    public Footprint in(Instruction word) {
        return switch (this) {
            case TEST -> Footprint.testing(word.condition(), word.counter());
            case A_SOURCE -> Footprint.reading(word.aSource(), word.counter());
            case B_SOURCE -> Footprint.reading(word.bSource(), word.counter());
            case A_DESTINATION -> Footprint.writing(word.aDestination());
            case B_DESTINATION -> Footprint.writing(word.bDestination());
            case DECREMENT ->
                word.decrements() ? Footprint.changing(Footprint.register(word.counter())) : Footprint.NONE;
            case SHIFT_R0 -> shiftsR0(word) ? Footprint.changing(Part.R0) : Footprint.NONE;
            case LATCH_A -> word.latchesA() ? Footprint.setting(Part.A) : Footprint.NONE;
            case LATCH_B -> word.latchesB() ? Footprint.setting(Part.B) : Footprint.NONE;
            case ALU -> Footprint.computing(word.operation(), word.keepsFlags());
            case INTERRUPT -> word.interruptBit() ? Footprint.changing(Part.INTERRUPT) : Footprint.NONE;
        };
    }

    /** Whether it sees what the word's earlier actions wrote. The others see the state from before the word. */
    boolean followsWrites() {
        return compareTo(DECREMENT) >= 0;
    }

    private static boolean shiftsR0(Instruction word) {
        return word.r0Shift() == R0Shift.SWAP ? word.writes(Operand.R0) : word.r0Shift() != R0Shift.NONE;
    }
}
