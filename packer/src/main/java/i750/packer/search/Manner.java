package i750.packer.search;

/**
 * How freely a search may reorder a path.
 *
 * @param lag how many of the tasks before a branch may be left until after it. Both ways then have a copy of them.
 * @param lead how many branches a task with no effect may be done ahead of
 * @param span how far a task may be ahead of the first that is not done, at most 64. Less needs fewer registers.
 * @param reuse for how many tasks a wide constant is kept in the hope of a second use
 * @param taste which of several weightings ranks the positions
 */
public record Manner(int lag, int lead, int span, int reuse, int taste) {
    /** As a {@code lag}: the path ends with its one branch, which must be in the last word. */
    public static final int BRANCH_LAST = -1;

    public static Manner lagging(int lag) {
        return new Manner(lag, 2, Long.SIZE, 40, 0);
    }

    /** For a path that has run out of registers. */
    public Manner frugal() {
        return new Manner(lag, 0, 6, 0, taste);
    }

    /** Of the jobs before a branch that is {@code bit} jobs on, those that may not be left until after it. */
    long dueBefore(int bit) {
        return bit <= lag ? 0 : (1L << (bit - Math.max(lag, 0))) - 1;
    }

    public Manner withLead(int branches) {
        return new Manner(lag, branches, span, reuse, taste);
    }

    public Manner withTaste(int other) {
        return new Manner(lag, lead, span, reuse, other);
    }
}
