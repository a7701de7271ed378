package i750.simulator.clock;

import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Board time, and the events that chips have scheduled. An event that is due at cycle n happens before the instruction
 * that starts at n. Events that are due together happen in the order in which their timers were made.
 */
public final class Clock implements Stateful {
    public static final long HERTZ = 25_000_000;
    public static final long NEVER = Long.MAX_VALUE;

    /** Cycles since the board was made. During an instruction it is the cycle in which that began. */
    public long now;

    /** The processor starts no instruction at or after this cycle. Anything that it calls may lower it. */
    public long limit;

    private final List<Timer> timers = new ArrayList<>();

    /** When each timer is due. They lie together, as they are searched at every event. */
    private long[] dues = {};

    private long nextEvent = NEVER;

    /** A timer that runs {@code action} when it is due. {@code name} is unique on the board. */
    public Timer timer(String name, Runnable action) {
        Timer timer = new Timer(name, action, timers.size());
        dues = Arrays.copyOf(dues, dues.length + 1);
        timer.cancel();
        timers.add(timer);
        return timer;
    }

    /** No event is due before this cycle. */
    public long nextEvent() {
        return nextEvent;
    }

    /** Makes the processor stop when the instruction under way is complete. */
    public void yieldProcessor() {
        limit = 0;
    }

    /** Runs every event that is due, each with {@link #now} at its own cycle. */
    public void fireDue() {
        long present = now;
        while (nextEvent <= present) {
            int first = 0;
            long soonest = NEVER;
            long second = NEVER;
            for (int i = 0; i < dues.length; i++) {
                long due = dues[i];
                second = Math.min(second, Math.max(soonest, due));
                first = due < soonest ? i : first;
                soonest = Math.min(soonest, due);
            }
            nextEvent = soonest <= present ? second : soonest;
            if (soonest <= present) {
                now = soonest;
                dues[first] = NEVER;
                timers.get(first).action.run();
            }
        }
        now = present;
    }

    /** A moment as messages give it. */
    public static String describe(long cycle) {
        return String.format(Locale.ROOT, "%.3f ms (cycle %d)", cycle * 1000.0 / HERTZ, cycle);
    }

    @Override
    public void state(State state) {
        now = state.of("now", now);
        nextEvent = NEVER;
        for (Timer timer : timers) {
            dues[timer.index] = state.of(timer.name, timer.due());
            nextEvent = Math.min(nextEvent, timer.due());
        }
    }

    /** One event that can be scheduled again and again. The clock saves when it is due. */
    public final class Timer {
        private final String name;
        private final Runnable action;
        private final int index;

        private Timer(String name, Runnable action, int index) {
            this.index = index;
            this.name = name;
            this.action = action;
        }

        /** Schedules it for {@code cycle} or, so that time always moves on, the next cycle if that is later. */
        public void at(long cycle) {
            long due = Math.max(cycle, now + 1);
            dues[index] = due;
            nextEvent = Math.min(nextEvent, due);
            limit = Math.min(limit, due);
        }

        public void after(long cycles) {
            at(now + cycles);
        }

        public void cancel() {
            dues[index] = NEVER;
        }

        public boolean isSet() {
            return dues[index] != NEVER;
        }

        public long due() {
            return dues[index];
        }
    }
}
