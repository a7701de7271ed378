package i750.simulator.kaga;

import i750.isa.registers.KagaRegisters;
import i750.simulator.bus.Bus;
import i750.simulator.bus.Master;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import i750.simulator.vscga.BusTime;

/** Moves one 32-bit word at a time between the DSP and the bus. The low two bits of an address are ignored [C]. */
final class Dma implements Stateful {
    private static final int ALL_BYTES = 0xF;

    /** The writable low byte of ACS. */
    int control;

    int readAddress;
    int readData;
    int writeAddress;
    int writeData;

    /** Set during a transfer, when KAGA drives the bus and so cannot be written through it. */
    boolean active;

    private final Bus bus;
    private final BusTime time;

    Dma(Bus bus, BusTime time) {
        this.time = time;
        this.bus = bus;
    }

    boolean readsOn() {
        return KagaRegisters.RAUTO.get(control) != 0;
    }

    void read() {
        active = true;
        time.chargeWord(Master.AUDIO, false);
        int address = readAddress & ~3;
        for (int lane = 0; lane < 4; ) {
            int width = widthAt(lane);
            if (width > 0) {
                int mask = -1 >>> (32 - 8 * width) << (8 * lane);
                readData = (readData & ~mask) | bus.read(Master.AUDIO, address + lane, width) << (8 * lane);
            }
            lane += Math.max(1, width);
        }
        readAddress += readsOn() ? 4 : 0;
        active = false;
    }

    void write() {
        active = true;
        time.chargeWord(Master.AUDIO, true);
        int address = writeAddress & ~3;
        for (int lane = 0; lane < 4; ) {
            int width = widthAt(lane);
            if (width > 0) {
                bus.write(Master.AUDIO, address + lane, width, writeData >>> (8 * lane));
            }
            lane += Math.max(1, width);
        }
        writeAddress += 4 * KagaRegisters.WAUTO.get(control);
        active = false;
    }

    /** The widest aligned access that starts at this byte and has only enabled bytes. */
    private int widthAt(int lane) {
        int enables = KagaRegisters.BE.get(control) >> lane;
        if (enables == ALL_BYTES) {
            return 4;
        }
        return lane % 2 == 0 && (enables & 3) == 3 ? 2 : enables & 1;
    }

    @Override
    public void state(State state) {
        control = state.of("control", control);
        readAddress = state.of("readAddress", readAddress);
        readData = state.of("readData", readData);
        writeAddress = state.of("writeAddress", writeAddress);
        writeData = state.of("writeData", writeData);
    }
}
