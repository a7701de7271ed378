package i750.debugger.trace;

import i750.isa.Numbers;

/** A register or memory cell that changed. Its name is an expression: {@code r1}, {@code dram[0x010]}. */
public record Change(String name, int bits, long before, long after) {
    public String text() {
        return name + " " + Numbers.hex(before, bits) + " -> " + Numbers.hex(after, bits);
    }
}
