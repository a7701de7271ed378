package i750.isa.registers;

import java.util.List;

/**
 * One chip's registers.
 *
 * @param id a lower-case word; the chip's include file is {@code ID.inc}
 */
public record Chip(String id, String title, List<Register> registers) {
    public Chip {
        registers = List.copyOf(registers);
    }
}
