package i750.testing;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Compares two states of a board, each given as its fields by name. */
public final class States {
    private States() {}

    /** The names of the fields whose values, numbers or arrays, are not the same in both. */
    public static List<String> differences(Map<String, Object> actual, Map<String, Object> expected) {
        return actual.keySet().stream()
                .filter(name -> !Objects.deepEquals(actual.get(name), expected.get(name)))
                .toList();
    }
}
