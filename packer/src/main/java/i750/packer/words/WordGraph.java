package i750.packer.words;

import i750.packer.allocate.Allotment;
import i750.packer.flow.ControlFlow;
import i750.packer.flow.Frequencies;
import i750.packer.flow.StepGraph;
import i750.packer.model.Route;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The words for a whole block, each of which can be reached, in an order that a person can read.
 *
 * @param starts the word for each node that is entered by its address
 */
public record WordGraph(List<WordDraft> words, NavigableMap<Integer, Integer> starts) {
    /** A word for each node. */
    public static WordGraph plain(Allotment allotment) {
        StepGraph graph = allotment.graph();
        List<WordDraft> words = new ArrayList<>();
        for (int node = 0; node < graph.size(); node++) {
            words.add(WordDraft.of(allotment, node));
        }
        NavigableMap<Integer, Integer> starts = new TreeMap<>();
        graph.starts().forEach(start -> starts.put(start, start));
        return tidied(words, starts);
    }

    /** Drops the words that nothing leads to. A word follows the one that runs before it, where its step allows. */
    public static WordGraph tidied(List<WordDraft> words, Map<Integer, Integer> starts) {
        Map<Integer, Integer> numbers = new HashMap<>();
        List<WordDraft> order = new ArrayList<>();
        Comparator<Integer> byStep =
                Comparator.comparingInt(word -> words.get(word).word().step());
        Deque<Integer> open = new ArrayDeque<>(starts.values());
        List<Integer> waiting = new ArrayList<>();
        while (!open.isEmpty()) {
            int word = open.pop();
            if (numbers.putIfAbsent(word, order.size()) == null) {
                order.add(words.get(word));
                Route route = words.get(word).route();
                waiting.clear();
                waiting.addAll(route instanceof Route.Call call ? List.of(call.resume()) : List.of());
                route.targets().stream()
                        .filter(Route.Inside.class::isInstance)
                        .map(to -> ((Route.Inside) to).index())
                        .sorted(byStep)
                        .forEach(waiting::add);
                for (int i = waiting.size() - 1; i >= 0; i--) {
                    open.push(waiting.get(i));
                }
            }
        }
        NavigableMap<Integer, Integer> renumbered = new TreeMap<>();
        starts.forEach((node, word) -> renumbered.put(node, numbers.getOrDefault(word, word)));
        return new WordGraph(
                order.stream()
                        .map(word -> word.withRoute(StepGraph.renumbered(word.route(), numbers)))
                        .toList(),
                renumbered);
    }

    public List<Route> routes() {
        return words.stream().map(WordDraft::route).toList();
    }

    /** The cycles of one run from each entry, if branches go as {@code flow} guesses. */
    public double cycles(StepGraph graph, ControlFlow flow) {
        List<Integer> entries =
                graph.block().entries().stream().map(starts::get).toList();
        return Arrays.stream(Frequencies.of(
                        routes(), entries, word -> flow.chance(words.get(word).node())))
                .sum();
    }
}
