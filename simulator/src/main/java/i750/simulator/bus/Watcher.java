package i750.simulator.bus;

/** Sees each access to the bus just before it is made. */
public interface Watcher {
    void access(Master master, int address, int length, boolean write);

    /**
     * Whether it needs to see an access within these bytes. Compiled microcode asks before each access, and runs on
     * without calling {@link #access} when the answer is no, so this must be quick and have no side effects.
     */
    default boolean concerns(int address, int length, boolean write) {
        return true;
    }
}
