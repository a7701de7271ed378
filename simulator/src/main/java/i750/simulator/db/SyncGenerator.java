package i750.simulator.db;

import i750.simulator.clock.Clock;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;

/** The sync generator: it counts T-cycles, lines and fields against the board's clock, waking only for events. */
final class SyncGenerator implements Stateful {
    /** The events, in the order that they have within one T-cycle. */
    interface Events {
        Timing timing();

        Resets resets();

        void fieldStarts();

        void lineStarts();

        void lineMark();

        void formatLoad();

        /** The line's active part is over, so transfers for the next can be made. */
        void transfers();

        /** The field's last T-cycle: the host can still change the pointers for the next. */
        void fieldEnds(boolean even);
    }

    private static final int RUNS_FREE = -1;
    private static final int NOT_IN_THIS_LINE = 0;

    private final Clock clock;
    private final Clock.Timer timer;
    private final Events events;

    /** Where the next event is. An even field begins with the second half of a line, which is line -1. */
    int line;

    boolean even;
    private int dot;

    /** The half line of the last event. */
    int halfLine;

    boolean running;
    private boolean fieldIsNew;
    private boolean transferred;

    /** The T-cycle at which HRESET# ends this line, or {@link #RUNS_FREE}. */
    private int lineReset = RUNS_FREE;

    /** Likewise where VRESET# ends the field, or {@link #NOT_IN_THIS_LINE}; and whether it starts an even one. */
    private int fieldReset = RUNS_FREE;

    private boolean resetsToEven;

    /** The codes that are due at the very end of the line before, which is the moment of the next event. */
    private boolean markIsDue;

    private boolean formatLoadIsDue;

    private long hertz;

    /** The time of the next event: whole cycles, and the rest in units of 1 / hertz of a cycle. */
    private long cycle;

    private long remainder;

    SyncGenerator(Clock clock, long hertz, Events events) {
        this.clock = clock;
        this.hertz = hertz;
        this.events = events;
        this.timer = clock.timer("db", this::fire);
    }

    long hertz() {
        return hertz;
    }

    void setHertz(long value) {
        if (running && value != hertz) {
            cycle = clock.now + Math.max(0, cycle - clock.now) * hertz / value;
            remainder = 0;
            timer.at(cycle);
        }
        hertz = value;
    }

    /** Starts an odd field after {@code dots} T-cycles. */
    void start(int dots) {
        running = true;
        markIsDue = false;
        formatLoadIsDue = false;
        cycle = clock.now;
        remainder = 0;
        beginField(false, 0);
        pass(dots);
    }

    void stop() {
        running = false;
        timer.cancel();
    }

    private void beginField(boolean evenField, int firstDot) {
        even = evenField;
        line = even ? -1 : 0;
        dot = firstDot;
        fieldReset = Math.min(fieldReset, NOT_IN_THIS_LINE);
        fieldIsNew = true;
        transferred = false;
    }

    private void fire() {
        if (markIsDue) {
            events.lineMark();
        }
        if (formatLoadIsDue) {
            events.formatLoad();
        }
        markIsDue = false;
        formatLoadIsDue = false;
        if (fieldIsNew) {
            fieldIsNew = false;
            events.fieldStarts();
        }
        if (dot == 0) {
            events.lineStarts();
            awaitResets(events.resets(), events.timing());
        }
        Timing timing = events.timing();
        halfLine = 2 * line + (even ? 1 : 0) + (dot >= timing.halfDots() ? 1 : 0);
        if (dot == timing.markDot()) {
            events.lineMark();
        }
        if (line == timing.formatLoad().line() && dot == timing.formatLoad().dot()) {
            events.formatLoad();
        }
        if (!transferred && dot == transferDot(timing)) {
            transferred = true;
            events.transfers();
        }
        if (running) {
            moveOn(events.timing());
        }
    }

