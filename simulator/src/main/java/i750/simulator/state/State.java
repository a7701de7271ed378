package i750.simulator.state;

import java.util.function.BiFunction;

/**
 * A walk over named fields. A part writes {@code x = state.of("x", x)} once for each, and that serves both directions:
 * a walk that saves returns the value it was given, and one that restores returns the stored value.
 *
 * <p>The names are part of the snapshot format. A field that a snapshot lacks keeps the value that it has.
 */
public final class State {
    private final String prefix;
    private final boolean restoring;

    /** Gives a field's new value, from its dotted name and a {@code Long}, a {@code String} or the part's own array. */
    private final BiFunction<String, Object, Object> pass;

    State(String prefix, boolean restoring, BiFunction<String, Object, Object> pass) {
        this.prefix = prefix;
        this.restoring = restoring;
        this.pass = pass;
    }

    /** Whether this walk may change fields, so that what is derived from them has to be worked out again. */
    public boolean isRestoring() {
        return restoring;
    }

    /** Walks {@code part}, whose names need be unique only within it. */
    public void part(String name, Stateful part) {
        part.state(new State(prefix + name + ".", restoring, pass));
    }

    public long of(String name, long value) {
        return (Long) pass.apply(prefix + name, value);
    }

    public String of(String name, String value) {
        return (String) pass.apply(prefix + name, value);
    }

    /** Saves an array, or restores it: in place if the lengths agree, and otherwise into the array that is returned. */
    public byte[] of(String name, byte[] values) {
        return (byte[]) pass.apply(prefix + name, values);
    }

    public int[] of(String name, int[] values) {
        return (int[]) pass.apply(prefix + name, values);
    }

    public long[] of(String name, long[] values) {
        return (long[]) pass.apply(prefix + name, values);
    }

    public int of(String name, int value) {
        return (int) of(name, (long) value);
    }

    public boolean of(String name, boolean value) {
        return of(name, value ? 1L : 0L) != 0;
    }

    public <E extends Enum<E>> E of(String name, E value) {
        return Enum.valueOf(value.getDeclaringClass(), of(name, value.name()));
    }
}
