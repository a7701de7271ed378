package i750.isa.registers;

import java.util.List;

/** The chips on the board. */
public final class Chips {
    public static final List<Chip> ALL = List.of(
            PbRegisters.CHIP,
            DbRegisters.CHIP,
            VscgaRegisters.CHIP,
            KagaRegisters.CHIP,
            G332Registers.CHIP,
            PcVideoRegisters.CHIP);

    private Chips() {}
}
