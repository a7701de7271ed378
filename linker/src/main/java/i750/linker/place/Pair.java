package i750.linker.place;

/** The two targets of a branch. They must stand at an even address and at the odd one after it. */
public record Pair(int even, int odd) {
    // Written out, as the generated pair is slow to start.
    @Override
    public boolean equals(Object other) {
        return other instanceof Pair that && even == that.even && odd == that.odd;
    }

    @Override
    public int hashCode() {
        return 31 * even + odd;
    }
}
