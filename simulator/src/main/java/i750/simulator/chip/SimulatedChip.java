package i750.simulator.chip;

import i750.isa.registers.Chip;
import i750.isa.registers.Register;
import i750.simulator.state.Stateful;

/** A simulated chip, whose registers can be inspected and edited by name. */
public interface SimulatedChip extends Stateful {
    Chip chip();

    /** The value of one of {@link #chip}'s registers, with no side effect. */
    long peek(Register register);

    /** Where one of its registers on the bus lies now; the nearest to {@code near}, if it has several addresses. */
    default int addressOf(Register register, int near) {
        return register.address();
    }

    /** Writes one of {@link #chip}'s registers as a program would, with the side effects. */
    void poke(Register register, long value);
}
