package i750.isa.registers;

import i750.isa.Evidence;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One register of one chip.
 *
 * @param name upper case with underscores, and unique on the board
 * @param address its meaning depends on {@code space}
 * @param bits its width
 * @param doc what it does and, where that is not all of it, what the simulator models
 */
public record Register(
        String name, Space space, int address, int bits, Evidence evidence, String doc, List<RegisterField> fields) {

    /** How a register is reached. */
    public enum Space {
        /** At a byte address on the board's bus. */
        BUS,
        /** By a number: in a register list, or through an index port. */
        INDEX,
        /** As a microcode operand of the same name. It has no address. */
        OPERAND
    }

    public Register {
        fields = List.copyOf(fields);
    }

    /**
     * The names that includes and scripts get: the register's for its address, {@code REGISTER_FIELD} for each field's
     * mask, and {@code REGISTER_FIELD_SHIFT} for the lowest bit of a field wider than one.
     */
    public Map<String, Long> constants() {
        Map<String, Long> constants = new LinkedHashMap<>();
        if (space != Space.OPERAND) {
            constants.put(name, (long) address);
        }
        for (RegisterField field : fields) {
            constants.put(name + "_" + field.name(), field.mask());
            if (field.high() > field.low()) {
                constants.put(name + "_" + field.name() + "_SHIFT", (long) field.low());
            }
        }
        return constants;
    }
}
