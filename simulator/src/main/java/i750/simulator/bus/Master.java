package i750.simulator.bus;

/** Who makes an access. */
public enum Master {
    HOST("host"),
    PB("82750PB"),
    DISPLAY("display"),
    REFRESH("refresh"),
    CAPTURE("capture"),
    SCSI("SCSI"),
    AUDIO("audio");

    private final String title;

    Master(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    @SuppressWarnings("EnumOrdinal")
    public int index() {
        return ordinal();
    }
}
