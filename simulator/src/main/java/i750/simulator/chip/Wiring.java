package i750.simulator.chip;

import i750.simulator.bus.Bus;
import i750.simulator.clock.Clock;
import i750.simulator.report.Reports;

/** What every chip is connected to. */
public record Wiring(Clock clock, Bus bus, Reports reports) {
    /** A clock at 0, and a bus with only VRAM on it. */
    public static Wiring create() {
        Clock clock = new Clock();
        Reports reports = new Reports(clock);
        return new Wiring(clock, new Bus(reports), reports);
    }
}
