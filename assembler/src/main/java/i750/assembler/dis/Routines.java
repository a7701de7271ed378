package i750.assembler.dis;

import i750.isa.FlowGraph;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The shape of one part's code, found from its words alone: calls, loops, and an order to read it in. */
public final class Routines {
    private final NavigableMap<Integer, Instruction> words = new TreeMap<>();
    private final Set<Operand> links = EnumSet.of(Operand.PC);
    private final FlowGraph graph = new FlowGraph(Format.RAM_WORDS);
    private final BitSet called = new BitSet();
    private final BitSet delayed = new BitSet();
    private final BitSet loopHeads = new BitSet();
    private final int[] depths = new int[Format.RAM_WORDS];
    private final BitSet ordered = new BitSet();

    public Routines(Format format, NavigableMap<Integer, Long> code) {
        code.forEach((address, word) -> words.put(address, Instruction.decode(format, word)));
        FlowGraph jumps = new FlowGraph(Format.RAM_WORDS);
        words.forEach((address, word) -> {
            if (word.writes(Operand.PC) && word.aSource().isRegister()) {
                links.add(word.aSource());
            }
            word.targets().forEach(to -> jumps.add(address, to));
        });
        words.forEach((address, word) -> {
            delayed.set(address, jumps.followsOnly(address, from -> word(from).writes(Operand.PC)));
            if (!delayed.get(address)
                    && !Instruction.isHalt(format, Objects.requireNonNull(code.get(address)), address)) {
                link(address, word);
            }
        });
        for (FlowGraph.Cycle loop : graph.cycles()) {
            loopHeads.set(loop.head());
            loop.members().forEach(member -> depths[member]++);
        }
    }

    /** A call leads on to its return address: the routine that it calls is read on its own. */
    private void link(int address, Instruction word) {
        if (calls(word)) {
            called.set(word.next());
            graph.add(address, word.literal());
        } else {
            word.targets().stream().filter(words::containsKey).forEach(to -> graph.add(address, to));
        }
    }

    /** The words that can run next. After a call, that is the word which it returns to. */
    public List<Integer> successors(int address) {
        return graph.successors(address);
    }

    /** Where the routine starts that this word calls, if it calls one. */
    public OptionalInt callee(int address) {
        Instruction word = word(address);
        return !delayed.get(address) && calls(word) ? OptionalInt.of(word.next()) : OptionalInt.empty();
    }

    private boolean calls(Instruction word) {
        return loadsAddress(word) && !word.writes(Operand.PC) && word.literal() != word.next();
    }

    public Instruction word(int address) {
        return Objects.requireNonNull(words.get(address));
    }

    /** Whether the word's constant is one of these words' addresses, on its way to {@code pc}. */
    public boolean loadsAddress(Instruction word) {
        return word.hasLiteral() && links.contains(word.aDestination()) && words.containsKey(word.literal());
    }

    boolean isCalled(int address) {
        return called.get(address);
    }

    /** Whether the word runs only after a write of {@code pc}, so that its own jump is ignored. */
    public boolean isDelayed(int address) {
        return delayed.get(address);
    }

    boolean isLoopHead(int address) {
        return loopHeads.get(address);
    }

    /** Whether every path from {@code address} meets a word that {@code loads} a latch before one that uses it. */
    boolean isSpent(int address, Predicate<Instruction> loads, Predicate<Instruction> uses) {
        BitSet seen = new BitSet();
        for (Deque<Integer> open = new ArrayDeque<>(word(address).targets()); !open.isEmpty(); ) {
            int next = open.remove();
            Instruction word = words.get(next);
            if (word != null && !seen.get(next) && !loads.test(word)) {
                if (uses.test(word)) {
                    return false;
                }
                seen.set(next);
                open.addAll(word.targets());
            }
        }
        return true;
    }

    /** Every word once, in runs that each start at the entry or at a word that no earlier run reaches. */
    List<List<Integer>> inFlowOrder(int entry) {
        List<List<Integer>> runs = new ArrayList<>();
        ordered.clear();

        addRuns(words.containsKey(entry) ? List.of(entry) : List.of(), runs);
        addRuns(
                words.keySet().stream()
                        .filter(address -> graph.predecessors(address).isEmpty())
                        .toList(),
                runs);
        addRuns(words.keySet(), runs);
        return runs;
    }

    private void addRuns(Collection<Integer> starts, List<List<Integer>> runs) {
        for (int start : starts) {
            List<Integer> run = new ArrayList<>();
            visit(start, run);
            if (!run.isEmpty()) {
                Collections.reverse(run);
                runs.add(run);
            }
        }
    }

    /** Lists words last first. A loop's exit is visited first, so that it is read after the whole loop. */
    private void visit(int address, List<Integer> backwards) {
        if (ordered.get(address)) {
            return;
        }
        ordered.set(address);
        graph.successors(address).stream()
                .sorted(Comparator.comparingInt(next -> depths[next]))
                .forEachOrdered(next -> visit(next, backwards));
        backwards.add(address);
    }
}
