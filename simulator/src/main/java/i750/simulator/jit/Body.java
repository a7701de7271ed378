package i750.simulator.jit;

/** The generated method of a region. This is no interface, because a call through one has to search for it. */
abstract class Body {
    /** Runs from the word at {@code entry} for at most {@code budget} cycles, and gives an {@link Exit}. */
    abstract long run(int entry, int budget);
}
