package i750.isa;

import java.util.ArrayList;
import java.util.List;

/**
 * What one bus of a word carries.
 *
 * @param source an operand, or a constant in decimal
 * @param takers its destination, latch and shifter, as far as it has them
 */
public record Traffic(String source, boolean isConstant, List<String> takers) {
    public static Traffic on(DataBus bus, Instruction word) {
        boolean onA = bus == DataBus.A;
        Operand source = onA ? word.aSource() : word.bSource();
        Operand destination = onA ? word.aDestination() : word.bDestination();
        List<String> takers = new ArrayList<>();
        if (destination != Operand.NULL) {
            takers.add(destination.spelling());
        }
        if (onA ? word.latchesA() : word.latchesB()) {
            takers.add(bus.latch);
        }
        if (!onA && word.aDestination().isShifter()) {
            takers.add(Operand.SHIFT.spelling());
        }
        return onA && word.hasLiteral()
                ? new Traffic(Integer.toString(word.literal()), true, takers)
                : new Traffic(source.spelling(), source.isLiteral(), takers);
    }

    /** The same, with a constant going by {@code name}. */
    public Traffic naming(String name) {
        return isConstant ? new Traffic(name, true, takers) : this;
    }

    /** Such as {@code *in1 -> r3, a}; empty for an idle bus. */
    public String text() {
        String nothing = Operand.NULL.spelling();
        if (takers.isEmpty()) {
            return source.equals(nothing) ? "" : source + " -> " + nothing;
        }
        return source + " -> " + String.join(", ", takers);
    }
}
