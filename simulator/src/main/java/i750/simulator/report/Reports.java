package i750.simulator.report;

import i750.simulator.clock.Clock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Passes the chips' reports to those who listen. It is no part of the board's state. */
public final class Reports {
    private final Clock clock;
    private final Set<String> made = new HashSet<>();
    private final List<Consumer<Report>> listeners = new ArrayList<>();
    private boolean repeats;

    public Reports(Clock clock) {
        this.clock = clock;
    }

    public void listen(Consumer<Report> listener) {
        listeners.add(listener);
    }

    /** Whether listeners hear a report each time that it happens, as a debugger must, or only the first time. */
    public void setRepeats(boolean repeats) {
        this.repeats = repeats;
    }

    public boolean repeats() {
        return repeats;
    }

    /** Reports a wrong setting, an overrun or the like, once for each {@code chip} and {@code register}. */
    public void device(String chip, String register, String message) {
        report(Report.Kind.DEVICE, chip, register, message);
    }

    public void report(Report.Kind kind, String chip, String subject, String message) {
        boolean first = made.add(chip + " " + subject);
        if (first || repeats || kind == Report.Kind.FATAL) {
            Report report = new Report(kind, chip, subject, message, clock.now, first);
            listeners.forEach(listener -> listener.accept(report));
            clock.yieldProcessor();
        }
    }
}
