package i750.packer.flow;

import i750.packer.model.Held;
import i750.packer.model.Route;
import i750.packer.model.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/**
 * Which {@link Places} hold a value that may yet be read. What is live where one call resumes is live in the routine, but not
 * before the other calls of it. The sets that it hands out must not be changed.
 */
public final class Liveness {
    /** A call is summed up by the first two: what its routine can leave unwritten, and what it reads before writing. */
    private enum Question {
        UNWRITTEN,
        READ_BEFORE_RETURN,
        LIVE
    }

    private final StepGraph graph;
    private final boolean usefulOnly;
    private final BitSet lasting = new BitSet();
    private final BitSet[] reads;
    private final BitSet[] writes;
    private final List<List<Integer>> predecessors = new ArrayList<>();
    private final BitSet endless = new BitSet();
    private BitSet[] unwritten = new BitSet[0];
    private BitSet[] readBeforeReturn = new BitSet[0];
    private BitSet[] before = new BitSet[0];

    public static Liveness of(StepGraph graph) {
        return new Liveness(graph, false);
    }

    /** Counts no read by a clause whose own result is dead. */
    public static Liveness ofUsefulWork(StepGraph graph) {
        return new Liveness(graph, true);
    }

    private Liveness(StepGraph graph, boolean usefulOnly) {
        this.graph = graph;
        this.usefulOnly = usefulOnly;
        lasting.set(0, Places.ALU);
        graph.block().scratch().forEach(operand -> lasting.clear(Places.of(operand)));
        reads = new BitSet[graph.size()];
        writes = new BitSet[graph.size()];
        boolean calls = false;
        for (int node = 0; node < graph.size(); node++) {
            reads[node] = Steps.reads(graph.step(node));
            writes[node] = Steps.writes(graph.step(node));
            predecessors.add(new ArrayList<>(1));
            calls |= graph.route(node) instanceof Route.Call call && call.routine() instanceof Route.Inside;
        }
        for (int node = 0; node < graph.size(); node++) {
            for (int next : graph.successors(node)) {
                predecessors.get(next).add(node);
            }
        }
        findEndless();
        if (calls) {
            unwritten = solve(Question.UNWRITTEN);
            readBeforeReturn = solve(Question.READ_BEFORE_RETURN);
        }
        solve(Question.LIVE);
    }

    public BitSet before(int node) {
        return before[node];
    }

    public BitSet after(int node) {
        return after(node, Question.LIVE);
    }

    /** What must be right on the way to {@code to}. */
    public BitSet at(Route.To to) {
        return to instanceof Route.Inside inside ? before[inside.index()] : leaving(((Route.Outside) to).kept());
    }

    private BitSet leaving(Set<Held> kept) {
        BitSet live = (BitSet) lasting.clone();
        kept.forEach(held -> live.set(Places.of(held)));
        return live;
    }

    private void findEndless() {
        Deque<Integer> open = new ArrayDeque<>();
        for (int node = 0; node < graph.size(); node++) {
            Route route = graph.route(node);
            if (route instanceof Route.Halt
                    || route instanceof Route.Indirect
                    || route.targets().stream().anyMatch(Route.Outside.class::isInstance)) {
                open.add(node);
            }
        }
        endless.set(0, graph.size());
        while (!open.isEmpty()) {
            int node = open.pop();
            if (endless.get(node)) {
                endless.clear(node);
                open.addAll(predecessors.get(node));
            }
        }
    }

    private BitSet[] solve(Question question) {
        before = new BitSet[graph.size()];
        Arrays.fill(before, new BitSet());
        BitSet queued = new BitSet();
        queued.set(0, graph.size());
        Deque<Integer> open = new ArrayDeque<>();
        for (int node = 0; node < graph.size(); node++) {
            open.push(node);
        }
        while (!open.isEmpty()) {
            int node = open.pop();
            queued.clear(node);
            BitSet live = after(node, question);
            if (question == Question.UNWRITTEN) {
                live.andNot(writes[node]);
            } else if (usefulOnly && question == Question.LIVE) {
                Step useful =
                        Steps.useful(graph.step(node), live::get, graph.block().volatiles());
                live.andNot(writes[node]);
                live.or(Steps.reads(useful));
            } else {
                live.andNot(writes[node]);
                live.or(reads[node]);
            }
            if (!live.equals(before[node])) {
                before[node] = live;
                for (int earlier : predecessors.get(node)) {
                    // Pieces were added out of order, so the one piece before is worth following at once.
                    if (predecessors.get(node).size() == 1) {
                        open.push(earlier);
                    } else if (!queued.get(earlier)) {
                        queued.set(earlier);
                        open.addLast(earlier);
                    }
                }
            }
        }
        return before;
    }

    private BitSet after(int node, Question question) {
        Route route = graph.route(node);
        BitSet live = new BitSet();
        boolean counts = question != Question.UNWRITTEN;
        if (route instanceof Route.Call call) {
            live.or(before[call.resume()]);
            if (call.routine() instanceof Route.Inside routine) {
                live.and((counts ? unwritten : before)[routine.index()]);
                live.or(question == Question.LIVE ? readBeforeReturn[routine.index()] : new BitSet());
                live.or(question == Question.READ_BEFORE_RETURN ? before[routine.index()] : new BitSet());
            } else {
                live.clear(0, Places.FIXED);
                live.or(counts ? at(call.routine()) : new BitSet());
            }
        } else if (route instanceof Route.Indirect indirect) {
            if (!indirect.returns() || question == Question.LIVE) {
                indirect.inside().forEach(next -> live.or(before[next]));
            } else if (!counts) {
                live.set(0, graph.places());
            }
            Set<Held> kept = indirect.outside();
            live.or(counts && kept != null ? leaving(kept) : new BitSet());
        } else {
            route.targets().stream()
                    .filter(to -> counts || to instanceof Route.Inside)
                    .forEach(to -> live.or(at(to)));
        }
        // Where the block never ends, all that a host can do is stop it and look.
        if (counts && (route instanceof Route.Halt || graph.step(node).interrupts() || isEndlessJoin(route))) {
            live.or(lasting);
        }
        return live;
    }

    private boolean isEndlessJoin(Route route) {
        return !endless.isEmpty()
                && StepGraph.successors(route).stream()
                        .anyMatch(next -> endless.get(next)
                                && (predecessors.get(next).size() > 1
                                        || graph.block().entries().contains(next)));
    }
}
