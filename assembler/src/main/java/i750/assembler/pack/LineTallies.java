package i750.assembler.pack;

import i750.isa.image.PackedBlock;
import i750.packer.model.Packing;
import i750.packer.model.Route;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;

/**
 * Works out how often each step has run from how often the words have. The words test the same conditions as the steps,
 * so the branches tell, however the other work has moved.
 */
final class LineTallies {
    /** Past this many joins in a row, a step's own words are counted instead. */
    private static final int DEEPEST = 100;

    private final BlockSteps graph;
    private final BlockWords block;

    /** The places of the words that test each step's condition, and of those that begin it. */
    private final Map<Integer, List<Integer>> deciding = new HashMap<>();

    private final Map<Integer, List<Integer>> beginning = new HashMap<>();
    private final Map<Integer, List<Integer>> predecessors = new HashMap<>();
    private final Map<Integer, List<PackedBlock.Tally>> known = new HashMap<>();

    LineTallies(BlockWords block) {
        this.block = block;
        graph = block.graph;
        List<Packing.Word> words = block.words();
        for (int place = 0; place < words.size(); place++) {
            Packing.Word word = words.get(place);
            if (word.route() instanceof Route.Branch) {
                listOf(deciding, word.step()).add(place);
            }
            for (int step : word.begins()) {
                listOf(beginning, step).add(place);
            }
        }
        graph.reachedFrom(graph.entries).stream()
                .forEach(step -> graph.successors(step)
                        .forEach(next -> listOf(predecessors, next).add(step)));
    }

    List<PackedBlock.Tally> of(int step) {
        return of(step, 0);
    }

    private List<PackedBlock.Tally> of(int step, int depth) {
        List<PackedBlock.Tally> tallies = known.get(step);
        if (tallies != null) {
            return tallies;
        }
        List<Integer> run = runAround(step);
        List<PackedBlock.Tally> own = tallies(
                run.stream()
                        .map(beginning::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(List.of()),
                PackedBlock.Way.EITHER);
        // A loop with no branch leads back here.
        run.forEach(member -> known.put(member, own));
        List<PackedBlock.Tally> found = depth > DEEPEST ? own : ofRun(run, own, depth);
        run.forEach(member -> known.put(member, found));
        return found;
    }

    private List<PackedBlock.Tally> ofRun(List<Integer> run, List<PackedBlock.Tally> own, int depth) {
        int first = run.get(0);
        List<Integer> tests = deciding.get(run.get(run.size() - 1));
        if (tests != null) {
            return tallies(tests, PackedBlock.Way.EITHER);
        }
        Integer start = block.packing.starts().get(first);
        if (start != null) {
            return tallies(List.of(block.place(start)), PackedBlock.Way.EITHER);
        }
        List<PackedBlock.Tally> sum = new ArrayList<>();
        for (int before : new TreeSet<>(listOf(predecessors, first))) {
            if (run.contains(before)) {
                return own;
            }
            if (graph.steps.get(before).route() instanceof Route.Branch branch
                    && !branch.whenTrue().equals(branch.whenFalse())) {
                boolean holds = branch.whenTrue().equals(new Route.Inside(first));
                sum.addAll(tallies(
                        deciding.getOrDefault(before, List.of()),
                        holds ? PackedBlock.Way.TRUE : PackedBlock.Way.FALSE));
            } else {
                sum.addAll(of(before, depth + 1));
            }
        }
        return sum.size() > block.packing.words().size() * 2 ? own : sum;
    }

    /** The steps that run exactly when {@code step} does, in order. */
    private List<Integer> runAround(int step) {
        Deque<Integer> run = new ArrayDeque<>(List.of(step));
        while (continues(run.getFirst())) {
            run.addFirst(listOf(predecessors, run.getFirst()).get(0));
        }
        while (graph.steps.get(run.getLast()).route() instanceof Route.Goto jump
                && jump.target() instanceof Route.Inside next
                && continues(next.index())) {
            run.addLast(next.index());
        }
        return List.copyOf(run);
    }

    /** Whether {@code step} has one way in, from a step that has one way out. */
    private boolean continues(int step) {
        List<Integer> before = listOf(predecessors, step);
        return before.size() == 1
                && !block.packing.starts().containsKey(step)
                && graph.steps.get(before.get(0)).route() instanceof Route.Goto;
    }

    private static List<PackedBlock.Tally> tallies(List<Integer> words, PackedBlock.Way way) {
        return words.stream().map(word -> new PackedBlock.Tally(word, way)).toList();
    }

    private static List<Integer> listOf(Map<Integer, List<Integer>> lists, int step) {
        return lists.computeIfAbsent(step, first -> new ArrayList<>());
    }
}
