package i750.simulator.jit;

import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.effects.StreamUnit;
import i750.simulator.bus.Bus;
import i750.simulator.pb.InputFifo;
import i750.simulator.pb.Interpolator;
import i750.simulator.pb.OutputFifo;
import i750.simulator.pb.Pb;
import java.util.List;

/** The control registers that compiled code is specialised on, with the bits of each that affect an access. */
enum Control {
    IN1(StreamUnit.IN1, InputFifo.ALL_MODES),
    IN2(StreamUnit.IN2, InputFifo.ALL_MODES),
    OUT1(StreamUnit.OUT1, OutputFifo.ALL_MODES),
    OUT2(StreamUnit.OUT2, OutputFifo.ALL_MODES),
    /** The decoder's modes are in its tables, so all that is assumed of it is {@link #CLEAR_OF_ENDS}. */
    STAT(StreamUnit.STAT, 0),
    PIXINT(StreamUnit.PIXINT, Interpolator.SEQUENTIAL | Interpolator.PACK),
    WEIGHTS(StreamUnit.PIXINT, Interpolator.WEIGHTS);

    static final List<Control> ALL = List.of(values());
    static final int COUNT = ALL.size();

    /**
     * A bit that a setting has, beside the register's, when a FIFO's pointer is in VRAM and too far from the end that it
     * is heading for to get there in one run. Its accesses then need no test of their own. The decoder has it when
     * its codes are also {@linkplain SymbolTables#areBounded bounded}.
     */
    static final int CLEAR_OF_ENDS = 1 << 16;

    /** A pointer that wraps can go this far against its direction. */
    private static final int WRAP_BYTES = 8;

    private static final int LONGEST_STEP = 4;

    /** How far a pointer can move in one run, with a margin at each end. */
    static final int REACH = LONGEST_STEP * Meter.MOST_CYCLES + 2 * WRAP_BYTES;

    private final StreamUnit unit;
    final Operand register;
    final int bits;

    Control(StreamUnit unit, int bits) {
        this.unit = unit;
        register = unit.control;
        this.bits = bits;
    }

    boolean governs(Instruction word) {
        return unit.isUsedBy(word);
    }

    boolean usesVram() {
        return unit != StreamUnit.PIXINT;
    }

    /** Whether {@code word} can change the setting. */
    boolean isChangedBy(Instruction word) {
        return word.writes(register) || unit.isAimedBy(word) || (this == STAT && word.writes(Operand.STAT_RAM));
    }

    /** The setting that the processor has now. */
    int setting(BoundBoard board) {
        Pb pb = board.pb;
        int setting = pb.get(register) & bits;
        int pointer = switch (this) {
            case IN1 -> pb.in1.pointer;
            case IN2 -> pb.in2.pointer;
            case OUT1 -> pb.out1.pointer;
            case OUT2 -> pb.out2.pointer;
            case STAT -> SymbolTables.areBounded(pb.decoder, pb.get(register)) ? pb.decoder.address() : -1;
            case PIXINT, WEIGHTS -> -1;
        };
        return ((pointer - lowestRoomy(setting)) & Bus.ADDRESS_MASK) < board.bus.vram.length - REACH && usesVram()
                ? setting | CLEAR_OF_ENDS
                : setting;
    }

    /** How far, either way, so many steps can take a FIFO in any mode. */
    static int reach(int steps) {
        return LONGEST_STEP * steps + WRAP_BYTES;
    }

    /** Whether a FIFO can take so many steps from {@code pointer}, in any mode, within VRAM of that {@code size}. */
    static boolean hasRoom(int pointer, int steps, int size) {
        int reach = reach(steps);
        int address = pointer & Bus.ADDRESS_MASK;
        return address >= reach && address < size - reach;
    }

    /** Where the roomy addresses start. They are all of VRAM but {@link #REACH} bytes. */
    static int lowestRoomy(int setting) {
        return (setting & InputFifo.DOWN) != 0 ? REACH - WRAP_BYTES : 0;
    }

    int bit() {
        return 1 << index();
    }

    @SuppressWarnings("EnumOrdinal")
    int index() {
        return ordinal();
    }
}
