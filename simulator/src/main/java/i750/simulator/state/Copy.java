package i750.simulator.state;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** A whole copy of a part's state, by the fields' dotted names. */
public final class Copy {
    private final Map<String, Object> fields = new LinkedHashMap<>();

    private Copy() {}

    public static Copy of(Stateful part) {
        Copy copy = new Copy();
        part.state(copy.new Walk("", false));
        return copy;
    }

    public void restore(Stateful part) {
        part.state(new Walk("", true));
    }

    /** The names of the fields whose values are not those of {@code other}. */
    public List<String> differences(Copy other) {
        return fields.keySet().stream()
                .filter(name -> !Objects.deepEquals(fields.get(name), other.fields.get(name)))
                .toList();
    }

    private final class Walk implements State {
        private final String prefix;
        private final boolean restoring;

        Walk(String prefix, boolean restoring) {
            this.prefix = prefix;
            this.restoring = restoring;
        }

        @Override
        public boolean isRestoring() {
            return restoring;
        }

        @Override
        public void part(String name, Stateful part) {
            part.state(new Walk(prefix + name + ".", restoring));
        }

        @Override
        public long of(String name, long value) {
            return pass(name, Long.class, value, UnaryOperator.identity());
        }

        @Override
        public String of(String name, String value) {
            return pass(name, String.class, value, UnaryOperator.identity());
        }

        @Override
        public byte[] of(String name, byte[] values) {
            byte[] stored = pass(name, byte[].class, values, byte[]::clone);
            return stored.length == values.length ? into(values, stored, values.length) : stored.clone();
        }

        @Override
        public int[] of(String name, int[] values) {
            int[] stored = pass(name, int[].class, values, int[]::clone);
            return stored.length == values.length ? into(values, stored, values.length) : stored.clone();
        }

        @Override
        public long[] of(String name, long[] values) {
            long[] stored = pass(name, long[].class, values, long[]::clone);
            return stored.length == values.length ? into(values, stored, values.length) : stored.clone();
        }

        private <T> T pass(String name, Class<T> type, T value, UnaryOperator<T> copier) {
            if (restoring) {
                return type.cast(fields.getOrDefault(prefix + name, value));
            }
            if (fields.put(prefix + name, copier.apply(value)) != null) {
                throw new IllegalStateException("two fields are named " + prefix + name);
            }
            return value;
        }

        private <T> T into(T array, T stored, int length) {
            if (restoring) {
                System.arraycopy(stored, 0, array, 0, length);
            }
            return array;
        }
    }
}
