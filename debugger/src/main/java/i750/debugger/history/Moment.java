package i750.debugger.history;

/**
 * A point in a script's run. Later moments compare greater.
 *
 * @param test the case, counted from 0 among those being run
 * @param place the statement within the case
 * @param cycle the cycles since the case began
 */
public record Moment(int test, int place, long cycle, Phase phase) implements Comparable<Moment> {
    /** How far the statement has got. */
    public enum Phase {
        /** It is next. */
        BEFORE,
        /** It is letting time pass. */
        RUNNING,
        /** It has let all its time pass. */
        ARRIVED,
        FAILED
    }

    /** Whether the place to show is the processor's, and not the script's. */
    public boolean inMicrocode() {
        return phase == Phase.RUNNING || phase == Phase.ARRIVED;
    }

    public boolean isBefore(Moment other) {
        return compareTo(other) < 0;
    }

    boolean sameStatement(Moment other) {
        return test == other.test && place == other.place;
    }

    @Override
    public int compareTo(Moment other) {
        if (!sameStatement(other)) {
            return test != other.test ? Integer.compare(test, other.test) : Integer.compare(place, other.place);
        }
        return cycle != other.cycle ? Long.compare(cycle, other.cycle) : phase.compareTo(other.phase);
    }
}
