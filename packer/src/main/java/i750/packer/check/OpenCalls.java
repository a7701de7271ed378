package i750.packer.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The calls that have not returned, outermost first. A recursion of any depth is one frame, so there are finitely many. */
record OpenCalls(List<Call> calls) {
    static final OpenCalls EMPTY = new OpenCalls(List.of());

    /** @param again where the calls of a recursion that began with this one resume */
    record Call(int routine, int resume, Set<Integer> again) {}

    OpenCalls calling(int routine, int resume) {
        List<Call> result = new ArrayList<>();
        for (Call call : calls) {
            if (call.routine == routine) {
                Set<Integer> again = new TreeSet<>(call.again);
                again.add(resume);
                for (Call inner : calls.subList(result.size() + 1, calls.size())) {
                    again.add(inner.resume);
                    again.addAll(inner.again);
                }
                result.add(new Call(routine, call.resume, again));
                return new OpenCalls(result);
            }
            result.add(call);
        }
        result.add(new Call(routine, resume, Set.of()));
        return new OpenCalls(result);
    }

    /** Each step that a return may go to, with the calls that are then left. */
    List<Map.Entry<Integer, OpenCalls>> returns() {
        Call last = calls.get(calls.size() - 1);
        List<Map.Entry<Integer, OpenCalls>> ways = new ArrayList<>();
        ways.add(Map.entry(last.resume, new OpenCalls(calls.subList(0, calls.size() - 1))));
        last.again.forEach(resume -> ways.add(Map.entry(resume, this)));
        return ways;
    }
}
