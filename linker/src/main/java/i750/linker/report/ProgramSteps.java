package i750.linker.report;

import i750.isa.FlowGraph;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.image.DebugInfo;
import i750.isa.image.Image;
import i750.isa.image.Program;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The steps that a linked program can take. A word is one step for each call that it runs under, so that a return goes
 * back to its own caller. A write of {@code pc} is followed if it takes a constant, a return address that stayed in
 * registers, or a sum with a table's address; any other ends its path.
 */
final class ProgramSteps {
    /** Past this many steps, calls are no longer told apart. */
    private static final int MOST_STEPS = 4096;

    /** How many words before a write of {@code pc} its table may be named. */
    private static final int TABLE_REACH = 8;

    /**
     * One word as it runs.
     *
     * @param returns the words whose addresses the registers hold
     * @param pending where the word before has sent {@code pc}, or null if it has not written it
     */
    private record Step(
            int word,
            Map<Operand, Integer> returns,
            @Nullable List<Integer> pending) {}

    /** Between steps, which are numbered callers first, and then in source order. */
    final FlowGraph graph;

    private final Program program;
    private final List<Placed> words = new ArrayList<>();
    private final Map<Integer, Integer> numbers = new HashMap<>();
    private final FlowGraph jumps;
    private final Map<Operand, BitSet> linksAfter = new EnumMap<>(Operand.class);
    private final Map<Step, List<Step>> next = new LinkedHashMap<>();
    private final BitSet reached = new BitSet();
    private final List<Step> steps;

    ProgramSteps(Program program) {
        this.program = program;
        for (Placed word : Placed.all(program)) {
            if (!word.place().copy() || words.isEmpty()) {
                words.add(word);
            }
            numbers.put(Placed.key(word.place()), words.size() - 1);
        }
        jumps = new FlowGraph(words.size());
        for (int from = 0; from < words.size(); from++) {
            Placed word = words.get(from);
            if (!Instruction.isHalt(
                    program.image().format(), word.bits(), word.place().address())) {
                for (int address : word.instruction().targets()) {
                    for (int to : at(from, address)) {
                        jumps.add(from, to);
                    }
                }
            }
        }
        for (int word = 0; word < words.size(); word++) {
            if (instruction(word).writes(Operand.PC)) {
                markLink(instruction(word).aSource(), word);
            }
        }
        for (int word = 0; word < words.size(); word++) {
            if (!reached.get(word)
                    && !jumps.followsOnly(word, from -> instruction(from).writes(Operand.PC))) {
                explore(new Step(word, Map.of(), null));
            }
        }
        steps = next.keySet().stream()
                .sorted(Comparator.comparingInt((Step step) -> step.returns().size())
                        .thenComparingInt(Step::word))
                .toList();
        Map<Step, Integer> places = new HashMap<>();
        steps.forEach(step -> places.put(step, places.size()));
        graph = new FlowGraph(steps.size());
        next.forEach(
                (from, all) -> all.forEach(to -> graph.add(places.getOrDefault(from, 0), places.getOrDefault(to, 0))));
    }

    Placed word(int step) {
        return words.get(number(step));
    }

    /** The place of a step's word in source order. */
    int number(int step) {
        return steps.get(step).word();
    }

    /** Notes the words after which {@code register} is on its way to {@code pc}, as it is on the way into {@code word}. */
    private void markLink(Operand register, int word) {
        if (!register.isRegister()) {
            return;
        }
        BitSet marked = linksAfter.computeIfAbsent(register, unused -> new BitSet());
        Deque<Integer> open = new ArrayDeque<>(List.of(word));
        while (!open.isEmpty()) {
            for (int before : comingTo(open.remove())) {
                if (!marked.get(before)) {
                    marked.set(before);
                    Instruction does = instruction(before);
                    if (does.writes(register)) {
                        markLink(does.aDestination() == register ? does.aSource() : does.bSource(), before);
                    } else {
                        open.add(before);
                    }
                }
            }
        }
    }

    /** The words that jump to {@code word}, or else those that may make a call that returns to it. */
    private List<Integer> comingTo(int word) {
        List<Integer> before = new ArrayList<>(jumps.predecessors(word));
        before.removeIf(
                from -> jumps.followsOnly(from, earlier -> instruction(earlier).writes(Operand.PC)));
        boolean isReturn = before.isEmpty();
        for (int from = 0; isReturn && from < words.size(); from++) {
            if (instruction(from).aDestination().isRegister() && literal(from).contains(word)) {
                before.add(from);
            }
        }
        return before;
    }

    private void explore(Step start) {
        for (Deque<Step> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
            Step step = open.remove();
            if (!next.containsKey(step)) {
                reached.set(step.word());
                List<Step> after = after(step);
                next.put(step, after);
                open.addAll(after);
            }
        }
    }

    private List<Step> after(Step step) {
        int word = step.word();
        Instruction does = instruction(word);
        List<Integer> onA = does.hasLiteral() ? literal(word) : held(step, does.aSource());
        Map<Operand, Integer> returns = new HashMap<>(step.returns());
        load(returns, word, does.aDestination(), onA);
        load(returns, word, does.bDestination(), held(step, does.bSource()));
        List<Integer> pending =
                !does.writes(Operand.PC) ? null : does.aSource() == Operand.ALU ? tableBefore(word) : onA;
        List<Step> after = new ArrayList<>();
        for (int to : step.pending() != null ? step.pending() : jumps.successors(word)) {
            Map<Operand, Integer> left = new HashMap<>(next.size() < MOST_STEPS ? returns : Map.of());
            left.values().removeIf(address -> address == to);
            after.add(new Step(to, left, pending));
        }
        return after;
    }

    private void load(Map<Operand, Integer> returns, int word, Operand destination, List<Integer> value) {
        returns.remove(destination);
        BitSet links = linksAfter.get(destination);
        if (!value.isEmpty() && links != null && links.get(word)) {
            returns.put(destination, value.get(0));
        }
    }

    private static List<Integer> held(Step step, Operand source) {
        Integer word = step.returns().get(source);
        return word == null ? List.of() : List.of(word);
    }

    /** The entries of the table whose address goes to the ALU just before {@code word} writes {@code pc}. */
    private List<Integer> tableBefore(int word) {
        int from = word;
        for (int back = 0; back < TABLE_REACH && jumps.predecessors(from).size() == 1; back++) {
            from = jumps.predecessors(from).get(0);
            for (DebugInfo.Symbol table : program.debug().symbols()) {
                if (table.kind() == DebugInfo.Kind.TABLE
                        && table.value() == instruction(from).literal()
                        && instruction(from).latchesA()) {
                    int user = from;
                    return table.addresses().stream()
                            .flatMap(entry -> at(user, entry).stream())
                            .toList();
                }
            }
        }
        return List.of();
    }

    private List<Integer> literal(int word) {
        return instruction(word).hasLiteral() ? at(word, instruction(word).literal()) : List.of();
    }

    /** The word that {@code user} finds at {@code address}, if there is one. */
    private List<Integer> at(int user, int address) {
        Integer word = numbers.get(Placed.key(words.get(user).place().overlay(), address));
        word = word != null ? word : numbers.get(Placed.key(Image.RESIDENT, address));
        return word == null ? List.of() : List.of(word);
    }

    private Instruction instruction(int word) {
        return words.get(word).instruction();
    }
}
