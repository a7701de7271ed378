package i750.linker.report;

import i750.isa.Instruction;
import i750.isa.Operand;
import java.util.ArrayList;
import java.util.List;

/** What one word moves on each bus, such as {@code *in1 -> r3, a}. An idle bus has an empty text. */
public record Traffic(String aBus, String bBus) {
    public static Traffic of(Instruction word) {
        String aSource = word.hasLiteral()
                ? Integer.toString(word.literal())
                : word.aSource().spelling();
        boolean shifts = word.aDestination().isShifter();
        return new Traffic(
                bus(aSource, word.aDestination(), word.latchesA() ? "a" : "", ""),
                bus(word.bSource().spelling(), word.bDestination(), word.latchesB() ? "b" : "", shifts ? "shift" : ""));
    }

    private static String bus(String source, Operand destination, String latch, String shifter) {
        String nothing = Operand.NULL.spelling();
        List<String> takers = new ArrayList<>(List.of(destination.spelling(), latch, shifter));
        takers.removeAll(List.of("", nothing));
        if (takers.isEmpty()) {
            return source.equals(nothing) ? "" : source + " -> " + nothing;
        }
        return source + " -> " + String.join(", ", takers);
    }
}
