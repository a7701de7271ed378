package i750.simulator.state;

/** A part of the board that has state. */
public interface Stateful {
    /** Passes every field that can affect the future, or be seen, through {@code state}. */
    void state(State state);
}
