package i750.isa;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntPredicate;

/** Which words lead to which, and the loops that this makes. Words are numbered from 0 in reading order. */
public final class FlowGraph {
    /**
     * Words that can all reach one another.
     *
     * @param head the first of them that is entered from outside or, if only the very first lies on every cycle, that one
     * @param innermost whether every cycle among them passes through the head
     */
    public record Cycle(int head, List<Integer> members, boolean innermost) {}

    private final List<List<Integer>> successors = new ArrayList<>();
    private final List<List<Integer>> predecessors = new ArrayList<>();

    public FlowGraph(int size) {
        for (int word = 0; word < size; word++) {
            successors.add(new ArrayList<>(2));
            predecessors.add(new ArrayList<>(2));
        }
    }

    public void add(int from, int to) {
        if (!successors.get(from).contains(to)) {
            successors.get(from).add(to);
            predecessors.get(to).add(from);
        }
    }

    public List<Integer> successors(int word) {
        return successors.get(word);
    }

    public List<Integer> predecessors(int word) {
        return predecessors.get(word);
    }

    /** Whether other words lead to {@code word}, and all of them pass {@code test}. */
    public boolean followsOnly(int word, IntPredicate test) {
        List<Integer> others =
                predecessors(word).stream().filter(from -> from != word).toList();
        return !others.isEmpty() && others.stream().allMatch(test::test);
    }

    /** The words that one or more steps from {@code starts} can reach. */
    public BitSet reachedFrom(BitSet starts) {
        return closure(starts, successors);
    }

    /** The words from which one or more steps can reach one of {@code ends}. */
    public BitSet leadingTo(BitSet ends) {
        return closure(ends, predecessors);
    }

    private static BitSet closure(BitSet starts, List<List<Integer>> steps) {
        BitSet reached = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(starts.stream().boxed().toList());
        while (!open.isEmpty()) {
            for (int next : steps.get(open.remove())) {
                if (!reached.get(next)) {
                    reached.set(next);
                    open.add(next);
                }
            }
        }
        return reached;
    }

    /** Every loop, nested ones too, in the order of their heads. */
    public List<Cycle> cycles() {
        BitSet all = new BitSet();
        all.set(0, successors.size());
        List<Cycle> cycles = new ArrayList<>();
        find(all, cycles, new Components(successors.size()));
        cycles.sort(Comparator.comparingInt(Cycle::head));
        return cycles;
    }

    /** Takes the head out of each loop among {@code words}; the loops that remain are the ones inside it. */
    private void find(BitSet words, List<Cycle> cycles, Components components) {
        for (List<Integer> members : components.of(words)) {
            BitSet inside = new BitSet();
            members.forEach(inside::set);
            int head = members.stream()
                    .filter(word -> !predecessors.get(word).stream().allMatch(inside::get))
                    .findFirst()
                    .orElse(members.get(0));
            if (head != members.get(0)
                    && hasCycleWithout(head, inside, components)
                    && !hasCycleWithout(members.get(0), inside, components)) {
                head = members.get(0);
            }
            int before = cycles.size();
            inside.clear(head);
            find(inside, cycles, components);
            cycles.add(new Cycle(head, members, cycles.size() == before));
        }
    }

    private static boolean hasCycleWithout(int word, BitSet words, Components components) {
        BitSet rest = (BitSet) words.clone();
        rest.clear(word);
        return !components.of(rest).isEmpty();
    }

    /** Tarjan's strongly connected components. */
    private final class Components {
        private static final int DONE = Integer.MAX_VALUE;

        private final int[] order;
        private final int[] stack;
        private int depth;

        Components(int size) {
            order = new int[size];
            stack = new int[size];
        }

        /** The components among {@code words} that hold a cycle, each sorted. */
        List<List<Integer>> of(BitSet words) {
            List<List<Integer>> found = new ArrayList<>();
            words.stream().forEach(word -> order[word] = 0);
            words.stream().forEach(word -> visit(word, words, found));
            return found;
        }

        /** Keeps its own path, which may be as long as the graph. */
        private void visit(int first, BitSet words, List<List<Integer>> found) {
            Deque<Call> path = new ArrayDeque<>(order[first] == 0 ? List.of(new Call(first)) : List.of());
            while (!path.isEmpty()) {
                Call call = path.element();
                if (call.next.hasNext()) {
                    int next = call.next.next();
                    if (words.get(next) && order[next] == 0) {
                        path.push(new Call(next));
                    } else if (words.get(next)) {
                        call.lowest = Math.min(call.lowest, order[next]);
                    }
                } else if (path.pop().lowest < order[call.word]) {
                    path.element().lowest = Math.min(path.element().lowest, call.lowest);
                } else {
                    close(call.word, found);
                }
            }
        }

        private void close(int word, List<List<Integer>> found) {
            int below = order[word] - 1;
            List<Integer> members =
                    Arrays.stream(stack, below, depth).sorted().boxed().toList();
            members.forEach(member -> order[member] = DONE);
            depth = below;
            if (members.size() > 1 || successors.get(word).contains(word)) {
                found.add(members);
            }
        }

        /** A word on the path, and the earliest word on the stack that it is known to reach. */
        private final class Call {
            final int word;
            final Iterator<Integer> next;
            int lowest;

            Call(int word) {
                this.word = word;
                next = successors.get(word).iterator();
                stack[depth++] = word;
                order[word] = depth;
                lowest = depth;
            }
        }
    }
}
