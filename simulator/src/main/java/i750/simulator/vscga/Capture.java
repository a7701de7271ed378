package i750.simulator.vscga;

import static i750.simulator.chip.Bits.flag;

import i750.isa.registers.RegisterField;
import i750.isa.registers.VscgaRegisters;
import i750.isa.registers.VscgaRegisters.CapCst;
import i750.isa.registers.VscgaRegisters.MemCmd;
import i750.simulator.bus.Master;
import i750.simulator.chip.Bits;
import i750.simulator.chip.Wiring;
import i750.simulator.chip.Write;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.util.Locale;

/** The gate array's half of capture: it stores the module's bursts in VRAM, a line at a time. */
final class Capture implements Stateful {
    static final int MAX_WIDTH = 768;

    private static final int MODES =
            Bits.mask(CapCst.EOIE, CapCst.IMD, CapCst.MASK4X4, CapCst.OME, CapCst.VUD, CapCst.UPM);
    private static final int OVERRUNS = Bits.mask(CapCst.OR, CapCst.ORVU, CapCst.ORY, CapCst.ORM, CapCst.ORX);

    final CapturePointer y = new CapturePointer(VscgaRegisters.Y_EVEN, VscgaRegisters.Y_ODD);
    final CapturePointer vu = new CapturePointer(VscgaRegisters.VU_EVEN, VscgaRegisters.VU_ODD);
    final CapturePointer mask = new CapturePointer(VscgaRegisters.MASK_EVEN, VscgaRegisters.MASK_ODD);

    /** The low byte of VU_PITCH. */
    int vuOffset;

    /** The capture interrupt, which CAP_CST's INT only mirrors. */
    boolean interrupting;

    private final Wiring wiring;
    private final BusTime time;
    private final CaptureMasks masks;
    private final byte[] component = new byte[MAX_WIDTH / 4];

    /** CAP_CST's stored bits. */
    private int control;

    /** Those bits as they were when this field began. */
    private int modes;

    private long fields;
    private int lineCycles;
    private int rows;
    private long burstEnd;

    /** The display's count of transfers at the last line, and when that was. */
    private long transfersBefore;

    private long lineBefore;

    /** Within a line: the cycles that its bursts have asked for so far, and the cycles that they can have. */
    private int used;

    private int available;

    Capture(Wiring wiring, BusTime time) {
        this.wiring = wiring;
        this.time = time;
        this.masks = new CaptureMasks(wiring.bus());
    }

    /** CAP_CST, but for the module's own signals. */
    int status() {
        return control | flag(CapCst.VG, isBursting());
    }

    boolean isBursting() {
        return wiring.clock().now < burstEnd;
    }

    long fields() {
        return fields;
    }

    void writeControl(Write write) {
        int cleared = (CapCst.OR.get(write.bits()) != 0 ? OVERRUNS : 0) | (write.bits() & Bits.mask(CapCst.INT));
        control = (control & ~MODES & ~cleared) | (write.over(control) & MODES);
    }

    void clearInterrupt() {
        interrupting = false;
        control &= ~Bits.mask(CapCst.INT);
    }

    /** The EVEN/ODD signal changes. */
    void changeField(boolean even) {
        control = (control & ~Bits.mask(CapCst.EVEN)) | flag(CapCst.EVEN, even);
        if (CapCst.EOIE.get(control) != 0) {
            control |= Bits.mask(CapCst.INT);
            interrupting = true;
        }
    }

    void startField(boolean even, int cyclesInLine) {
        changeField(even);
        modes = control;
        lineCycles = cyclesInLine;
        rows = 0;
        y.load(even);
        vu.load(even);
        mask.load(even);
        masks.startField();
        displayTransfers(); // Starts the count afresh.
    }

    /** The first HTIM with no data after it. */
    void endField() {
        fields++;
        updateShadows();
        if (!masks.hasWritten() && !has(CapCst.IMD)) {
            report(
                    "CAP_CST_IMD",
                    "a whole field was lost, because the input mask at " + mask.name()
                            + " has no bit set; to capture without a mask, set IMD");
        }
    }

