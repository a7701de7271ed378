package i750.simulator.db;

import i750.simulator.clock.Clock;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;

/** The sync generator: it counts T-cycles, lines and fields against the board's clock, waking only for events. */
final class Beam implements Stateful {
    /** The events, in the order that they have within one T-cycle. */
    interface Events {
        Timing timing();

        void fieldStarts();

        void lineStarts();

        void lineMark();

        void formatLoad();

        /** The line's active part is over, so transfers for the next can be made. */
        void transfers();

        /** The field's last T-cycle: the host can still change the pointers for the next. */
        void fieldEnds(boolean even);
    }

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

    /** Whether a vertical reset began this field, which then waits for the next to end it. */
    private boolean locked;

    private long hertz;

    /** The time of the next event: whole cycles, and the rest in units of 1 / hertz of a cycle. */
    private long cycle;

    private long remainder;

    Beam(Clock clock, long hertz, Events events) {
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

    /** Starts a field after {@code dots} T-cycles. */
    void start(boolean evenField, int dots) {
        running = true;
        locked = false;
        cycle = clock.now;
        remainder = 0;
        beginField(evenField);
        pass(dots);
    }

    void stop() {
        running = false;
        timer.cancel();
    }

    /** Ends the field, unless it has hardly begun, and starts another that lasts until the next call. */
    void verticalReset(boolean evenField) {
        boolean wasEven = even;
        boolean underWay = !fieldIsNew && halfLine > 1;
        start(evenField && events.timing().interlaced(), 0);
        locked = true;
        if (underWay) {
            events.fieldEnds(wasEven);
        }
    }

    void unlock() {
        locked = false;
    }

    private void beginField(boolean evenField) {
        even = evenField;
        line = even ? -1 : 0;
        dot = even ? events.timing().halfDots() : 0;
        fieldIsNew = true;
        transferred = false;
    }

    private void fire() {
        Timing timing = events.timing();
        halfLine = 2 * line + (even ? 1 : 0) + (dot >= timing.halfDots() ? 1 : 0);
        if (fieldIsNew) {
            fieldIsNew = false;
            events.fieldStarts();
        }
        if (dot == 0) {
            events.lineStarts();
        }
        if (dot == timing.markDot()) {
            events.lineMark();
        }
        if (line == timing.formatLoad().line() && dot == timing.formatLoad().dot()) {
            events.formatLoad();
        }
        if (!transferred && dot == timing.transferDot()) {
            transferred = true;
            events.transfers();
        }
        if (running) {
            moveOn(events.timing());
        }
    }

    private void moveOn(Timing timing) {
        // A field that waits in vain for a vertical reset ends at twice its length [C].
        int lines = locked ? 2 * timing.lines() : timing.lines();
        boolean halved = timing.interlaced() && !even;
        boolean last = line + (halved ? 0 : 1) >= lines;
        int end = last && halved ? timing.halfDots() : timing.dots();
        int next = sooner(end, timing.markDot());
        next = line == timing.formatLoad().line()
                ? sooner(next, timing.formatLoad().dot())
                : next;
        next = transferred ? next : sooner(next, timing.transferDot());
        next = last ? sooner(next, end - 1) : next;
        pass(Math.max(1, next - dot));
        if (next < end) {
            dot = next;
        } else if (last) {
            boolean wasEven = even;
            locked = false;
            beginField(halved);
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
        locked = state.of("locked", locked);
        hertz = state.of("hertz", hertz);
        cycle = state.of("cycle", cycle);
        remainder = state.of("remainder", remainder);
    }
}
