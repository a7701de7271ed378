package i750.ide.views;

import i750.debugger.history.Moment;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Remembers values from the moment that was shown before the present one, to tell which have changed. */
final class ChangeTracker<K> {
    private Map<K, Long> before = new HashMap<>();
    private Map<K, Long> now = new HashMap<>();
    private @Nullable Moment moment;

    /** Starts on the values of {@code shown}. The same moment again, as after an edit, keeps the earlier values. */
    void begin(Moment shown) {
        if (!shown.equals(moment)) {
            moment = shown;
            before = now;
            now = new HashMap<>();
        }
    }

    /** Notes a value, and gives the earlier one if that was different. */
    @Nullable
    Long note(K key, long value) {
        now.put(key, value);
        Long old = before.putIfAbsent(key, value);
        return old == null || old == value ? null : old;
    }

    void clear() {
        before.clear();
        now.clear();
        moment = null;
    }
}
