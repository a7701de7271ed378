package i750.packer.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The calls that have not returned, outermost first. A recursion of any depth is one frame, so there are finitely many. */
record OpenCalls(List<Call> calls) {
    static final OpenCalls EMPTY = new OpenCalls(List.of());

    /** @param again where the calls of a recursion that begins with this one resume */
    record Call(int resume, Set<Integer> again) {}

    /** After a call that resumes at {@code resume}, of a routine in which the calls {@code again} recur. */
    OpenCalls calling(int resume, Set<Integer> again) {
        if (!calls.isEmpty() && calls.get(calls.size() - 1).again.contains(resume)) {
            return this;
        }
        List<Call> result = new ArrayList<>(calls);
        result.add(new Call(resume, again));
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
