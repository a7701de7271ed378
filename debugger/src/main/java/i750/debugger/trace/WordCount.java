package i750.debugger.trace;

import i750.isa.Instruction;
import i750.isa.effects.StreamUnit;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the profiler has seen of one word. */
final class WordCount {
    final @Nullable Site site;
    final int address;
    final Instruction instruction;

    /** How many words were met before this one. */
    final int order;

    /** Whether it uses a FIFO or another such unit, and so perhaps the bus. */
    final boolean streams;

    /** The words that it has led to. */
    final Set<WordCount> next = new HashSet<>();

    long runs;
    long taken;
    long busCycles;

    private @Nullable WordCount latest;

    WordCount(@Nullable Site site, int address, Instruction instruction, int order) {
        this.site = site;
        this.address = address;
        this.instruction = instruction;
        this.order = order;
        streams = Arrays.stream(StreamUnit.values()).anyMatch(unit -> unit.isUsedBy(instruction));
    }

    void ledTo(WordCount after) {
        if (after != latest) {
            next.add(after);
            latest = after;
        }
    }

    Profile.Word summary() {
        return new Profile.Word(site, address, instruction, runs, taken);
    }
}
