package i750.linker.report;

import i750.isa.FlowGraph;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.image.Image;
import i750.isa.image.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds a program's innermost loops, and counts the cycles of a pass through each. */
public final class Loops {
    private record Cost(int fewest, int most) {}

    private final List<Placed> words = new ArrayList<>();
    private final Map<Integer, Integer> numbers = new HashMap<>();
    private final FlowGraph graph;

    private Loops(Program program) {
        for (Placed word : Placed.all(program)) {
            if (!word.place().copy() || words.isEmpty()) {
                words.add(word);
            }
            numbers.put(Placed.key(word.place()), words.size() - 1);
        }
        FlowGraph jumps = new FlowGraph(words.size());
        for (int from = 0; from < words.size(); from++) {
            for (int to : successors(from)) {
                jumps.add(from, to);
            }
        }
        graph = new FlowGraph(words.size());
        for (int from = 0; from < words.size(); from++) {
            Placed word = words.get(from);
            boolean halts = Instruction.isHalt(
                    program.image().format(), word.bits(), word.place().address());
            boolean ignored = jumps.followsOnly(from, this::writesPc);
            if (!halts && !ignored && !writesPc(from)) {
                for (int to : jumps.successors(from)) {
                    graph.add(from, to);
                }
            }
        }
    }

    /** The loops in source order. A program without debug information has none. */
    public static List<Loop> of(Program program) {
        Loops loops = new Loops(program);
        return loops.graph.cycles().stream()
                .filter(FlowGraph.Cycle::innermost)
                .map(loops::measure)
                .toList();
    }

    private boolean writesPc(int number) {
        return words.get(number).instruction().writes(Operand.PC);
    }

    private List<Integer> successors(int number) {
        Placed word = words.get(number);

        List<Integer> found = new ArrayList<>(2);
        for (int address : word.instruction().targets()) {
            Integer to = numbers.get(Placed.key(word.place().overlay(), address));
            to = to != null ? to : numbers.get(Placed.key(Image.RESIDENT, address));
            if (to != null) {
                found.add(to);
            }
        }
        return found;
    }

    private Loop measure(FlowGraph.Cycle cycle) {
        Cost cost = toHead(cycle.head(), cycle.head(), new HashSet<>(cycle.members()), new HashMap<>());
        return new Loop(
                words.get(cycle.head()).place(),
                cycle.members().stream()
                        .map(number -> words.get(number).place())
                        .toList(),
                cost.fewest(),
                cost.most());
    }

    /** The cycles from the start of {@code word} until the loop is back at its head. */
    private Cost toHead(int word, int head, Set<Integer> members, Map<Integer, Cost> known) {
        Cost cost = known.get(word);
        if (cost != null) {
            return cost;
        }
        int fewest = Integer.MAX_VALUE;
        int most = 0;
        for (int next : graph.successors(word)) {
            if (members.contains(next)) {
                Cost rest = next == head ? new Cost(0, 0) : toHead(next, head, members, known);
                fewest = Math.min(fewest, rest.fewest());
                most = Math.max(most, rest.most());
            }
        }
        int own = words.get(word).instruction().cycles();
        cost = new Cost(fewest + own, most + own);
        known.put(word, cost);
        return cost;
    }
}
