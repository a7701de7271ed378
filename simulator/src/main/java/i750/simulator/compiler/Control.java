package i750.simulator.compiler;

import i750.isa.Instruction;
import i750.isa.Operand;
import i750.simulator.pb.InputFifo;
import i750.simulator.pb.Interpolator;
import i750.simulator.pb.OutputFifo;

/** The control registers that compiled code is specialised on, with the bits of each that affect an access. */
enum Control {
    IN1(Operand.IN1_C, InputFifo.BYTES | InputFifo.DOWN | InputFifo.BY_FOUR),
    IN2(Operand.IN2_C, InputFifo.BYTES | InputFifo.DOWN | InputFifo.BY_FOUR),
    OUT1(Operand.OUT1_C, 2 * OutputFifo.BY_FOUR - 1),
    OUT2(Operand.OUT2_C, 2 * OutputFifo.BY_FOUR - 1),
    PIXINT(Operand.PIXINT_C, Interpolator.SEQUENTIAL | Interpolator.PACK | 0xEE);

    static final int COUNT = values().length;

    final Operand register;
    final int bits;

    Control(Operand register, int bits) {
        this.register = register;
        this.bits = bits;
    }

    boolean governs(Instruction word) {
        return switch (this) {
            case IN1 -> word.reads(Operand.IN1);
            case IN2 -> word.reads(Operand.IN2);
            case OUT1 -> word.writes(Operand.OUT1) || word.writes(Operand.OUT1_SKIP);
            case OUT2 -> word.writes(Operand.OUT2) || word.writes(Operand.OUT2_SKIP);
            case PIXINT -> word.reads(Operand.PIXINT) || word.writes(Operand.PIXINT);
        };
    }

    @SuppressWarnings("EnumOrdinal")
    int index() {
        return ordinal();
    }
}
