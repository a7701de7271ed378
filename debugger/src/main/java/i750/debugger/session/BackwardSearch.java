package i750.debugger.session;

import i750.debugger.history.Moment;
import i750.debugger.history.Timeline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs backwards, by replaying ever longer stretches of the past and keeping the last hit in the first that has one. */
final class BackwardSearch {
    private static final long FIRST_STRETCH = 1 << 10;
    private static final long LONGEST_STRETCH = 1L << 40;

    private record Found(Moment moment, List<HitFinder.Hit> hits) {}

    private final Context context;
    private final Timeline timeline;
    private final List<ActivePoint> points;

    BackwardSearch(Context context, List<ActivePoint> points) {
        this.context = context;
        this.timeline = context.timeline;
        this.points = points;
    }

    /**
     * Goes back to the last hit: to a breakpoint's place, or to just before the step that set a watch off. With no hit
     * it ends at the beginning of history or, if it is interrupted, as far back as it has searched.
     */
    List<HitFinder.Hit> back() {
        Moment origin = context.now();
        Moment end = points.isEmpty() ? timeline.first() : origin;
        Found found = null;
        long cycles = FIRST_STRETCH;
        while (found == null && timeline.first().isBefore(end)) {
            context.marks.clear();
            timeline.rewindNearby(end, cycles, () -> context.interrupted);
            Moment start = context.now();
            found = scan(end, origin);
            if (context.interrupted) {
                found = null;
                break;
            }
            end = start;
            cycles = Math.min(LONGEST_STRETCH, 4 * cycles);
        }
        context.marks.clear();
        if (found == null) {
            timeline.seek(end);
            return List.of();
        }
        List<HitFinder.Hit> arrivals =
                found.hits().stream().filter(hit -> !hit.isPast()).toList();
        if (arrivals.isEmpty()) {
            timeline.stepBackFrom(found.moment());
            return found.hits();
        }
        timeline.seek(found.moment());
        return arrivals;
    }

    /** The last hit from here to {@code end}. */
    private @Nullable Found scan(Moment end, Moment origin) {
        try (HitFinder finder = new HitFinder(context, points)) {
            List<HitFinder.Hit> atStart = new ArrayList<>();
            finder.arrivals(atStart);
            Found found = later(null, atStart, origin);
            while (context.now().isBefore(end) && !context.interrupted) {
                found = later(found, finder.move(timeline.bound(end)), origin);
            }
            return found;
        }
    }

    private @Nullable Found later(@Nullable Found earlier, List<HitFinder.Hit> hits, Moment origin) {
        if (hits.isEmpty()) {
            return earlier;
        }
        Moment now = context.now();
        List<HitFinder.Hit> wanted = hits.stream()
                .filter(hit -> (hit.isPast() || now.isBefore(origin)) && stops(hit.point(), now))
                .toList();
        return wanted.isEmpty() ? earlier : new Found(now, wanted);
    }

    private static boolean stops(ActivePoint point, Moment now) {
        try {
            return point.holds() && point.stopsAt(now);
        } catch (DebugException e) {
            return true;
        }
    }
}
