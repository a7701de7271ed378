package i750.simulator.jit;

/** The generated method of a region. */
interface Body {
    /** Runs from the word at {@code entry} for at most {@code budget} cycles, and gives an {@link Exit}. */
    long run(int entry, int budget);
}
