package i750.simulator.vscga;

import i750.isa.registers.RegisterField;
import i750.isa.registers.VscgaRegisters;
import i750.isa.registers.VscgaRegisters.Dma;
import i750.simulator.bus.Bus;
import i750.simulator.bus.Master;
import i750.simulator.chip.Bits;
import i750.simulator.chip.Wiring;
import i750.simulator.chip.Write;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The DMA channel: it fetches chain blocks, gathers bytes into words and stores them. */
final class ScsiDma implements Stateful {
    private static final int CHAIN_BLOCK = 12;
    private static final int WRITABLE = Bits.named(VscgaRegisters.SCSI_DMA);

    /** The most that is moved in one event. */
    private static final int PIECE = 2048;

    int chain;
    int count;
    int address;
    int control;

    /** Whether a block with IOE has ended since the interrupts were cleared. */
    boolean blockInterrupt;

    private final Wiring wiring;
    private final BusTime time;
    private final byte[] buffer = new byte[PIECE + 4];
    private final byte[] word = new byte[4];
    private int held;

    /** Where bytes come from. */
    interface Source {
        /** Gives from 1 to {@code most} bytes, and says how many. */
        int take(byte[] into, int offset, int most);
    }

    ScsiDma(Wiring wiring, BusTime time) {
        this.wiring = wiring;
        this.time = time;
    }

    void reset() {
        chain = 0;
        count = 0;
        address = 0;
        control = 0;
        blockInterrupt = false;
        dropHeld();
    }

    void writeControl(Write write) {
        control = write.over(control) & WRITABLE;
    }

    boolean wantsBlock() {
        return has(Dma.CDE) && has(Dma.FNB);
    }

    boolean wantsData() {
        return has(Dma.CDE) && !has(Dma.FNB);
    }

    /** How many bytes wait for the rest of their word. */
    int held() {
        return held;
    }

    void dropHeld() {
        held = 0;
    }

    /** Loads the next chain block, and says how many cycles that holds the bus. */
    int fetchBlock() {
        wiring.bus().readBlock(Master.SCSI, chain & ~3, buffer, 0, CHAIN_BLOCK);
        ByteBuffer block = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
        chain = (chain + CHAIN_BLOCK) & Bus.ADDRESS_MASK;
        count = block.getInt(0) & Bus.ADDRESS_MASK;
        address = block.getInt(4) & Bus.ADDRESS_MASK;
        control = (int) Dma.CDE.mask() | (block.get(8) & 0xFF);
        dropHeld();
        return charge(CHAIN_BLOCK, false);
    }

    /** Moves what {@code source} has, up to the end of the block, and says how many cycles that holds the bus. */
    int move(Source source) {
        makeEven();
        int left = Bus.ADDRESS_MASK + 1 - count;
        int gathered = Math.min(held, left);
        System.arraycopy(word, 0, buffer, 0, gathered);
        if (gathered < left) {
            gathered += source.take(buffer, gathered, Math.min(PIECE, left - gathered));
        }
        int length = gathered == left ? left : gathered & ~3;
        held = gathered - length;
        System.arraycopy(buffer, length, word, 0, held);

        int start = address;
        boolean discards = has(Dma.NULL);
        count = (count + length) & Bus.ADDRESS_MASK;
        address = (address + length) & Bus.ADDRESS_MASK;
        if (length == left) {
            blockInterrupt |= has(Dma.IOE);
            control ^= (int) (has(Dma.LB) ? Dma.CDE : Dma.FNB).mask();
        }
        // The store comes last, since it can reach this channel's own registers.
        if (!discards && length > 0) {
            wiring.bus().writeBlock(Master.SCSI, start, buffer, 0, length);
        }
        return charge(length, true);
    }

    private void makeEven() {
        if (((count | address) & 1) != 0) {
            String register = (count & 1) != 0 ? "SCSI_COUNT" : "SCSI_ADDRESS";
            wiring.reports().device(Vscga.TITLE, register, "it must be even, so its bit 0 is ignored");
        }
        count &= ~1;
        address &= ~1;
    }

    private int charge(int bytes, boolean write) {
        int cycles = (bytes + 3) / 4 * time.timings().burst(1, write);
        time.charge(Master.SCSI, cycles);
        return cycles;
    }

    private boolean has(RegisterField bit) {
        return bit.get(control) != 0;
    }

    @Override
    public void state(State state) {
        chain = state.of("chain", chain);
        count = state.of("count", count);
        address = state.of("address", address);
        control = state.of("control", control);
        blockInterrupt = state.of("blockInterrupt", blockInterrupt);
        state.of("word", word);
        held = state.of("held", held);
    }
}
