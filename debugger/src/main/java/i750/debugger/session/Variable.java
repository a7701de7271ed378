package i750.debugger.session;

import i750.isa.registers.RegisterField;
import java.util.List;

/**
 * A register and its value. A port such as {@code *in1} has what a read would give.
 *
 * @param aliases its {@code .reg} names
 */
public record Variable(
        String name,
        List<String> aliases,
        int bits,
        long value,
        boolean writable,
        List<RegisterField> fields,
        String doc) {
    /** The registers of one unit or chip. */
    public record Group(String title, List<Variable> variables) {}
}
