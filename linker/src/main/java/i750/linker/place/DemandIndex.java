package i750.linker.place;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A demand, indexed for the questions that placement asks again and again. */
final class DemandIndex {
    private final Demand demand;
    private final Set<Pair> pairs;
    private final Map<Integer, List<Pair>> pairsByWord = new HashMap<>();
    private final Set<Integer> bound = new HashSet<>();
    private final int singles;

    DemandIndex(Demand demand) {
        this.demand = demand;
        pairs = new HashSet<>(demand.pairs());
        for (Pair pair : demand.pairs()) {
            pairsByWord
                    .computeIfAbsent(pair.even(), unused -> new ArrayList<>())
                    .add(pair);
            pairsByWord.computeIfAbsent(pair.odd(), unused -> new ArrayList<>()).add(pair);
        }
        bound.addAll(pairsByWord.keySet());
        bound.addAll(demand.pins().values());
        demand.tables().forEach(bound::addAll);
        singles = (int) demand.words().stream().filter(this::isSingle).count();
    }

    boolean wants(Pair pair) {
        return pairs.contains(pair);
    }

    int pairCount() {
        return pairs.size();
    }

    List<Pair> pairsOf(int word) {
        return pairsByWord.getOrDefault(word, List.of());
    }

    boolean isUnique(int word) {
        return demand.unique().contains(word);
    }

    /** Whether {@code word} may stand anywhere: no pin, pair or table holds it. */
    boolean isSingle(int word) {
        return !bound.contains(word);
    }

    int singles() {
        return singles;
    }

    /** How often each word must stand at least: once in each of its pairs, and as often as any one table names it. */
    Map<Integer, Integer> fewestPlaces() {
        Map<Integer, Integer> places = new HashMap<>();
        demand.words().forEach(word -> places.put(word, 1));
        demand.pins().values().forEach(word -> places.put(word, 1));
        pairsByWord.forEach((word, its) -> places.put(word, its.size()));
        for (List<Integer> table : demand.tables()) {
            Map<Integer, Integer> named = new HashMap<>();
            table.forEach(word -> places.merge(word, named.merge(word, 1, Integer::sum), Math::max));
        }
        return places;
    }
}