    /**
     * Finds where the resets fall in the line that is starting. HRESET# does nothing in a line's programmed first half,
     * and VRESET# nothing in a field's first half line.
     */
    private void awaitResets(Resets resets, Timing timing) {
        lineReset = RUNS_FREE;
        fieldReset = RUNS_FREE;
        double dotCycles = (double) Clock.HERTZ / hertz;
        double now = cycle - resets.origin() + (double) remainder / hertz;
        if (resets.endLines()) {
            double period = resets.lineCycles();
            double next = Math.ceil((now + timing.halfDots() * dotCycles) / period) * period;
            lineReset = (int) Math.round((next - now) / dotCycles);
        }
        if (resets.endFields()) {
            double number = Math.ceil((now + dotCycles / 4) / resets.fieldCycles());
            long at = Math.max(1, Math.round((number * resets.fieldCycles() - now) / dotCycles));
            // Resets that come together must not be rounded apart.
            at = resets.endLines() && Math.abs(at - lineReset) <= 1 ? lineReset : at;
            boolean ignored = even ? line < 0 : line == 0 && at < timing.halfDots();
            fieldReset = ignored || at > lineEnd(timing) ? NOT_IN_THIS_LINE : (int) at;
            resetsToEven = (long) number % 2 != 0;
        }
    }

    private int lineEnd(Timing timing) {
        return lineReset == RUNS_FREE ? timing.dots() : lineReset;
    }

    private int transferDot(Timing timing) {
        return Math.min(timing.activeStop().dot(), lineEnd(timing) - 1);
    }

    /** The T-cycle of this line at which the field ends, or {@link #NOT_IN_THIS_LINE}. */
    private int fieldEnd(Timing timing) {
        if (fieldReset != RUNS_FREE) {
            return fieldReset;
        }
        boolean halved = timing.interlaced() && !even;
        return line + (halved ? 0 : 1) < timing.lines()
                ? NOT_IN_THIS_LINE
                : halved ? timing.halfDots() : lineEnd(timing);
    }

    private void moveOn(Timing timing) {
        int fieldEnd = fieldEnd(timing);
        boolean last = fieldEnd != NOT_IN_THIS_LINE;
        int end = last ? fieldEnd : lineEnd(timing);
        boolean loadsFormat = line == timing.formatLoad().line();
        int next = sooner(end, timing.markDot());
        next = loadsFormat ? sooner(next, timing.formatLoad().dot()) : next;
        next = transferred ? next : sooner(next, transferDot(timing));
        next = last ? sooner(next, end - 1) : next;
        pass(Math.max(1, next - dot));
        if (next < end) {
            dot = next;
            return;
        }
        boolean lineIsOver = end >= lineEnd(timing);
        markIsDue = lineIsOver && timing.markDot() == timing.dots();
        formatLoadIsDue = lineIsOver && loadsFormat && timing.formatLoad().dot() == timing.dots();
        if (last) {
            boolean wasEven = even;
            beginField(timing.interlaced() && (fieldReset == RUNS_FREE ? !even : resetsToEven), lineIsOver ? 0 : end);
            events.fieldEnds(wasEven);
        } else {
            line++;
            dot = 0;
            transferred = false;
        }
    }

    private int sooner(int next, int candidate) {
        return candidate > dot && candidate < next ? candidate : next;
    }

    private void pass(int dots) {
        remainder += dots * Clock.HERTZ;
        long whole = remainder / hertz;
        cycle += whole;
        remainder -= whole * hertz;
        timer.at(cycle);
    }

    @Override
    public void state(State state) {
        line = state.of("line", line);
        dot = state.of("dot", dot);
        even = state.of("even", even);
        halfLine = state.of("halfLine", halfLine);
        running = state.of("running", running);
        fieldIsNew = state.of("fieldIsNew", fieldIsNew);
        transferred = state.of("transferred", transferred);
        lineReset = state.of("lineReset", lineReset);
        fieldReset = state.of("fieldReset", fieldReset);
        resetsToEven = state.of("resetsToEven", resetsToEven);
        markIsDue = state.of("markIsDue", markIsDue);
        formatLoadIsDue = state.of("formatLoadIsDue", formatLoadIsDue);
        hertz = state.of("hertz", hertz);
        cycle = state.of("cycle", cycle);
        remainder = state.of("remainder", remainder);
    }
}
