package i750.simulator.jit;

/** The generated method of a region. */
interface Body {
    /** Runs from the word at {@code entry} for at most {@code budget} cycles, and gives one of {@link Exit}'s reasons. */
    int run(int entry, int budget);
}
