package i750.simulator.pb;

/** A way to execute microcode. Every engine leaves exactly the state that the {@link Interpreter} would. */
public interface Engine {
    /**
     * Executes at least one instruction. It returns when {@link Pb#executed} reaches {@code untilExecuted}, when the
     * clock reaches its limit, or when the next word is marked in the {@link Stops} or is {@code halt} with no jump
     * pending. It may return sooner.
     */
    void run(long untilExecuted);
}
