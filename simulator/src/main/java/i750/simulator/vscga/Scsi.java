package i750.simulator.vscga;

import static i750.simulator.chip.Bits.flag;

import i750.isa.registers.RegisterField;
import i750.isa.registers.VscgaRegisters;
import i750.isa.registers.VscgaRegisters.Command;
import i750.isa.registers.VscgaRegisters.Machine;
import i750.isa.registers.VscgaRegisters.Status;
import i750.simulator.cdrom.CdRom;
import i750.simulator.cdrom.Phase;
import i750.simulator.cdrom.ScsiTarget;
import i750.simulator.chip.Bits;
import i750.simulator.chip.Wiring;
import i750.simulator.chip.Write;
import i750.simulator.clock.Clock;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.util.Locale;

/** The initiator: the SCSI bus's signals, its interrupts, and the state machine that feeds DMA. */
final class Scsi implements Stateful {
    /** The self-test pattern has a byte for each bit, then a zero. */
    private static final int PATTERN_LENGTH = 9;

    private static final int MATCHING = Bits.mask(Command.EPMI, Command.PMB);
    private static final int WRITABLE = Bits.named(VscgaRegisters.SCSI_COMMAND);

    /** 25 microseconds. */
    private static final int SHORTEST_RESET = 625;

    final ScsiDma dma;

    private final Wiring wiring;
    private final Clock clock;
    private final ScsiTarget target;
    private final Clock.Timer timer;

    private int command;
    private int general;

    /** What was written to SCSI_STATE. */
    private int machine;

    /** SCSI_STATUS's PMI and LOBI. */
    private int interrupts;

    /** The last request whose phase was compared. */
    private long compared;

    private int pattern;

    /** DMA asks for the bus again no sooner than this. */
    private long busFree;

    /** When RST will have been held for long enough. */
    private long resetDone;

    Scsi(Wiring wiring, BusTime time, CdRom drive) {
        this.wiring = wiring;
        this.clock = wiring.clock();
        this.dma = new ScsiDma(wiring, time);
        this.target = new ScsiTarget(clock, drive);
        this.timer = clock.timer("vscga.scsi", this::serve);
    }

    int command() {
        return command & ~(int) Command.RST.mask();
    }

    int general() {
        return general;
    }

    /** SCSI_STATUS, but for capture's bits. */
    int status() {
        return interrupts
                | target.phase().signals()
                | flag(Status.BSY, target.phase() != Phase.BUS_FREE)
                | flag(Status.SEL, drives(Command.SEL))
                | flag(Status.REQ, target.isRequesting())
                | flag(Status.IRQ, Machine.IRQ.get(machine) != 0)
                | flag(Status.RST, has(Command.RST))
                | flag(Status.IDAT, isTesting())
                | flag(Status.IOE, dma.blockInterrupt)
                | flag(Status.ENSM, Machine.ENSM.get(machine) != 0)
                | flag(Status.CHRQ, dma.wantsBlock() || canMove());
    }

    /** What a read of SCSI_STATE gives. Capture comes before SCSI, and a chain block before data. */
    int machineState(boolean capturing) {
        int asking = flag(Machine.BRQ, dma.wantsBlock()) | flag(Machine.SRQ, canMove()) | flag(Machine.CRQ, capturing);
        int granted = Integer.highestOneBit(asking) >> Machine.BRQ.low();
        long gathered = dma.held() == 0 ? Machine.IDLE.mask() : Machine.HELD.of(1L << (dma.held() - 1));
        return asking | (int) (Machine.PENDING.of(granted) | gathered);
    }

    int data() {
        return isTesting() ? patternByte() : target.data() | drivenData();
    }

    boolean isInterrupting() {
        return interrupts != 0 || dma.blockInterrupt;
    }

    void clearInterrupts() {
        interrupts = 0;
        dma.blockInterrupt = false;
    }

    void writeCommand(Write write) {
        int before = command;
        command = write.over(command) & WRITABLE;
        if (has(Command.RGA)) {
            command = 0;
            general = 0;
            machine = 0;
            interrupts = 0;
            pattern = 0;
            dma.reset();
        }
        compared = ((before ^ command) & MATCHING) != 0 ? -1 : compared;
        checkSignals(before);
        checkReset(Command.RST.get(before) != 0);
    }

    private void checkReset(boolean wasHeld) {
        if (has(Command.RST) && !wasHeld) {
            resetDone = clock.now + SHORTEST_RESET;
        } else if (!has(Command.RST) && wasHeld && clock.now < resetDone) {
            report(
                    "SCSI_COMMAND_RST",
                    "RST was held for " + (SHORTEST_RESET - (resetDone - clock.now))
                            + " cycles, and a real drive needs 25 microseconds, which is " + SHORTEST_RESET);
        }
    }

