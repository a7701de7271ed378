package i750.simulator.bus;

/** What answers on the bus above VRAM. An access has 1, 2 or 4 bytes, at an address that is a multiple of that. */
public interface Device {
    boolean answers(int address);

    /** What a read would give, without its side effects. The bus drops any bits above the access's width. */
    int peek(int address, int bytes);

    default int read(int address, int bytes) {
        return peek(address, bytes);
    }

    void write(int address, int bytes, int value);
}
