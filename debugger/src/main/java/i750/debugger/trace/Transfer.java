package i750.debugger.trace;

import i750.isa.Numbers;
import i750.simulator.bus.Master;

/** One access to the board's bus. */
public record Transfer(Master master, int address, int length, boolean write) {
    public String text() {
        return master.title()
                + (write ? " wrote " : " read ")
                + length
                + (length == 1 ? " byte at " : " bytes at ")
                + Numbers.bus(address);
    }
}
