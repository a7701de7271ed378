package i750.linker.report;

import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.fit.PassBound;
import i750.isa.image.DebugInfo;
import i750.isa.image.Origin;
import java.util.List;

/**
 * A loop, with the routines that it calls. A pass goes from the head back to it, and through no word twice.
 *
 * @param body its instructions in source order, without copies
 * @param fewestCycles for one pass; less than {@link #mostCycles} only if it has several ways round
 * @param longestPass the words of that pass, as they run
 * @param innermost whether it has no loop inside it, which could make a pass longer than any count
 */
public record Loop(
        DebugInfo.Word head,
        List<DebugInfo.Word> body,
        int fewestCycles,
        Format format,
        List<Instruction> longestPass,
        boolean innermost) {

    public Loop {
        body = List.copyOf(body);
        longestPass = List.copyOf(longestPass);
    }

    /** Its first line and, if that is in a macro, the call that led there. */
    public String place() {
        List<Origin.Expansion> macros = head.origin().macros();
        return Sections.line(head.origin())
                + (macros.isEmpty()
                        ? ""
                        : " from " + Sections.line(macros.get(0).site()));
    }

    public int mostCycles() {
        return longestPass.stream().mapToInt(Instruction::cycles).sum();
    }

    /** The cost in words, such as {@code 3 cycles per pass}. */
    public String cost() {
        int most = mostCycles();
        return (fewestCycles == most ? "" : fewestCycles + " to ") + most + (most == 1 ? " cycle" : " cycles")
                + " per pass" + (innermost ? "" : ", and more as a loop inside repeats");
    }

    /** That of the longest pass. */
    public PassBound bound() {
        return PassBound.of(format, longestPass);
    }

    /** The cost and, for an innermost loop, its bound and free slots. */
    public String summary() {
        if (!innermost) {
            return cost();
        }
        PassBound bound = bound();
        return cost() + "; " + (fewestCycles == mostCycles() ? "" : "the longest has ") + "lower bound "
                + bound.cycles() + " (" + bound.limit() + "); free slots: " + bound.freeSlots();
    }
}
