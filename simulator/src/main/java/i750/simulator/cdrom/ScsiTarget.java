package i750.simulator.cdrom;

import i750.simulator.clock.Clock;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;

/** The drive's side of the SCSI bus. It answers each change of the initiator's signals at once. */
public final class ScsiTarget implements Stateful {
    private static final int COMMAND_COMPLETE = 0x00;
    private static final int ABORT = 0x06;
    private static final int MESSAGE_REJECT = 0x07;
    private static final int NO_OPERATION = 0x08;
    private static final int BUS_DEVICE_RESET = 0x0C;
    private static final int IDENTIFY = 0x80;

    private final Clock clock;
    private final CdRom drive;
    private final byte[] command = new byte[12];
    private int commandBytes;
    private Phase phase = Phase.BUS_FREE;

    /** The phase to go on with after messages that ATN asked for. */
    private Phase interrupted = Phase.BUS_FREE;

    private boolean rejecting;
    private boolean attention;

    /** Whether it has seen ACK, released REQ, and waits for ACK to be released. */
    private boolean acknowledged;

    private int received;
    private long requests;

    /** What the initiator drives. */
    public record Signals(boolean reset, boolean select, boolean attention, boolean acknowledge, int data) {}

    public ScsiTarget(Clock clock, CdRom drive) {
        this.clock = clock;
        this.drive = drive;
    }

    public Phase phase() {
        return phase;
    }

    /** When REQ is, or was, asserted for the next byte; never, if that is up to the initiator. */
    public long requestAt() {
        if (acknowledged || phase == Phase.BUS_FREE || phase == Phase.SELECTION) {
            return Clock.NEVER;
        }
        return phase == Phase.DATA_IN ? drive.readyAt() : 0;
    }

    public boolean isRequesting() {
        return requestAt() <= clock.now;
    }

    /** A number that tells one assertion of REQ from the next. */
    public long request() {
        return requests;
    }

    /** What it drives on the data lines. */
    public int data() {
        return switch (phase) {
            case DATA_IN -> drive.readyAt() <= clock.now ? drive.nextByte() : 0;
            case STATUS -> drive.status();
            case MESSAGE_IN -> rejecting ? MESSAGE_REJECT : COMMAND_COMPLETE;
            default -> 0;
        };
    }

    /** Answers the initiator, and says whether that made it leave the bus without COMMAND COMPLETE. */
    public boolean see(Signals signals) {
        Phase before = phase;
        attention = signals.attention;
        if (signals.reset) {
            leave();
        } else if (phase == Phase.BUS_FREE) {
            phase = signals.select && (signals.data >> CdRom.ID & 1) != 0 ? Phase.SELECTION : phase;
        } else if (phase == Phase.SELECTION) {
            if (!signals.select) {
                commandBytes = 0;
                goTo(Phase.COMMAND);
            }
        } else if (signals.acknowledge && isRequesting()) {
            acknowledged = true;
            received = signals.data;
        } else if (!signals.acknowledge && acknowledged) {
            acknowledged = false;
            finishByte();
        }
        boolean completed = before == Phase.MESSAGE_IN && !signals.reset;
        return phase == Phase.BUS_FREE && before != Phase.BUS_FREE && !completed;
    }

    /** Makes up to {@code most} handshakes of the data in phase at once, and says how many. REQ must be asserted. */
    public int take(byte[] into, int offset, int most) {
        int count = drive.take(into, offset, most);
        goToData();
        return count;
    }

    private void finishByte() {
        switch (phase) {
            case COMMAND -> {
                command[commandBytes++] = (byte) received;
                if (commandBytes < CdRom.commandLength(command[0])) {
                    goTo(Phase.COMMAND);
                } else {
                    drive.execute(command);
                    goToData();
                }
            }
            case DATA_IN -> take(new byte[1], 0, 1);
            case STATUS -> goTo(Phase.MESSAGE_IN);
            case MESSAGE_IN -> {
                if (rejecting) {
                    rejecting = false;
                    goTo(interrupted);
                } else {
                    phase = Phase.BUS_FREE;
                }
            }
            case MESSAGE_OUT -> obey(received);
            case BUS_FREE, SELECTION -> {}
        }
    }

    private void obey(int message) {
        if (message == ABORT || message == BUS_DEVICE_RESET) {
            leave();
        } else if (message >= IDENTIFY || message == NO_OPERATION) {
            goTo(interrupted);
        } else {
            rejecting = true;
            phase = Phase.MESSAGE_IN;
            requests++;
        }
    }

    private void goToData() {
        goTo(drive.remaining() > 0 ? Phase.DATA_IN : Phase.STATUS);
    }

    private void goTo(Phase next) {
        interrupted = next;
        phase = attention ? Phase.MESSAGE_OUT : next;
        requests++;
    }

    private void leave() {
        phase = Phase.BUS_FREE;
        acknowledged = false;
        rejecting = false;
        drive.abort();
    }

    @Override
    public void state(State state) {
        state.of("command", command);
        commandBytes = state.of("commandBytes", commandBytes);
        phase = state.of("phase", phase);
        interrupted = state.of("interrupted", interrupted);
        rejecting = state.of("rejecting", rejecting);
        attention = state.of("attention", attention);
        acknowledged = state.of("acknowledged", acknowledged);
        received = state.of("received", received);
        requests = state.of("requests", requests);
    }
}
