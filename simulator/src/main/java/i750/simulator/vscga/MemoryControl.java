package i750.simulator.vscga;

import i750.isa.registers.VscgaRegisters.MemCmd;
import i750.simulator.bus.Bus;
import i750.simulator.chip.Wiring;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.util.Arrays;

/** MEM_CMD. VRAM that it stops decoding is taken off the bus and kept here, so that no access has to test for it. */
final class MemoryControl implements Stateful {
    private static final int SMALL_CHIPS_END = 4 << 20;

    private final Wiring wiring;
    private final BusTime time;
    private byte[] hidden = new byte[0];

    MemoryControl(Wiring wiring, BusTime time) {
        this.wiring = wiring;
        this.time = time;
    }

    int command() {
        return time.timings().memCmd();
    }

    void write(int command) {
        time.setTimings(new Timings(command));
        Bus bus = wiring.bus();
        boolean small = MemCmd.SMALL.get(command) != 0;
        if (small && bus.vram.length > SMALL_CHIPS_END) {
            hidden = Arrays.copyOfRange(bus.vram, SMALL_CHIPS_END, bus.vram.length);
            resize(SMALL_CHIPS_END);
        } else if (!small && hidden.length > 0) {
            if (bus.vram.length == SMALL_CHIPS_END) {
                resize(SMALL_CHIPS_END + hidden.length);
                System.arraycopy(hidden, 0, bus.vram, SMALL_CHIPS_END, hidden.length);
            }
            hidden = new byte[0];
        }
    }

    private void resize(int size) {
        wiring.bus().resize(size);
        wiring.clock().yieldProcessor();
    }

    @Override
    public void state(State state) {
        hidden = state.of("hidden", hidden);
    }
}
