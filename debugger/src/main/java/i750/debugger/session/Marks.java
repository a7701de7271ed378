package i750.debugger.session;

import i750.simulator.pb.Stops;
import java.util.BitSet;

/** The session's own marks among a board's {@link Stops}. */
final class Marks {
    private Stops stops = new Stops();
    private BitSet marked = new BitSet();

    /** Makes the marks exactly {@code wanted}, changing as few as possible. */
    @SuppressWarnings("ReferenceEquality")
    void set(Stops target, BitSet wanted) {
        if (target != stops) {
            clear();
            stops = target;
        }
        marked.stream().filter(address -> !wanted.get(address)).forEach(stops::remove);
        wanted.stream().filter(address -> !marked.get(address)).forEach(stops::add);
        marked = (BitSet) wanted.clone();
    }

    void clear() {
        set(stops, new BitSet());
    }
}
