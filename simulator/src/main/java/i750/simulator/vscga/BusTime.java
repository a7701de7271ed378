package i750.simulator.vscga;

import i750.simulator.bus.Bus;
import i750.simulator.bus.Master;
import i750.simulator.chip.Wiring;
import i750.simulator.clock.Clock;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;

/**
 * How long each master would have held the real bus. Nothing waits for it, so the total can pass the board's own time,
 * and that is how a profile tells that a program asks for too much.
 */
public final class BusTime implements Stateful {
    /** VRAM of the time needs its 512 rows refreshed every 8 ms. */
    private static final long REFRESHES_A_SECOND = 64_000;

    private final Bus bus;
    private final Clock clock;
    private Timings timings = new Timings(0);

    /** What to add to the cost of the bus's counts at the present timings, to get the true total. */
    private final long[] adjustments = new long[Master.values().length];

    BusTime(Wiring wiring) {
        this.bus = wiring.bus();
        this.clock = wiring.clock();
    }

    /** The cycles that {@code master} has used since the board was made. */
    public long cycles(Master master) {
        return adjustments[master.index()] + counted(master);
    }

    Timings timings() {
        return timings;
    }

    void setTimings(Timings next) {
        for (Master master : Master.values()) {
            adjustments[master.index()] += counted(master);
        }
        timings = next;
        for (Master master : Master.values()) {
            adjustments[master.index()] -= counted(master);
        }
    }

    /** For the VSCGA's own DMA, which holds the bus even for bytes that it masks or discards. */
    void charge(Master master, long cycles) {
        adjustments[master.index()] += cycles;
    }

    private long counted(Master master) {
        return switch (master) {
            case PB -> accesses(master, 2);
            case HOST, AUDIO -> accesses(master, 1);
            case DISPLAY -> bus.blocks[master.index()] * timings.transfer();
            case REFRESH -> clock.now * (REFRESHES_A_SECOND / 1000) / (Clock.HERTZ / 1000) * timings.refresh();
            case CAPTURE, SCSI -> 0;
        };
    }

    /** The cost of a master that moves VRAM {@code words} words at a time, and has a strobe for each register. */
    private long accesses(Master master, int words) {
        int index = master.index();
        long written = bus.written[index];
        long read = bus.bytes[index] - written;
        return (read * timings.burst(words, false) + written * timings.burst(words, true)) / (4L * words)
                + bus.registerReads[index] * timings.strobe(false)
                + bus.registerWrites[index] * timings.strobe(true);
    }

    @Override
    public void state(State state) {
        timings = new Timings(state.of("memCmd", timings.memCmd()));
        state.of("adjustments", adjustments);
    }
}
