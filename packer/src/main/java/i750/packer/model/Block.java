package i750.packer.model;

import i750.isa.Format;
import i750.isa.Operand;
import java.util.List;
import java.util.Set;

/**
 * What stands between {@code .pack} and {@code .endpack}.
 *
 * @param variables the names of the {@code .var}s, for messages
 * @param entries the steps that can be reached from outside, with no variable set and everything else holding a value.
 *     Steps that no entry leads to are dropped. The targets of the block's own tables and calls need not be entries.
 * @param scratch registers, counters and pointers that may hold anything at an exit or an {@code int}
 * @param apart pairs of {@link Operand#IN1}, {@code IN2}, {@code OUT1}, {@code OUT2} and {@code STAT}, or of
 *     {@link Operand#DRAM1} to {@code DRAM4}
 * @param volatiles of {@link Operand#DRAM1} to {@code DRAM4}
 */
public record Block(
        Format format,
        List<Step> steps,
        List<String> variables,
        List<Integer> entries,
        Set<Operand> scratch,
        List<Apart> apart,
        Set<Operand> volatiles) {

    public static final int MAX_STEPS = 4096;
    public static final int MAX_VARIABLES = 4096;

    /** The promise of {@code .apart}. It is about the accesses that the steps make under these names. */
    public record Apart(Operand one, Operand other) {}

    public boolean areApart(Operand one, Operand other) {
        return apart.contains(new Apart(one, other)) || apart.contains(new Apart(other, one));
    }
}
