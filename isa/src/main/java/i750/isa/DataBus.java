package i750.isa;

/** The processor's two buses. Each feeds the ALU latch of its name. */
public enum DataBus {
    A(Port.A_SOURCE, Port.A_DESTINATION, "a"),
    B(Port.B_SOURCE, Port.B_DESTINATION, "b");

    public final Port source;
    public final Port destination;
    public final String latch;

    DataBus(Port source, Port destination, String latch) {
        this.source = source;
        this.destination = destination;
        this.latch = latch;
    }

    public DataBus other() {
        return this == A ? B : A;
    }
}
