package i750.simulator.cdrom;

/** What a SCSI target is doing. */
public enum Phase {
    BUS_FREE(0),
    /** It has answered with BSY, and waits for SEL to be released. */
    SELECTION(0),
    COMMAND(4),
    DATA_IN(1),
    STATUS(5),
    MESSAGE_OUT(6),
    MESSAGE_IN(7);

    private final int signals;

    Phase(int signals) {
        this.signals = signals;
    }

    /** C/D, MSG and I/O as bits 2, 1 and 0. */
    public int signals() {
        return signals;
    }

    /** Whether it is the target that drives the data lines. */
    public boolean isInput() {
        return (signals & 1) != 0;
    }
}
