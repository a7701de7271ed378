package i750.linker.report;

import i750.isa.image.DebugInfo;
import java.util.List;

/**
 * A loop with no other loop, and no write of {@code pc}, inside it.
 *
 * @param head where a pass begins
 * @param body its instructions in source order, without copies
 * @param fewestCycles for one pass; less than {@code mostCycles} only if it branches within itself
 */
public record Loop(DebugInfo.Word head, List<DebugInfo.Word> body, int fewestCycles, int mostCycles) {
    public Loop {
        body = List.copyOf(body);
    }

    /** The cost in words, such as {@code 3 cycles per pass}. */
    public String cost() {
        String count = fewestCycles == mostCycles ? "" + mostCycles : fewestCycles + " to " + mostCycles;
        return count + (mostCycles == 1 ? " cycle" : " cycles") + " per pass";
    }
}
