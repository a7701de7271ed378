package i750.toolchain.flow;

import i750.isa.effects.Part;
import i750.isa.effects.PartSet;
import java.util.List;

/** Names the units of the processor that some parts of its state belong to. */
final class UnitNames {
    private UnitNames() {}

    static List<String> of(PartSet touched) {
        return touched.list().stream()
                .map(UnitNames::of)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    static boolean isPointer(Part part) {
        return PartSet.of(Part.IN1, Part.IN2, Part.OUT1, Part.OUT2, Part.STAT).has(part);
    }

    private static String of(Part part) {
        return switch (part) {
            case ALU -> "ALU";
            case SHIFT -> "barrel shifter";
            case CNT, CNT2 -> "counters";
            case DATA_RAM -> "data RAM";
            case CODE_RAM -> "microcode RAM";
            case IN1, IN2, OUT1, OUT2 -> "FIFO " + part.spelling();
            case STAT, STAT_TABLE -> "statistical decoder";
            case INTERPOLATOR -> "interpolator";
            case INTERRUPT -> "host interrupt";
            default -> part.compareTo(Part.LCNT) >= 0 ? "display pointers" : "";
        };
    }
}
