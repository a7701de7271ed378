package i750.linker.report;

import i750.isa.FlowGraph;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.image.Program;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;

/** Finds a program's loops, and counts the cycles of a pass through each. */
public final class Loops {
    /** Some cycles of a pass, and the step that they lead to or through. */
    private record Way(int cycles, int step) {}

    private static final Way NONE = new Way(Integer.MIN_VALUE, -1);

    private final ProgramSteps flow;
    private final int head;
    private final BitSet members = new BitSet();
    private final Map<Integer, Way> longest = new HashMap<>();

    private Loops(ProgramSteps flow, FlowGraph.Cycle cycle) {
        this.flow = flow;
        head = cycle.head();
        cycle.members().forEach(members::set);
    }

    /** The loops in source order. A program without debug information has none. */
    public static List<Loop> of(Program program) {
        ProgramSteps flow = new ProgramSteps(program);
        // A routine's loop is found once for each call.
        Map<Integer, Loop> byHead = new TreeMap<>();
        for (FlowGraph.Cycle cycle : flow.graph.cycles()) {
            byHead.computeIfAbsent(
                    flow.number(cycle.head()),
                    unused -> new Loops(flow, cycle).measure(program.image().format(), cycle));
        }
        List<Loop> loops = List.copyOf(byHead.values());
        return program.debug().blocks().isEmpty() ? loops : PackedLoops.among(loops, program);
    }

    private Loop measure(Format format, FlowGraph.Cycle cycle) {
        List<Instruction> pass = new ArrayList<>();
        int step = head;
        do {
            pass.add(flow.word(step).instruction());
            step = longestFrom(step).step();
        } while (step != head);
        return new Loop(
                flow.word(head).place(),
                flow.word(head).place().origin(),
                cycle.members().stream()
                        .sorted(Comparator.comparingInt(flow::number))
                        .map(member -> flow.word(member).place())
                        .distinct()
                        .toList(),
                fewestCycles(),
                format,
                pass,
                cycle.innermost(),
                null);
    }

    /** While a step is being worked out it has no way, which keeps an inner loop from repeating. */
    private Way longestFrom(int step) {
        Way best = longest.putIfAbsent(step, NONE);
        if (best != null) {
            return best;
        }
        best = NONE;
        for (int next : flow.graph.successors(step)) {
            int rest = next == head ? 0 : members.get(next) ? longestFrom(next).cycles() : NONE.cycles();
            if (rest >= 0 && rest + cycles(step) > best.cycles()) {
                best = new Way(rest + cycles(step), next);
            }
        }
        longest.put(step, best);
        return best;
    }

    private int fewestCycles() {
        Queue<Way> open = new PriorityQueue<>(Comparator.comparingInt(Way::cycles));
        BitSet waiting = (BitSet) members.clone();
        Way way = new Way(0, head);
        do {
            for (int next : flow.graph.successors(way.step())) {
                open.add(new Way(way.cycles() + cycles(way.step()), next));
            }
            do {
                way = open.remove();
            } while (!waiting.get(way.step()));
            waiting.clear(way.step());
        } while (way.step() != head);
        return way.cycles();
    }

    private int cycles(int step) {
        return flow.word(step).instruction().cycles();
    }
}
