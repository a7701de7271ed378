package i750.simulator.bus;

/** Sees each access to the bus just before it is made. */
public interface Watcher {
    void access(Master master, int address, int length, boolean write);
}
