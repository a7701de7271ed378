package i750.simulator.pb;

import i750.isa.Format;

/** Where an engine must return: before marked microcode addresses, and after an {@code int}. Several owners may mark one address. */
public final class Stops {
    /** Whether it returns after each {@code int}, so that the host can answer in time. */
    public boolean afterInterrupt = true;

    private final int[] marks = new int[Format.RAM_WORDS];
    private int count;
    private long version;

    public void add(int address) {
        marks[address]++;
        count++;
        version++;
    }

    public void remove(int address) {
        marks[address]--;
        count--;
        version++;
    }

    public boolean isEmpty() {
        return count == 0;
    }

    public boolean has(int address) {
        return marks[address] != 0;
    }

    /** A number that changes whenever the marks do. */
    public long version() {
        return version;
    }
}
