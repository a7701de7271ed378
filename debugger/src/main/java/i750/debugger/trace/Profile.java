package i750.debugger.trace;

import i750.common.text.Span;
import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Instruction;
import i750.isa.R0Shift;
import i750.isa.image.Origin;
import i750.simulator.bus.Master;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Where the cycles of a stretch of board time went.
 *
 * @param cycles all of them, including those in which the processor was halted
 * @param loads in the order in which the loops began, each followed by those within it
 */
public record Profile(long cycles, List<Word> words, List<BusUse> bus, List<LoopLoad> loads) {
    /** How often one word ran, and how often its condition was true. */
    public record Word(@Nullable Site site, int address, Instruction instruction, long runs, long taken) {
        public long cycles() {
            return runs * instruction.cycles();
        }
    }

    /** What one master moved, and the cycles for which that would have held the real bus. */
    public record BusUse(Master master, long bytes, long cycles) {}

    public record Line(Span span, long cycles) {}

    public record Routine(String name, long cycles) {}

    /** The parts of a word that can work at once. */
    public enum Slot {
        A_BUS("A bus"),
        B_BUS("B bus"),
        ALU("ALU"),
        R0_SHIFT("r0 shift"),
        COUNTER("counter"),
        BRANCH("branch");

        private final String title;

        Slot(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        public boolean isUsedBy(Instruction word) {
            return switch (this) {
                case A_BUS -> word.usesA();
                case B_BUS -> word.usesB();
                case ALU -> word.operation() != AluOp.NONE;
                case R0_SHIFT -> word.r0Shift() != R0Shift.NONE;
                case COUNTER -> word.decrements();
                case BRANCH -> word.condition() != Condition.NEVER;
            };
        }
    }

    public Profile {
        words = List.copyOf(words);

        bus = List.copyOf(bus);
        loads = List.copyOf(loads);
    }

    /** The least that the processor's work would take on a real board, where a loop waits for the bus if it must. */
    public long leastCycles() {
        return leastCyclesOf(loop -> true);
    }

    /** Whether the bus or the processor sets that time, such as {@code set mostly by the bus}. */
    public String limit() {
        long bound = leastCyclesOf(LoopLoad::isBusBound);
        long least = leastCycles();
        long minor = Math.min(bound, least - bound);
        return (100 * minor > least ? "set mostly by " : "set by ") + (2 * bound > least ? "the bus" : "the processor");
    }

    /** The loops that take at least a hundredth of that time. */
    public List<LoopLoad> mainLoops() {
        long least = leastCycles();
        return loads.stream().filter(loop -> 100 * loop.leastCycles() >= least).toList();
    }

    private long leastCyclesOf(Predicate<LoopLoad> wanted) {
        return loads.stream()
                .filter(loop -> loop.depth() == 0)
                .filter(wanted)
                .mapToLong(LoopLoad::leastCycles)
                .sum();
    }

    /** The cycles in which the processor worked. */
    public long busy() {
        return cyclesOf(word -> true);
    }

    public long cyclesOf(Predicate<Word> wanted) {
        return words.stream().filter(wanted).mapToLong(Word::cycles).sum();
    }

    /**
     * The lines, busiest first. The lines of one packed word share its cycles equally. With {@code calls}, the line of a
     * macro call also gets its expansion's cycles.
     */
    public List<Line> lines(boolean calls) {
        Map<String, Line> lines = new LinkedHashMap<>();
        for (Word word : words) {
            Site site = word.site();
            List<Origin> served = site == null ? List.of() : site.lines();
            for (int i = 0; i < served.size(); i++) {
                long share = (word.cycles() + served.size() - 1 - i) / served.size();
                Map<String, Span> spans = new LinkedHashMap<>();
                for (Origin origin : calls ? served.get(i).path() : List.of(served.get(i))) {
                    spans.put(origin.span().line() + ":" + origin.span().file(), origin.span());
                }
                spans.forEach((key, span) ->
                        lines.merge(key, new Line(span, share), (x, y) -> new Line(x.span(), x.cycles() + y.cycles())));
            }
        }
        return lines.values().stream()
                .filter(line -> line.cycles() > 0)
                .sorted(Comparator.comparingLong(Line::cycles).reversed())
                .toList();
    }

    /** The routines, busiest first. A routine is the words from one ordinary label to the next. */
    public List<Routine> routines() {
        Map<String, Long> routines = new LinkedHashMap<>();
        for (Word word : words) {
            Site site = word.site();
            String name = site == null ? "(no source)" : site.routine().isEmpty() ? "(no label)" : site.routine();
            routines.merge(name, word.cycles(), Long::sum);
        }
        return routines.entrySet().stream()
                .filter(routine -> routine.getValue() > 0)
                .map(routine -> new Routine(routine.getKey(), routine.getValue()))
                .sorted(Comparator.comparingLong(Routine::cycles).reversed())
                .toList();
    }
}
