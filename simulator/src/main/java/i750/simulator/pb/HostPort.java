package i750.simulator.pb;

import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.Port;
import i750.isa.registers.Chip;
import i750.isa.registers.PbRegisters;
import i750.isa.registers.Register;
import i750.simulator.bus.Device;
import i750.simulator.chip.Bits;
import i750.simulator.chip.SimulatedChip;
import i750.simulator.clock.Clock;
import i750.simulator.state.State;
import java.util.Optional;

/**
 * The processor as the bus sees it: 256 registers of 16 bits. A byte write replaces half of what a read would give,
 * and an access that the port's own access causes, through a FIFO, finds it busy and reads all ones [C].
 */
public final class HostPort implements Device, SimulatedChip {
    private static final int B_BUS = 0x40;
    private static final int CONTROL = 0x80;
    private static final int STATUS = 0x81;
    private static final int SLOTS = 0xC0;
    private static final int WORDS = 0x100;

    private static final int HALT = Bits.mask(PbRegisters.HALT);
    private static final int STEP = Bits.mask(PbRegisters.STEP);
    private static final int ENABLES = 0xFC;
    private static final int ENABLES_SHIFT = PbRegisters.ENABLE_INT.low();
    private static final int PB_FORMAT = Bits.mask(PbRegisters.PB_FORMAT);

    private final Pb pb;
    private final Operands operands;
    private final PointerSlots slots;
    private final Clock clock;
    private boolean busy;

    public HostPort(Pb pb, Clock clock) {
        this.pb = pb;
        this.operands = new Operands(pb);
        this.slots = new PointerSlots(pb);
        this.clock = clock;
    }

    /** The operand that a read or write at {@code address} on the bus reaches, if it reaches one. */
    public static Optional<Operand> operandAt(int address, boolean write) {
        int offset = offset(address);
        if (address < PbRegisters.HOST_PORT || offset >= CONTROL) {
            return Optional.empty();
        }
        return Optional.of(write ? destination(offset) : source(offset));
    }

    @Override
    public boolean answers(int address) {
        return address >= PbRegisters.HOST_PORT && address < PbRegisters.HOST_PORT + 2 * WORDS;
    }

    @Override
    public int peek(int address, int bytes) {
        return access(address, bytes, true);
    }

    @Override
    public int read(int address, int bytes) {
        return access(address, bytes, false);
    }

    private int access(int address, int bytes, boolean peeking) {
        if (busy) {
            return -1;
        }
        busy = true;
        int offset = offset(address);
        int value = readWord(offset, peeking) | (bytes == 4 ? readWord(offset + 1, peeking) << 16 : 0);
        busy = false;
        return value >>> (8 * (address & 1));
    }

    @Override
    public void write(int address, int bytes, int value) {
        if (busy) {
            return;
        }
        busy = true;
        int offset = offset(address);
        if (bytes == 1) {
            int shift = 8 * (address & 1);
            int before = offset == CONTROL ? control() : readWord(offset, true);
            writeWord(offset, (before & ~(0xFF << shift)) | value << shift);
        } else {
            writeWord(offset, value & 0xFFFF);
        }
        if (bytes == 4) {
            writeWord(offset + 1, value >>> 16);
        }
        busy = false;
        clock.yieldProcessor();
    }

    private static int offset(int address) {
        return (address - PbRegisters.HOST_PORT) / 2;
    }

    private static Operand source(int offset) {
        return (offset < B_BUS ? Port.A_SOURCE : Port.B_SOURCE).operand(Format.PB, offset % B_BUS);
    }

    private static Operand destination(int offset) {
        return (offset < B_BUS ? Port.A_DESTINATION : Port.B_DESTINATION).operand(Format.PB, offset % B_BUS);
    }

    private int readWord(int offset, boolean peeking) {
        if (offset < CONTROL) {
            Operand source = source(offset);
            return peeking ? operands.peek(source) : operands.read(source);
        }
        if (offset == CONTROL) {
            int flags = pb.interrupts.flags;
            pb.interrupts.flags = peeking ? flags : 0;
            return flags;
        }
        if (offset == STATUS) {
            return Bits.flag(PbRegisters.HALTED, pb.halted)
                    | Bits.flag(PbRegisters.PROFILE, pb.profile)
                    | (int) PbRegisters.ENABLES.of(pb.interrupts.enables);
        }
        return offset >= SLOTS ? slots.read(offset % PointerSlots.COUNT) : Operands.FLOATING;
    }

    private void writeWord(int offset, int value) {
        if (offset < CONTROL) {
            operands.write(destination(offset), value);
        } else if (offset == CONTROL) {
            pb.singleStep = (value & STEP) != 0;
            pb.halted = (value & (HALT | STEP)) != 0;
            pb.interrupts.enables = (value & ENABLES) >> ENABLES_SHIFT;
            pb.code.setFormat((value & PB_FORMAT) != 0 ? Format.PB : Format.PA);
        } else if (offset >= SLOTS) {
            slots.write(offset % PointerSlots.COUNT, value);
        }
    }

    private int control() {
        return (pb.halted ? HALT : 0)
                | pb.interrupts.enables << ENABLES_SHIFT
                | (pb.code.format() == Format.PB ? PB_FORMAT : 0);
    }

    @Override
    public Chip chip() {
        return PbRegisters.CHIP;
    }

    /** The registers that are operands have no one value here: {@link Operands} gives each FIFO's. */
    @Override
    public long peek(Register register) {
        if (register.equals(PbRegisters.CONTROL)) {
            return control();
        }
        return register.space() == Register.Space.BUS ? peek(register.address(), 2) & 0xFFFF : 0;
    }

    @Override
    public void poke(Register register, long value) {
        if (register.equals(PbRegisters.FLAGS)) {
            pb.interrupts.flags = (int) value;
        } else if (register.space() == Register.Space.BUS) {
            write(register.address(), 2, (int) value);
        }
    }

    @Override
    public void state(State state) {
        pb.state(state);
    }
}
