package i750.simulator.bus;

import i750.isa.registers.Register;
import org.jspecify.annotations.Nullable;

/** Sees each access to the bus just before it is made. */
public interface Watcher {
    void access(Master master, int address, int length, boolean write);

    /** Sees an access to a register that has a number and no address. {@code by} is null if the bus's present master makes it. */
    default void register(Register register, boolean write, @Nullable String by) {}

    /** Sees a write that a chip, named {@code by}, makes to its own memory, at the addresses which that has on the bus. */
    default void ownWrite(String by, int address, int length) {}

    /**
     * Whether it needs to see an access within these bytes. Compiled microcode asks before each access, and runs on
     * without calling {@link #access} when the answer is no, so this must be quick and have no side effects.
     */
    default boolean concerns(int address, int length, boolean write) {
        return true;
    }
}
