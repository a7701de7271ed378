package i750.simulator.vscga;

import i750.simulator.bus.Bus;
import i750.simulator.bus.Master;
import i750.simulator.pb.Pb;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;

/**
 * How long each master would have held the real bus. Nothing waits for it, so the total can pass the board's own time,
 * and that is how a profile tells that a program asks for too much. The host's accesses take no board time, and are free.
 */
public final class BusTime implements Stateful {

    private final Bus bus;
    private final Pb pb;
    private Timings timings = new Timings(0);

    /** What to add to the cost of the bus's counts at the present timings, to get the true total. */
    private final long[] adjustments = new long[Master.values().length];

    BusTime(Bus bus, Pb pb) {
        this.bus = bus;
        this.pb = pb;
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

    /** For a master that moves one word, or part of one, at a time. */
    public void chargeWord(Master master, boolean write) {
        charge(master, timings.burst(1, write));
    }

    private long counted(Master master) {
        int index = master.index();
        long strobes =
                bus.registerReads[index] * timings.strobe(false) + bus.registerWrites[index] * timings.strobe(true);

        return switch (master) {
            case PB ->
                pb.groupsRead() * timings.burst(2, false) + pb.groupsWritten() * timings.burst(2, true) + strobes;
            case AUDIO -> strobes;
            case DISPLAY -> bus.blocks[index] * timings.transfer();
            case REFRESH -> pb.refreshes * timings.refresh();
            case HOST, CAPTURE, SCSI -> 0;
        };
    }

    @Override
    public void state(State state) {
        timings = new Timings(state.of("memCmd", timings.memCmd()));
        state.of("adjustments", adjustments);
    }
}
