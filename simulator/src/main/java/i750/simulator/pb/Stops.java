package i750.simulator.pb;

import i750.isa.Format;

/** The microcode addresses before which an engine must return. Several owners may mark one address. */
public final class Stops {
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
