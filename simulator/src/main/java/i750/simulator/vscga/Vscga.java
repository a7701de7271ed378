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
import i750.simulator.chip.ByteLanes;
import i750.simulator.chip.SimulatedChip;
import i750.simulator.chip.Wiring;
import i750.simulator.chip.Write;
import i750.simulator.state.State;
import java.util.Set;

/** The gate array as the bus sees it. Every register takes accesses of any width, and the gaps between read 0. */
public final class Vscga implements Device, SimulatedChip {
    static final String TITLE = "VSCGA";

    /** The bytes that each half answers to. */
    private static final int SPAN = 0x24;

    /** These read all ones on the bus [C], though a debugger sees what they hold. */
    private static final Set<String> WRITE_ONLY = Set.of("MEM_CMD", "SCSI_GENERAL");

    private final ByteLanes scsiLanes = new ByteLanes(VscgaRegisters.CHIP, VscgaRegisters.SCSI_BASE, SPAN);
    private final ByteLanes captureLanes = new ByteLanes(VscgaRegisters.CHIP, VscgaRegisters.CAPTURE_BASE, SPAN);
    private final BusTime time;
    private final MemoryControl memory;
    private final Capture capture;
    private final CaptureModule module;
    private final Scsi scsi;

    public Vscga(Wiring wiring, Camera camera, CdRom drive) {
        time = new BusTime(wiring);
        memory = new MemoryControl(wiring, time);
        capture = new Capture(wiring, time);
        module = new CaptureModule(wiring, camera, capture);
        scsi = new Scsi(wiring, time, drive);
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
        return lanes(address)
                .read(address, bytes, register -> WRITE_ONLY.contains(register.name()) ? -1 : peek(register));
    }

    @Override
    public int read(int address, int bytes) {
        int value = peek(address, bytes);
        if (ByteLanes.reachesTopOf(VscgaRegisters.SCSI_STATUS, address, bytes)) {
            capture.clearInterrupt();
            scsi.clearInterrupts();
        }
        return value;
    }

    @Override
    public void write(int address, int bytes, int value) {
        lanes(address).write(address, bytes, value, this::write);
        if (isScsi(address)) {
            scsi.settle();
        }
    }

    private ByteLanes lanes(int address) {
        return isScsi(address) ? scsiLanes : captureLanes;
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
        boolean odd = register.name().endsWith("_ODD");
        return Integer.toUnsignedLong(
                switch (register.name()) {
                    case "Y_EVEN", "Y_ODD" -> capture.y.peek(odd);
                    case "VU_EVEN", "VU_ODD" -> capture.vu.peek(odd);
                    case "MASK_EVEN", "MASK_ODD" -> capture.mask.peek(odd);
                    case "VU_PITCH" -> vuPitch();
                    case "CAP_CST" -> captureStatus();
                    case "MEM_CMD" -> memory.command();
                    case "CM_CST" -> module.peek();
                    case "SCSI_CHAIN" -> scsi.dma.chain;
                    case "SCSI_COUNT" -> scsi.dma.count | ~Bus.ADDRESS_MASK;
                    case "SCSI_ADDRESS" -> scsi.dma.address;
                    case "SCSI_DMA" -> scsi.dma.control;
                    case "SCSI_COMMAND" -> scsi.command();
                    case "SCSI_STATUS" -> scsiStatus();
                    case "SCSI_DATA" -> scsi.data();
                    case "SCSI_GENERAL" -> scsi.general();
                    case "SCSI_STATE" -> scsi.machineState(capture.isBursting());
                    default -> throw new IllegalArgumentException(register.name() + " is not the VSCGA's");
                });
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

    private void write(Register register, Write write) {
        boolean odd = register.name().endsWith("_ODD");
        switch (register.name()) {
            case "Y_EVEN", "Y_ODD" -> capture.y.write(odd, write);
            case "VU_EVEN", "VU_ODD" -> capture.vu.write(odd, write);
            case "MASK_EVEN", "MASK_ODD" -> capture.mask.write(odd, write);
            case "VU_PITCH" -> capture.vuOffset = VscgaRegisters.VU_PITCH_OFFSET.get(write.over(capture.vuOffset));
            case "CAP_CST" -> capture.writeControl(write);
            case "MEM_CMD" -> memory.write(write.over(memory.command()));
            case "CM_CST" -> module.write(write);
            case "SCSI_CHAIN" -> scsi.dma.chain = write.over(scsi.dma.chain) & Bus.ADDRESS_MASK;
            case "SCSI_COUNT" -> scsi.dma.count = write.over(scsi.dma.count) & Bus.ADDRESS_MASK;
            case "SCSI_ADDRESS" -> scsi.dma.address = write.over(scsi.dma.address) & Bus.ADDRESS_MASK;
            case "SCSI_DMA" -> scsi.dma.writeControl(write);
            case "SCSI_COMMAND" -> scsi.writeCommand(write);
            case "SCSI_GENERAL" -> scsi.writeGeneral(write);
            case "SCSI_STATE" -> scsi.writeMachine(write);
            default -> {}
        }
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
