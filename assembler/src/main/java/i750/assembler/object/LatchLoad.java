package i750.assembler.object;

/** How a word comes to load one of the ALU's latches. Objects store the order of these. */
public enum LatchLoad {
    /** A clause names the latch, or the word does not load it. */
    NAMED,
    /** The ALU clause loads it, and would also fit with its inputs the other way round. */
    CHOSEN,
    /** The ALU clause loads it, and fits only this way round. */
    FORCED,
    /** The ALU clause names the other latch, which leaves this one for its other input. */
    IMPLIED
}
