package i750.simulator.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A part's whole state at one moment. It shares with the checkpoint before it all that has not changed. */
public final class Checkpoint {
    /** What a field takes, counting a number of its own. */
    private static final int FIELD_BYTES = 24;

    private final List<String> names;
    private final Map<String, Integer> slots;

    /** Each a {@code Long}, a {@code String} or {@link Pages}. */
    private final List<Object> values;

    private Checkpoint(List<String> names, List<Object> values, @Nullable Checkpoint earlier) {
        this.values = List.copyOf(values);
        if (earlier != null && earlier.names.equals(names)) {
            this.names = earlier.names;
            this.slots = earlier.slots;
        } else {
            this.names = names;
            this.slots = new HashMap<>();
            names.forEach(name -> slots.put(name, slots.size()));
        }
    }

    public static Checkpoint of(Stateful part, @Nullable Checkpoint earlier) {
        List<String> names = new ArrayList<>();
        List<Object> values = new ArrayList<>();
        part.state(new State("", false, (name, value) -> {
            names.add(name);
            values.add(freeze(value, earlier == null ? null : earlier.field(name)));
            return value;
        }));
        return new Checkpoint(names, values, earlier);
    }

    /** The checkpoint whose {@link #fields} these are. */
    public static Checkpoint of(Map<String, Object> fields) {
        return new Checkpoint(
                List.copyOf(fields.keySet()),
                fields.values().stream().map(value -> freeze(value, null)).toList(),
                null);
    }

    public void restore(Stateful part) {
        part.state(new State("", true, (name, value) -> {
            Object stored = field(name);
            return stored instanceof Pages pages ? pages.into(value) : stored == null ? value : stored;
        }));
    }

    /** Every field by its dotted name: a {@code Long}, a {@code String} or an array. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            fields.put(names.get(i), values.get(i) instanceof Pages pages ? pages.toArray() : values.get(i));
        }
        return fields;
    }

    /** Adds a holder ({@code change} 1) or takes one away (-1), and gives the bytes that this takes up or frees. */
    public long hold(int change) {
        long bytes = (long) FIELD_BYTES * values.size();
        for (Object value : values) {
            bytes += value instanceof Pages pages ? pages.hold(change) : 0;
        }
        return bytes;
    }

    private @Nullable Object field(String name) {
        Integer slot = slots.get(name);
        return slot == null ? null : values.get(slot);
    }

    private static Object freeze(Object value, @Nullable Object earlier) {
        if (value.getClass().isArray()) {
            return Pages.of(value, earlier instanceof Pages pages ? pages : null);
        }
        return earlier != null && earlier.equals(value) ? earlier : value;
    }
}
