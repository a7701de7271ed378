package i750.debugger.trace;

import i750.common.text.Span;
import i750.isa.Numbers;
import i750.linker.report.Loop;
import org.jspecify.annotations.Nullable;

/**
 * What a loop that ran, with all that it called, would ask of a real board.
 *
 * @param head its first word; null for the words that are in no loop
 * @param source the loop as the linker knows it, if it does
 * @param depth how many loops it lies in
 * @param busCycles the time that its FIFOs need of the real bus, given what the other masters take
 */
public record LoopLoad(
        Profile.@Nullable Word head, @Nullable Loop source, int depth, long cycles, long busCycles) {
    public long leastCycles() {
        return Math.max(cycles, busCycles);
    }

    public boolean isBusBound() {
        return busCycles > cycles;
    }

    /** What sets its least time. */
    public String limit() {
        return isBusBound() ? "bus" : "processor";
    }

    public @Nullable Span line() {
        if (source != null) {
            return source.origin().span();
        }
        return head == null || head.site() == null ? null : head.site().span();
    }

    /** Its cycles a pass, lower bound and free slots; empty if it has no source. */
    public String summary() {
        return source == null ? "" : source.summary();
    }

    /** The routine that it starts in, or else its address. */
    public String name() {
        if (head == null) {
            return "(in no loop)";
        }
        Site site = head.site();
        return site == null || site.routine().isEmpty() ? "word " + Numbers.word(head.address()) : site.routine();
    }
}
