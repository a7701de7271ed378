package i750.assembler.encode;

import i750.isa.Port;

/** The two buses. Each feeds the ALU latch of its name. */
enum Bus {
    A(Port.A_SOURCE, Port.A_DESTINATION, "a"),
    B(Port.B_SOURCE, Port.B_DESTINATION, "b");

    final Port source;
    final Port destination;
    final String latch;

    Bus(Port source, Port destination, String latch) {
        this.source = source;
        this.destination = destination;
        this.latch = latch;
    }

    Bus other() {
        return this == A ? B : A;
    }
}
