package i750.packer.model;

import i750.isa.AluOp;
import i750.isa.Operand;
import i750.isa.R0Shift;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of a block: a word with as many buses as it needs. It runs as a word does:
 *
 * <ol>
 *   <li>{@code route}'s condition is tested.
 *   <li>The sources of {@code moves} are read in order, then the shift's count and its data. A source that is named twice
 *       is read once. Every data RAM access uses its pointer as it was before the step, and steps it once.
 *   <li>The destinations of {@code moves} are written in order, and {@code shift} gets its result.
 *   <li>The counter is decremented, and {@code r0Shift} acts.
 *   <li>{@code operation} runs on the latches.
 *   <li>{@code results} are done one after the other, each as if it were a step of its own.
 *   <li>The host is interrupted.
 * </ol>
 *
 * <p>So {@code sum = x + y} is the moves {@code a = x} and {@code b = y}, {@link AluOp#A_PLUS_B}, and the result
 * {@code sum = alu}. For a line that is legal outside a block, the moves are those of its word, the A bus's first. A step
 * has none of the clashes that no line may have, such as two writes of one destination.
 *
 * @param moves a skip such as {@code out1++} is a move from {@link Operand#NULL}
 * @param operation may be {@link AluOp#PROFILE}, but not {@link AluOp#INTERRUPT}; it exists in the block's format
 * @param keepsFlags {@code keep cc} in PA format. The PB has operations that say so.
 * @param counter the one that is decremented, tested or reported by {@code cc}: {@code cnt} or {@code cnt2}
 * @param results moves from {@code alu} or {@code shift}
 */
public record Step(
        List<Move> moves,
        @Nullable Shift shift,
        AluOp operation,
        boolean keepsFlags,
        R0Shift r0Shift,
        Operand counter,
        boolean decrements,
        boolean interrupts,
        List<Move> results,
        Route route) {

    public record Move(Datum to, Datum from) {}

    /** A barrel shift. {@code shifter} is {@code shift-l}, {@code shift-r} or {@code shift-rl}. */
    public record Shift(Operand shifter, Datum data, Datum count) {}

    public Step {
        moves = List.copyOf(moves);
        results = List.copyOf(results);
    }

    /** A step that only moves. */
    public static Step of(List<Move> moves, Route route) {
        return new Step(moves, null, AluOp.NONE, false, R0Shift.NONE, Operand.CNT, false, false, List.of(), route);
    }

    public Step withMoves(List<Move> others) {
        return new Step(others, shift, operation, keepsFlags, r0Shift, counter, decrements, interrupts, results, route);
    }

    public Step withShift(@Nullable Shift other) {
        return new Step(moves, other, operation, keepsFlags, r0Shift, counter, decrements, interrupts, results, route);
    }

    public Step withOperation(AluOp other, boolean keeping) {
        return new Step(moves, shift, other, keeping, r0Shift, counter, decrements, interrupts, results, route);
    }

    public Step withR0Shift(R0Shift other) {
        return new Step(moves, shift, operation, keepsFlags, other, counter, decrements, interrupts, results, route);
    }

    public Step withCounter(Operand other, boolean decrementing) {
        return new Step(moves, shift, operation, keepsFlags, r0Shift, other, decrementing, interrupts, results, route);
    }

    public Step withInterrupt(boolean other) {
        return new Step(moves, shift, operation, keepsFlags, r0Shift, counter, decrements, other, results, route);
    }

    public Step withResults(List<Move> others) {
        return new Step(moves, shift, operation, keepsFlags, r0Shift, counter, decrements, interrupts, others, route);
    }

    public Step withRoute(Route other) {
        return new Step(moves, shift, operation, keepsFlags, r0Shift, counter, decrements, interrupts, results, other);
    }
}
