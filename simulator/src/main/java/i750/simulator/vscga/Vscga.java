package i750.simulator.vscga;

import static i750.simulator.chip.Bits.flag;

import i750.isa.registers.Chip;
import i750.isa.registers.Register;
import i750.isa.registers.VscgaRegisters;
import i750.isa.registers.VscgaRegisters.CapCst;
import i750.isa.registers.VscgaRegisters.MemCmd;
import i750.isa.registers.VscgaRegisters.Status;
import i750.simulator.bus.Bus;
import i750.simulator.bus.Device;
import i750.simulator.camera.Camera;
import i750.simulator.camera.Standard;
import i750.simulator.cdrom.CdRom;
import i750.simulator.chip.RegisterBank;
import i750.simulator.chip.SimulatedChip;
import i750.simulator.chip.Wiring;
import i750.simulator.pb.Pb;
import i750.simulator.state.State;

/** The gate array as the bus sees it. Every register takes accesses of any width, and the gaps between read 0. */
public final class Vscga implements Device, SimulatedChip {
    static final String TITLE = "VSCGA";

    /** The bytes that each half answers to. */
    private static final int SPAN = 0x24;

    private final RegisterBank scsiBank = new RegisterBank(VscgaRegisters.SCSI_BASE, SPAN);
    private final RegisterBank captureBank = new RegisterBank(VscgaRegisters.CAPTURE_BASE, SPAN);
    private final BusTime time;
    private final MemoryControl memory;
    private final Capture capture;
    private final CaptureModule module;
    private final Scsi scsi;

    public Vscga(Wiring wiring, Pb pb, Camera camera, CdRom drive) {
        time = new BusTime(wiring.bus(), pb);
        memory = new MemoryControl(wiring, time);
        capture = new Capture(wiring, time);
        module = new CaptureModule(wiring, camera, capture);
        scsi = new Scsi(wiring, time, drive);
        bindCapture();
        bindScsi();
    }

    private void bindCapture() {
        capture.y.bind(captureBank);
        capture.vu.bind(captureBank);
        capture.mask.bind(captureBank);
        captureBank.bind(
                VscgaRegisters.VU_PITCH,
                this::vuPitch,
                write -> capture.vuOffset = VscgaRegisters.VU_PITCH_OFFSET.get(write.over(capture.vuOffset)));
        captureBank.bind(VscgaRegisters.CAP_CST, this::captureStatus, capture::writeControl);
        captureBank.bindWriteOnly(
                VscgaRegisters.MEM_CMD, memory::command, write -> memory.write(write.over(memory.command())));
        captureBank.bind(VscgaRegisters.CM_CST, module::peek, module::write);
    }

    private void bindScsi() {
        ScsiDma dma = scsi.dma;
        int mask = Bus.ADDRESS_MASK;
        scsiBank.bind(VscgaRegisters.SCSI_CHAIN, () -> dma.chain, write -> dma.chain = write.over(dma.chain) & mask);
        scsiBank.bind(
                VscgaRegisters.SCSI_COUNT, () -> dma.count | ~mask, write -> dma.count = write.over(dma.count) & mask);
        scsiBank.bind(
                VscgaRegisters.SCSI_ADDRESS, () -> dma.address, write -> dma.address = write.over(dma.address) & mask);
        scsiBank.bind(VscgaRegisters.SCSI_DMA, () -> dma.control, dma::writeControl);
        scsiBank.bind(VscgaRegisters.SCSI_COMMAND, scsi::command, scsi::writeCommand);
        scsiBank.bindReadOnly(VscgaRegisters.SCSI_STATUS, this::scsiStatus);
        scsiBank.bindReadOnly(VscgaRegisters.SCSI_DATA, scsi::data);
        scsiBank.bindWriteOnly(VscgaRegisters.SCSI_GENERAL, scsi::general, scsi::writeGeneral);
        scsiBank.bind(VscgaRegisters.SCSI_STATE, () -> scsi.machineState(capture.isBursting()), scsi::writeMachine);
    }

    public BusTime busTime() {
        return time;
    }

    /** The level of the interrupt pin. */
    public boolean isInterrupting() {
        return capture.interrupting || scsi.isInterrupting();
    }

    public boolean isCapturing() {
        return module.isRunning();
    }

    /** How many fields it has stored to their last line. */
    public long fields() {
        return capture.fields();
    }

    /** The standard that the capture module is set to. */
    public Standard standard() {
        return module.standard();
    }

    /** A cycle at which the capture module began an even field, for genlock to take its phase from. */
    public long syncOrigin() {
        return module.origin();
    }

    @Override
    public boolean answers(int address) {
        int base = address & ~0xFF;
        return (base == VscgaRegisters.SCSI_BASE || base == VscgaRegisters.CAPTURE_BASE) && address - base < SPAN;
    }

    @Override
    public int peek(int address, int bytes) {
        return bank(address).read(address, bytes);
    }

    @Override
    public int read(int address, int bytes) {
        int value = peek(address, bytes);
        if (RegisterBank.reachesTopOf(VscgaRegisters.SCSI_STATUS, address, bytes)) {
            capture.clearInterrupt();
            scsi.clearInterrupts();
        }
        return value;
    }

    @Override
    public void write(int address, int bytes, int value) {
        bank(address).write(address, bytes, value);
        if (isScsi(address)) {
            scsi.settle();
        }
    }

    private RegisterBank bank(int address) {
        return isScsi(address) ? scsiBank : captureBank;
    }

    private static boolean isScsi(int address) {
        return address < VscgaRegisters.CAPTURE_BASE;
    }

    @Override
    public Chip chip() {
        return VscgaRegisters.CHIP;
    }

    @Override
    public long peek(Register register) {
        return bank(register.address()).peek(register);
    }

    private int vuPitch() {
        return capture.vuOffset | (int) VscgaRegisters.VU_PITCH_WPB.of(MemCmd.WPB.get(memory.command()));
    }

    private int captureStatus() {
        return capture.status() | flag(CapCst.RDY, true) | flag(CapCst.HTIM, module.isPulsing());
    }

    private int scsiStatus() {
        return scsi.status() | flag(Status.CINT, capture.interrupting) | flag(Status.CHRQ, capture.isBursting());
    }

    @Override
    public void poke(Register register, long value) {
        write(register.address(), register.bits() / 8, (int) value);
    }

    @Override
    public void state(State state) {
        state.part("time", time);
        state.part("memory", memory);
        state.part("capture", capture);
        state.part("module", module);
        state.part("scsi", scsi);
    }
}
