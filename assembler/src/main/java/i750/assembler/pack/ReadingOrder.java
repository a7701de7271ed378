package i750.assembler.pack;

import i750.packer.model.Packing;
import i750.packer.model.Route;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Orders a block's words for people: each entry is followed by the words that it leads to, and a loop comes before its
 * ways out. The first line's word leads, as a file may start there.
 */
final class ReadingOrder {
    private final List<Packing.Word> words;
    private final BitSet inLoops = new BitSet();
    private final BitSet seen = new BitSet();

    private ReadingOrder(Packing packing) {
        words = packing.words();
        packing.loops().forEach(loop -> loop.words().forEach(inLoops::set));
    }

    /** The packer's number of each word. */
    static List<Integer> of(Packing packing) {
        ReadingOrder walk = new ReadingOrder(packing);
        // Each routine and entry keeps its place in the source.
        Map<Integer, Integer> firsts = new TreeMap<>(packing.starts());
        for (Packing.Word word : packing.words()) {
            if (word.route() instanceof Route.Call call && call.routine() instanceof Route.Inside routine) {
                firsts.putIfAbsent(packing.words().get(routine.index()).step(), routine.index());
            }
        }
        List<Integer> order = new ArrayList<>();
        firsts.values().forEach(first -> order.addAll(walk.from(first)));
        IntStream.range(0, packing.words().size()).forEach(word -> order.addAll(walk.from(word)));
        return order;
    }

    /** The new words that {@code first} leads to, in reverse postorder. */
    private Deque<Integer> from(int first) {
        Deque<Integer> order = new ArrayDeque<>();
        Deque<Integer> path = new ArrayDeque<>(seen.get(first) ? List.of() : List.of(first));
        seen.set(first);
        while (!path.isEmpty()) {
            // The word that is walked first comes last.
            Optional<Integer> next = successors(words.get(path.element()))
                    .filter(word -> !seen.get(word))
                    .min(Comparator.comparing((Integer word) -> inLoops.get(word))
                            .thenComparing(word -> -words.get(word).step()));
            next.ifPresent(seen::set);
            next.ifPresentOrElse(path::push, () -> order.push(path.pop()));
        }
        return order;
    }

    private static Stream<Integer> successors(Packing.Word word) {
        return word.route() instanceof Route.Call call
                ? Stream.of(call.resume())
                : word.route().targets().stream()
                        .filter(Route.Inside.class::isInstance)
                        .map(to -> ((Route.Inside) to).index());
    }
}
