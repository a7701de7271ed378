package i750.debugger.history;

import i750.simulator.state.Checkpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The checkpoints, within a cap on their memory. They lie closest together near the moment being looked at. */
final class History {
    /** More than this many bring nothing: the gaps are then about a twentieth of their distance. */
    private static final int MOST = 256;

    /** When no more than this many can be thinned, the oldest go instead. */
    private static final int FEWEST = 8;

    /** Why a checkpoint has to stay: replay cannot work out the state that it holds. */
    enum Pin {
        /** It follows a read of a file, a failure or the start of a case. */
        INPUT,
        EDIT
    }

    private final NavigableMap<Moment, Checkpoint> checkpoints = new TreeMap<>();
    private final NavigableMap<Moment, Pin> pins = new TreeMap<>();
    private final long cap;
    private long bytes;

    History(long cap) {
        this.cap = cap;
    }

    long bytes() {
        return bytes;
    }

    Moment first() {
        return checkpoints.firstKey();
    }

    boolean has(Moment moment) {
        return checkpoints.containsKey(moment);
    }

    /** The last checkpoint at or before {@code moment}, or else the first. */
    Map.Entry<Moment, Checkpoint> floor(Moment moment) {
        Map.Entry<Moment, Checkpoint> found = checkpoints.floorEntry(moment);
        return found != null ? found : checkpoints.firstEntry();
    }

    /** The last checkpoint before {@code moment}, or else the first. */
    Moment lower(Moment moment) {
        Moment found = checkpoints.lowerKey(moment);
        return found != null ? found : first();
    }

    Map.@Nullable Entry<Moment, Pin> pinAfter(Moment moment) {
        return pins.higherEntry(moment);
    }

    void add(Moment moment, Checkpoint checkpoint, @Nullable Pin pin, Moment focus) {
        bytes += checkpoint.hold(1);
        remove(moment);
        checkpoints.put(moment, checkpoint);
        if (pin != null) {
            pins.put(moment, pin);
        }
        while (bytes > cap || checkpoints.size() - pins.size() > MOST) {
            Moment spare = spare(focus);
            if (spare == null) {
                return;
            }
            remove(spare);
        }
    }

    /** Drops the checkpoints from {@code moment} on. */
    void dropFrom(Moment moment) {
        List.copyOf(checkpoints.tailMap(moment).keySet()).forEach(this::remove);
    }

    private void remove(Moment moment) {
        Checkpoint removed = checkpoints.remove(moment);
        pins.remove(moment);
        bytes -= removed == null ? 0 : removed.hold(-1);
    }

    /** The checkpoint whose loss leaves the smallest gap for its distance from {@code focus}. */
    private @Nullable Moment spare(Moment focus) {
        List<Moment> moments = new ArrayList<>(checkpoints.keySet());
        boolean firstCanGo = moments.size() > 1 && !focus.isBefore(moments.get(1));
        if (firstCanGo && pins.size() > FEWEST && moments.size() - pins.size() <= FEWEST) {
            return moments.get(0);
        }
        Moment best = null;
        double least = Double.MAX_VALUE;
        for (int i = 1; i < moments.size(); i++) {
            Moment moment = moments.get(i);
            Moment next = i + 1 < moments.size() ? moments.get(i + 1) : focus.isBefore(moment) ? moment : focus;
            double gap = distance(moments.get(i - 1), next) / (distance(moment, focus) + 1);
            if (gap < least && !pins.containsKey(moment)) {
                least = gap;
                best = moment;
            }
        }
        return best == null && firstCanGo ? moments.get(0) : best;
    }

    /** Roughly the work between two moments, in cycles. */
    private static double distance(Moment x, Moment y) {
        return 1e9 * Math.abs(x.test() - y.test())
                + 1e3 * Math.abs(x.place() - y.place())
                + (double) Math.abs(x.cycle() - y.cycle());
    }
}
