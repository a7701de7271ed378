package i750.packer.model;

import i750.isa.Instruction;
import i750.isa.Operand;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The words for a block.
 *
 * <p>On every path the words test the same conditions as the steps, in the same order, except that a count may be tested ahead of its step. Other work may be done some
 * branches late, which is how the passes of a loop overlap; work with no effect outside the registers may be done early.
 *
 * @param starts the word for each step that is an entry, is named by a {@link Route.Indirect} or resumes a call
 * @param spills how many data RAM words it needs, numbered from 0 by {@link Datum.Spill}. They need not be neighbours.
 * @param loops the loops that have no other inside them
 * @param cycles an estimate for comparing packings of one block, in which a loop makes several passes
 */
public record Packing(
        List<Word> words, Map<Integer, Integer> starts, int spills, List<LoopFacts> loops, double cycles) {
    /** The clauses of a word. A barrel shift is on both buses. */
    public enum Part {
        A_BUS,
        B_BUS,
        ALU,
        R0,
        COUNTER,
        BRANCH
    }

    /**
     * How what a step starts from looks, before a word runs.
     *
     * @param homes where the value of each variable or register is, unless it is nowhere: a {@link Datum.Fixed}, a
     *     {@link Datum.Latch}, a {@link Datum.Spill} or a {@link Datum.Constant}
     * @param astray the steps whose stores to data RAM may be late or early
     */
    public record Sight(Map<Datum, Datum> homes, Set<Integer> astray) {}

    /**
     * One word.
     *
     * @param instruction its next address is 0
     * @param literal what the linker puts in the literal field, which is then 0 in {@code instruction}: a
     *     {@link Datum.Linked} that is not wide, a {@link Datum.LinkedByte} or a {@link Datum.Spill}
     * @param step the step that stands for the whole word; if it branches, the one whose condition it tests
     * @param serves the step that each clause works for
     * @param begins the steps of which this word does the first work, where a breakpoint on them stops
     * @param sights for each step that it begins or serves
     * @param through for each pointer through which it reaches data RAM, the pointer that the step named
     */
    public record Word(
            Instruction instruction,
            @Nullable Datum literal,
            Route route,
            int step,
            Map<Part, Integer> serves,
            List<Integer> begins,
            Map<Integer, Sight> sights,
            Map<Operand, Operand> through) {}
}
