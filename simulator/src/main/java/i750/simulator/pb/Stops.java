package i750.simulator.pb;

import i750.isa.Format;

/** Where an engine must return: before marked microcode addresses, and after an {@code int}. Several owners may mark one address. */
public final class Stops {
    /** Whether it returns after each {@code int}, so that the host can answer in time. */
    public boolean afterInterrupt = true;

    private final int[] marks = new int[Format.RAM_WORDS];
    private long version;

    public void add(int address) {
        marks[address]++;
        version++;
    }

    public void remove(int address) {
        marks[address]--;
        version++;
    }

    public boolean has(int address) {
        return marks[address] != 0;
    }

    /** A number that changes whenever the marks do. */
    public long version() {
        return version;
    }
}
