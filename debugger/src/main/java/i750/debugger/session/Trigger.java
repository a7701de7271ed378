package i750.debugger.session;

/** What sets a breakpoint off. */
public sealed interface Trigger {
    /** Every word made from a line of source, or a script's command. A line with neither means the next that has. */
    record Line(String file, int line) implements Trigger {}

    /** Every copy of a labelled word, while its program or overlay is loaded; or a C function's first statement. */
    record Label(String name) implements Trigger {}

    /** Whatever word is at a microcode address. */
    record Address(int address) implements Trigger {
        /** A value that is no {@code int} must not wrap into an address that exists. */
        public static Address of(long value) {
            return new Address(value == (int) value ? (int) value : -1);
        }
    }

    /** Accesses by any master. */
    record Watch(Place place, boolean reads, boolean writes) implements Trigger {}

    enum Event implements Trigger {
        /** The microcode interrupts the host. */
        INTERRUPT,
        /** Nothing on the bus answers an access. */
        UNANSWERED,
        /** A chip is told to do what it cannot. */
        DEVICE_FAULT
    }
}