    /** HTIM, then a burst of Y and, if {@code chromaLength} is not 0, one of VU in alternate words. */
    void line(byte[] luma, int offset, int width, byte[] chroma, int chromaLength) {
        updateShadows();
        Timings timings = time.timings();
        int transfers = displayTransfers();
        used = 0;
        available = Math.max(0, lineCycles - transfers * (timings.transfer() + timings.row()));
        masks.choose(!has(CapCst.IMD), has(CapCst.OME) ? MemCmd.WPB.get(timings.memCmd()) : 0xFF);

        int period = has(CapCst.MASK4X4) ? 4 : 2;
        if (!has(CapCst.IMD) && (rows == 0 || (rows + mask.firstCount()) % period == 0)) {
            masks.fetch(mask, burst(Math.min(mask.step(), CaptureMasks.LONGEST_BURST), false, CapCst.ORM));
            mask.nextLine();
        }
        store(y, 0, luma, offset, burst(width, true, CapCst.ORY));
        y.nextLine();
        if (chromaLength > 0) {
            storeChroma(chroma, burst(chromaLength, true, CapCst.ORVU));
            vu.nextLine();
        }
        rows++;
        time.charge(Master.CAPTURE, Math.min(used, available));
        burstEnd = wiring.clock().now + Math.min(used, available);
        if (used > available) {
            overrun(transfers);
        }
    }

    private void updateShadows() {
        y.update(has(CapCst.UPM));
        vu.update(has(CapCst.UPM));
        mask.update(has(CapCst.UPM));
    }

    /** How many display transfers fall in a line, going by the time since this was last asked. */
    private int displayTransfers() {
        long now = wiring.clock().now;
        long total = wiring.bus().blocks[Master.DISPLAY.index()];
        long elapsed = Math.max(1, now - lineBefore);
        long transfers = ((total - transfersBefore) * lineCycles + elapsed / 2) / elapsed;
        transfersBefore = total;
        lineBefore = now;
        return (int) Math.min(transfers, lineCycles);
    }

    /** Spends a burst's time, and says how many of its bytes are moved before the next HTIM. */
    private int burst(int length, boolean write, RegisterField overrun) {
        Timings timings = time.timings();
        int before = used;
        used += timings.burst(length / 4, write);
        if (used <= available) {
            return length;
        }
        control |= before <= available ? Bits.mask(CapCst.OR, overrun) : 0;
        return 4 * Math.max(0, (available - before - timings.row() + 1) / timings.word(write));
    }

    private void overrun(int transfers) {
        control |= flag(CapCst.ORX, transfers > 0);
        report(
                "CAP_CST_OR",
                String.format(
                        Locale.ROOT,
                        "capture overrun: a line needs %d cycles of the bus and has %d, so its end is lost; shorten"
                                + " MEM_CMD's timings or capture fewer pixels",
                        used,
                        available));
    }

    private void storeChroma(byte[] chroma, int length) {
        if (!has(CapCst.VUD)) {
            checkFit(vu, length);
            for (int i = 0; i < length; i += 4) {
                masks.write(vu.address(i), chroma, i, 4, i / 8 * 4, 1);
            }
            return;
        }
        for (int first = 0; first <= 4; first += 4) {
            int count = 0;
            for (int i = first; i < length; i += 8, count += 4) {
                System.arraycopy(chroma, i, component, count, 4);
            }
            store(vu, first == 0 ? 0 : 8 * vuOffset, component, 0, count);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void store(CapturePointer pointer, int displacement, byte[] from, int offset, int length) {
        checkFit(pointer, length);
        for (int done = 0; done < length; ) {
            int address = pointer.address(done);
            int count = Math.min(length - done, pointer.step() - address % pointer.step());
            masks.write(address + displacement, from, offset + done, count, done, pointer == y ? 4 : 1);
            done += count;
        }
    }

    private void checkFit(CapturePointer pointer, int length) {
        if (rows == 0 && pointer.offset() + length > pointer.step()) {
            report(
                    pointer.name(),
                    String.format(
                            Locale.ROOT,
                            "a line of %d bytes from offset %d wraps round, because OFF puts lines %d bytes apart",
                            length,
                            pointer.offset(),
                            pointer.step()));
        }
    }

    private boolean has(RegisterField mode) {
        return mode.get(modes) != 0;
    }

    private void report(String register, String message) {
        wiring.reports().device(Vscga.TITLE, register, message);
    }

    @Override
    public void state(State state) {
        state.part("y", y);
        state.part("vu", vu);
        state.part("mask", mask);
        state.part("masks", masks);
        vuOffset = state.of("vuOffset", vuOffset);
        interrupting = state.of("interrupting", interrupting);
        control = state.of("control", control);
        modes = state.of("modes", modes);
        fields = state.of("fields", fields);
        lineCycles = state.of("lineCycles", lineCycles);
        rows = state.of("rows", rows);
        burstEnd = state.of("burstEnd", burstEnd);
        transfersBefore = state.of("transfersBefore", transfersBefore);
        lineBefore = state.of("lineBefore", lineBefore);
    }
}
