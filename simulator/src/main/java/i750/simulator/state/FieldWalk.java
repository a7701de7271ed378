package i750.simulator.state;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** Walks a part's fields by their dotted names. Each value is a {@code Long}, a {@code String} or the part's own array. */
public final class FieldWalk implements State {
    private final String prefix;
    private final boolean restoring;
    private final BiFunction<String, Object, Object> pass;

    private FieldWalk(String prefix, boolean restoring, BiFunction<String, Object, Object> pass) {
        this.prefix = prefix;
        this.restoring = restoring;
        this.pass = pass;
    }

    /** Shows every field to {@code reader}. */
    public static void read(Stateful part, BiConsumer<String, Object> reader) {
        part.state(new FieldWalk("", false, (name, value) -> {
            reader.accept(name, value);
            return value;
        }));
    }

    /** Gives every field what {@code stored} makes of its name and present value. */
    public static void restore(Stateful part, BiFunction<String, Object, Object> stored) {
        part.state(new FieldWalk("", true, stored));
    }

    @Override
    public boolean isRestoring() {
        return restoring;
    }

    @Override
    public void part(String name, Stateful part) {
        part.state(new FieldWalk(prefix + name + ".", restoring, pass));
    }

    @Override
    public long of(String name, long value) {
        return (Long) pass.apply(prefix + name, value);
    }

    @Override
    public String of(String name, String value) {
        return (String) pass.apply(prefix + name, value);
    }

    @Override
    public byte[] of(String name, byte[] values) {
        return (byte[]) pass.apply(prefix + name, values);
    }

    @Override
    public int[] of(String name, int[] values) {
        return (int[]) pass.apply(prefix + name, values);
    }

    @Override
    public long[] of(String name, long[] values) {
        return (long[]) pass.apply(prefix + name, values);
    }
}
