package i750.debugger.session;

import i750.debugger.history.Moment;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The user's breakpoints and watchpoints. */
final class PointTable {
    private final Context context;
    private final Map<Integer, ActivePoint> points = new TreeMap<>();

    PointTable(Context context) {
        this.context = context;
    }

    /** Sets the point with this id, which may be a new one. */
    Breakpoint put(int id, Breakpoint.Request request) {
        if (id <= ActivePoint.OWN) {
            throw new DebugException("breakpoints are numbered from 1");
        }
        ActivePoint old = points.get(id);
        ActivePoint point = old != null && old.request.equals(request) ? old : new ActivePoint(context, id, request);
        points.put(id, point);

        return point.describe();
    }

    void remove(int id) {
        if (points.remove(id) == null) {
            throw new DebugException("there is no breakpoint " + id);
        }
    }

    List<Breakpoint> describe() {
        return points.values().stream().map(ActivePoint::describe).toList();
    }

    List<ActivePoint> with(List<ActivePoint> others) {
        return Stream.concat(points.values().stream(), others.stream()).toList();
    }

    void rewind(Moment now) {
        points.values().forEach(point -> point.rewind(now));
    }
}
