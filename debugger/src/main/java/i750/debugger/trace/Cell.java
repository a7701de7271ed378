package i750.debugger.trace;

import i750.isa.registers.RegisterField;
import i750.simulator.board.Location;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * One value that a debugger shows.
 *
 * @param isView whether it only shows what another cell or a memory holds, or what a port would give
 */
public record Cell(
        String group, Location location, LongSupplier reader, List<RegisterField> fields, String doc, boolean isView) {
    public String name() {
        return location.name();
    }

    public long value() {
        return reader.getAsLong();
    }
}
