package i750.simulator.state;

import java.lang.reflect.Array;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A plain copy of a part's whole state. Tests compare engines with it, and hold history's checkpoints to it. */
public final class Copy {
    private final Map<String, Object> fields = new LinkedHashMap<>();

    private Copy() {}

    public static Copy of(Stateful part) {
        Copy copy = new Copy();
        FieldWalk.read(part, (name, value) -> {
            if (copy.fields.put(name, duplicate(value)) != null) {
                throw new IllegalStateException("two fields are named " + name);
            }
        });
        return copy;
    }

    public void restore(Stateful part) {
        FieldWalk.restore(part, (name, value) -> {
            Object stored = fields.getOrDefault(name, value);
            boolean inPlace = value.getClass().isArray() && Array.getLength(value) == Array.getLength(stored);
            return inPlace ? fill(value, stored) : duplicate(stored);
        });
    }

    /** The names of the fields whose values are not those of {@code other}. */
    public List<String> differences(Copy other) {
        return fields.keySet().stream()
                .filter(name -> !Objects.deepEquals(fields.get(name), other.fields.get(name)))
                .toList();
    }

    private static Object duplicate(Object value) {
        Class<?> element = value.getClass().getComponentType();
        return element == null ? value : fill(Array.newInstance(element, Array.getLength(value)), value);
    }

    private static Object fill(Object array, Object from) {
        System.arraycopy(from, 0, array, 0, Array.getLength(from));
        return array;
    }
}