    void writeGeneral(Write write) {
        general = write.over(general);
    }

    void writeMachine(Write write) {
        pattern = isTesting() ? pattern : 0;
        machine = write.over(machine);
    }

    /** Lets the target and the state machine answer a write. */
    void settle() {
        boolean leftEarly = target.see(new ScsiTarget.Signals(
                has(Command.RST), drives(Command.SEL), drives(Command.ATN), drives(Command.ACK), drivenData()));
        interrupts |= flag(Status.LOBI, leftEarly && has(Command.ELOB));
        comparePhase();
        if (dma.wantsBlock() || canMove()) {
            timer.at(Math.min(timer.due(), busFree));
        } else if (target.requestAt() > clock.now) {
            timer.at(target.requestAt());
        }
    }

    private void serve() {
        comparePhase();
        if (clock.now >= busFree) {
            if (dma.wantsBlock()) {
                busFree = clock.now + dma.fetchBlock();
            } else if (canMove()) {
                busFree = clock.now + dma.move(isTesting() ? this::takePattern : target::take);
            } else if (isWaitingForData() && target.phase() == Phase.DATA_IN && !has(Command.ENBC)) {
                report("SCSI_COMMAND_ENBC", "DMA cannot acknowledge the drive's data, because ENBC is clear");
            }
        }
        settle();
    }

    private void comparePhase() {
        if (target.isRequesting() && compared != target.request()) {
            compared = target.request();
            if (isMismatched()) {
                interrupts |= (int) Status.PMI.mask();
                dma.dropHeld();
            }
        }
    }

    private boolean isMismatched() {
        return has(Command.EPMI) && Command.PMB.get(command) != target.phase().signals();
    }

    private boolean isWaitingForData() {
        return Machine.ENSM.get(machine) != 0 && dma.wantsData();
    }

    private boolean canMove() {
        if (isTesting()) {
            return isWaitingForData() && Machine.IRQ.get(machine) != 0;
        }
        return isWaitingForData()
                && has(Command.ENBC)
                && target.phase() == Phase.DATA_IN
                && target.isRequesting()
                && !isMismatched();
    }

    private int takePattern(byte[] into, int offset, int most) {
        for (int i = 0; i < most; i++) {
            into[offset + i] = (byte) patternByte();
            pattern = (pattern + 1) % PATTERN_LENGTH;
        }
        return most;
    }

    private int patternByte() {
        return 1 << pattern & 0xFF;
    }

    /** As SCSI requires, the data lines are left to the target while it asserts I/O. */
    private int drivenData() {
        return drives(Command.EWGR) && !target.phase().isInput() ? general : 0;
    }

    /** Explains the mistakes that would otherwise leave a program waiting for ever. */
    private void checkSignals(int before) {
        boolean selected = Command.SEL.get(before) != 0 && Command.ENBC.get(before) != 0;
        if ((has(Command.SEL) || has(Command.ACK)) && !has(Command.ENBC)) {
            report("SCSI_COMMAND_ENBC", "SEL and ACK do not reach the SCSI bus, because ENBC is clear");
        } else if (selected && !has(Command.SEL) && target.phase() == Phase.BUS_FREE) {
            report(
                    "SCSI_GENERAL",
                    String.format(
                            Locale.ROOT,
                            "no target answered the selection; the drive needs 0x%02X on the data lines, through EWGR",
                            1 << CdRom.ID));
        } else if (drives(Command.ACK)
                && !has(Command.EWGR)
                && target.isRequesting()
                && !target.phase().isInput()) {
            report("SCSI_COMMAND_EWGR", "the drive takes 0 for this byte, because EWGR is clear");
        }
    }

    private void report(String register, String message) {
        wiring.reports().device(Vscga.TITLE, register, message);
    }

    private boolean isTesting() {
        return Machine.IDAT.get(machine) != 0;
    }

    private boolean drives(RegisterField signal) {
        return has(Command.ENBC) && has(signal);
    }

    private boolean has(RegisterField bit) {
        return bit.get(command) != 0;
    }

    @Override
    public void state(State state) {
        state.part("dma", dma);
        state.part("target", target);
        command = state.of("command", command);
        general = state.of("general", general);
        machine = state.of("machine", machine);
        interrupts = state.of("interrupts", interrupts);
        compared = state.of("compared", compared);
        pattern = state.of("pattern", pattern);
        resetDone = state.of("resetDone", resetDone);
        busFree = state.of("busFree", busFree);
    }
}
