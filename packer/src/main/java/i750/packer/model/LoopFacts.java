package i750.packer.model;

import java.util.List;

/**
 * What a loop costs once it is running, and why.
 *
 * @param head its first step
 * @param words the words that repeat, the first of a pass first
 * @param fewest the cycles of its shortest pass. Where passes overlap, that is the least mean, rounded down.
 * @param most the cycles of its longest pass, or the greatest mean, rounded up
 * @param bound no packing of the same operations has a shortest pass under this. A plain packing just says 1.
 * @param chain for {@link Limit#CHAIN}, the steps that each wait for the one before, the first for the last
 * @param gains promises that would shorten the longest pass
 */
public record LoopFacts(
        int head,
        List<Integer> words,
        int fewest,
        int most,
        int bound,
        Limit limit,
        List<Integer> chain,
        List<Gain> gains) {

    /** What sets the bound. */
    public enum Limit {
        A_BUS,
        B_BUS,
        BOTH_BUSES,
        ALU,
        BRANCHES,
        CHAIN
    }

    /** With all of {@code promises} added, a pass takes {@code cycles} fewer. */
    public record Gain(List<Block.Apart> promises, int cycles) {}
}
