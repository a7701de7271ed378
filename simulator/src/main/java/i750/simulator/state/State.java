package i750.simulator.state;

/**
 * A walk over named fields. A part writes {@code x = state.of("x", x)} once for each, and that serves both directions:
 * a walk that saves returns the value it was given, and one that restores returns the stored value.
 *
 * <p>The names are part of the snapshot format. A field that a snapshot lacks keeps the value that it has.
 */
public interface State {
    /** Whether this walk may change fields, so that what is derived from them has to be worked out again. */
    boolean isRestoring();

    /** Walks {@code part}, whose names need be unique only within it. */
    void part(String name, Stateful part);

    long of(String name, long value);

    String of(String name, String value);

    /** Saves an array, or restores it: in place if the lengths agree, and otherwise into the array that is returned. */
    byte[] of(String name, byte[] values);

    int[] of(String name, int[] values);

    long[] of(String name, long[] values);

    default int of(String name, int value) {
        return (int) of(name, (long) value);
    }

    default boolean of(String name, boolean value) {
        return of(name, value ? 1L : 0L) != 0;
    }

    default <E extends Enum<E>> E of(String name, E value) {
        return Enum.valueOf(value.getDeclaringClass(), of(name, value.name()));
    }
}
