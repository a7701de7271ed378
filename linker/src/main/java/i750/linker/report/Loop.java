package i750.linker.report;

import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.fit.PassBound;
import i750.isa.image.DebugInfo;
import i750.isa.image.Origin;
import i750.isa.image.PackedBlock;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A loop, with the routines that it calls. A pass goes from the head back to it, and through no word twice.
 *
 * @param origin its first line. In a packed block, the word at its head may work for others.
 * @param body its words in source order, without copies
 * @param fewestCycles for one pass; less than {@link #mostCycles} only if it has several ways round
 * @param longestPass the words of that pass, as they run
 * @param innermost whether it has no loop inside it, which could make a pass longer than any count
 * @param packed what the packer says of it, if it is an innermost loop of a packed block
 */
public record Loop(
        DebugInfo.Word head,
        Origin origin,
        List<DebugInfo.Word> body,
        int fewestCycles,
        Format format,
        List<Instruction> longestPass,
        boolean innermost,
        PackedBlock.@Nullable LoopCost packed) {

    public Loop {
        body = List.copyOf(body);
        longestPass = List.copyOf(longestPass);
    }

    /** Its first line and, if that is in a macro, the call that led there. Another file's macro stands at its call. */
    public String place() {
        Origin own = origin().inCallersFile();
        List<Origin.Expansion> macros = own.macros();
        return Sections.line(own)
                + (macros.isEmpty()
                        ? ""
                        : " from " + Sections.line(macros.get(0).site()));
    }

    public int mostCycles() {
        return packed != null
                ? packed.most()
                : longestPass.stream().mapToInt(Instruction::cycles).sum();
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

    /** The fewest cycles that a pass could take: a packed loop's shortest pass, and any other's longest. */
    public int lowerBound() {
        return packed == null ? bound().cycles() : packed.bound();
    }

    /** What sets {@link #lowerBound}. */
    public String limit() {
        return packed == null ? bound().limit() : packed.reason();
    }

    /** The cost and, for an innermost loop, its bound and free slots. */
    public String summary() {
        return brief() + (innermost && packed == null ? "; free slots: " + bound().freeSlots() : "");
    }

    /** The same without the free slots, which would take an editor's hint out of sight. */
    public String brief() {
        if (!innermost) {
            return cost();
        }
        String pass = fewestCycles == mostCycles() ? "" : packed == null ? "the longest has " : "the shortest has ";
        String text = cost() + "; " + pass + "lower bound " + lowerBound() + " (" + limit() + ")";
        return packed == null
                ? text
                : text + packed.gains().stream().map(gain -> "; " + gain.text()).collect(Collectors.joining());
    }
}
