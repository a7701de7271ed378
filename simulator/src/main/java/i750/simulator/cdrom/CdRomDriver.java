package i750.simulator.cdrom;

import static i750.isa.registers.VscgaRegisters.SCSI_ADDRESS;
import static i750.isa.registers.VscgaRegisters.SCSI_COMMAND;
import static i750.isa.registers.VscgaRegisters.SCSI_COUNT;
import static i750.isa.registers.VscgaRegisters.SCSI_DATA;
import static i750.isa.registers.VscgaRegisters.SCSI_DMA;
import static i750.isa.registers.VscgaRegisters.SCSI_GENERAL;
import static i750.isa.registers.VscgaRegisters.SCSI_STATE;
import static i750.isa.registers.VscgaRegisters.SCSI_STATUS;

import i750.isa.registers.Register;
import i750.isa.registers.VscgaRegisters.Command;
import i750.isa.registers.VscgaRegisters.Dma;
import i750.isa.registers.VscgaRegisters.Machine;
import i750.isa.registers.VscgaRegisters.Status;
import i750.simulator.bus.Bus;
import i750.simulator.bus.Master;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A host's driver for the drive, which touches nothing but the VSCGA's registers. It keeps no state, so a board can be
 * saved and restored under it. To read: {@link #startRead}, let board time pass until {@link #isDone}, {@link #finish}.
 */
public final class CdRomDriver {
    /** The most that one DMA block holds. */
    public static final int MAX_SECTORS = (1 << 24) / CdRom.SECTOR;

    private static final long DRIVING = Command.ENBC.mask();
    private static final long SENDING = DRIVING | Command.EWGR.mask();

    private final Bus bus;

    /** The drive refused a command, or could not finish it. */
    public static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Failure(String message) {
            super(message);
        }
    }

    public CdRomDriver(Bus bus) {
        this.bus = bus;
    }

    /** Starts DMA of {@code count} sectors, from 1 to {@link #MAX_SECTORS}, to {@code address}. */
    public void startRead(long sector, int count, int address) {
        if (count < 1 || count > MAX_SECTORS) {
            throw new IllegalArgumentException("a read has 1 to " + MAX_SECTORS + " sectors, not " + count);
        }
        send(ByteBuffer.allocate(10)
                .put(0, (byte) CdRom.READ_10)
                .putInt(2, (int) sector)
                .putChar(7, (char) count)
                .array());
        write(SCSI_COUNT, (long) -count * CdRom.SECTOR);
        write(SCSI_ADDRESS, address);
        write(SCSI_DMA, Dma.CDE.mask() | Dma.LB.mask());
        write(SCSI_STATE, Machine.ENSM.mask());
    }

    /** Whether the drive has sent all that it will. Like an interrupt line, this can be asked with no side effect. */
    public boolean isDone() {
        return Status.PHASE.get(bus.peek(SCSI_STATUS.address())) != Phase.DATA_IN.signals();
    }

    /** Takes the command's status and frees the SCSI bus. If the command failed, it throws the drive's reason. */
    public void finish() {
        write(SCSI_STATE, 0);
        write(SCSI_DMA, 0);
        if (takeStatus() == CdRom.GOOD) {
            return;
        }
        send(new byte[] {CdRom.REQUEST_SENSE, 0, 0, 0, Sense.BYTES, 0});
        byte[] data = receive();
        takeStatus();
        throw new Failure(Arrays.stream(Sense.values())
                .filter(sense -> sense.key == data[Sense.KEY_BYTE] && sense.code == data[Sense.CODE_BYTE])
                .map(sense -> sense.meaning)
                .findFirst()
                .orElse("sense key " + data[Sense.KEY_BYTE]));
    }

    private void send(byte[] command) {
        if (Status.BSY.get(read(SCSI_STATUS)) != 0) {
            throw new Failure("the drive is in the middle of another command");
        }
        write(SCSI_COMMAND, Command.RGA.mask());
        write(SCSI_GENERAL, 1 << CdRom.ID);
        pulse(SENDING, Command.SEL.mask());
        for (byte next : command) {
            write(SCSI_GENERAL, next);
            pulse(SENDING, Command.ACK.mask());
        }
        write(SCSI_COMMAND, DRIVING);
    }

    /** Takes a short reply by hand, without DMA. */
    private byte[] receive() {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        while (isRequesting(Phase.DATA_IN)) {
            data.write(take());
        }
        return data.toByteArray();
    }

    private int takeStatus() {
        if (!isRequesting(Phase.STATUS)) {
            throw new Failure("the drive has no status to give");
        }
        int status = take();
        take(); // COMMAND COMPLETE
        return status;
    }

    private boolean isRequesting(Phase phase) {
        int status = read(SCSI_STATUS);
        return Status.REQ.get(status) != 0 && Status.PHASE.get(status) == phase.signals();
    }

    private int take() {
        int value = read(SCSI_DATA);
        pulse(DRIVING, Command.ACK.mask());
        return value;
    }

    private void pulse(long steady, long signal) {
        write(SCSI_COMMAND, steady | signal);
        write(SCSI_COMMAND, steady);
    }

    /** Reads only the low byte, because reading SCSI_STATUS's high byte would clear a capture interrupt. */
    private int read(Register register) {
        return bus.read(Master.HOST, register.address(), 1);
    }

    private void write(Register register, long value) {
        bus.write(Master.HOST, register.address(), register.bits() / 8, (int) value);
    }
}
