package i750.simulator.vscga;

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
import i750.simulator.chip.Unit;
import i750.simulator.chip.Wiring;
import i750.simulator.state.State;
import java.util.Set;

/** The gate array as the bus sees it. Every register takes accesses of any width, and the gaps between read 0. */
public final class Vscga implements Device, Unit {
    static final String TITLE = "VSCGA";

    /** The bytes that each half answers to. */
    private static final int SPAN = 0x24;

    /** These read all ones on the bus [C], though a debugger sees what they hold. */
    private static final Set<String> WRITE_ONLY = Set.of("MEM_CMD", "SCSI_GENERAL");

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
        long value = 0;
        for (Register register : chip().registers()) {
            if (overlaps(register, address, bytes)) {
                long shown = WRITE_ONLY.contains(register.name()) ? (1L << register.bits()) - 1 : peek(register);
                value |= shown << (8 * (register.address() & 3));
            }
        }
        return (int) (value >>> (8 * (address & 3)));
    }

    @Override
    public int read(int address, int bytes) {
        int value = peek(address, bytes);
        int highByte = VscgaRegisters.SCSI_STATUS.address() + 1;
        if (address <= highByte && highByte < address + bytes) {
            capture.clearInterrupt();
            scsi.clearInterrupts();
        }
        return value;
    }

    @Override
    public void write(int address, int bytes, int value) {
        for (Register register : chip().registers()) {
            if (overlaps(register, address, bytes)) {
                write(register, Write.to(register, address, bytes, value));
            }
        }
        if (address < VscgaRegisters.CAPTURE_BASE) {
            scsi.settle();
        }
    }

    private static boolean overlaps(Register register, int address, int bytes) {
        return register.address() < address + bytes && address < register.address() + register.bits() / 8;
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
                    case "VU_PITCH" -> MemCmd.WPB.get(memory.command()) << 8 | capture.vuOffset;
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

    private int captureStatus() {
        return capture.status() | (int) (CapCst.RDY.mask() | CapCst.HTIM.of(module.isPulsing() ? 1 : 0));
    }

    private int scsiStatus() {
        long fromCapture = Status.CINT.of(capture.interrupting ? 1 : 0) | Status.CHRQ.of(capture.isBursting() ? 1 : 0);
        return scsi.status() | (int) fromCapture;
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
            case "VU_PITCH" -> capture.vuOffset = write.over(capture.vuOffset) & 0xFF;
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
