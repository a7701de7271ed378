package i750.debugger.session;

/** Holds a run to a number of cycles a second. */
final class Pacer {
    /** A run that has fallen further behind than this does not try to catch up. */
    private static final long SLACK_NANOS = 50_000_000;

    private static final int MOVES_A_SECOND = 250;

    private volatile double hertz = Double.POSITIVE_INFINITY;
    private double dueAt = Double.NaN;
    private long due;

    void set(double cyclesASecond) {
        if (!(cyclesASecond > 0)) {
            throw new DebugException("the speed must be above 0");
        }
        hertz = cyclesASecond;
    }

    void start() {
        due = System.nanoTime();
        dueAt = hertz;
    }

    /** The most cycles that one move may take. */
    long slice() {
        return (long) Math.max(1, Math.min(Integer.MAX_VALUE, hertz / MOVES_A_SECOND));
    }

    void passed(long cycles) {
        if (dueAt != Double.POSITIVE_INFINITY) {
            long length = (long) Math.min(3600e9, Math.max(0, cycles) * 1e9 / dueAt);
            due = Math.max(due + length, System.nanoTime() - SLACK_NANOS);
        }
    }

    /** How long the run is ahead. A change of speed takes effect at once. */
    long nanosAhead() {
        if (dueAt != hertz) {
            start();
        }
        return dueAt == Double.POSITIVE_INFINITY ? 0 : Math.max(0, due - System.nanoTime());
    }
}
