package i750.debugger.session;

import i750.isa.Format;
import i750.simulator.bus.Bus;

/** A memory that a debugger can read and write as little-endian bytes. */
public enum Space {
    /** VRAM and the devices. */
    BUS("the bus", 1, Bus.ADDRESS_MASK + 1),
    DATA("data RAM", 2, Format.RAM_WORDS),
    CODE("microcode RAM", 6, Format.RAM_WORDS);

    private final String title;
    private final int wordBytes;
    private final int words;

    Space(String title, int wordBytes, int words) {
        this.title = title;
        this.wordBytes = wordBytes;
        this.words = words;
    }

    public String title() {
        return title;
    }

    /** The bytes at each address. */
    public int wordBytes() {
        return wordBytes;
    }

    public int bytes() {
        return words * wordBytes;
    }
}
