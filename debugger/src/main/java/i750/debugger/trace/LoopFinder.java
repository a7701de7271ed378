package i750.debugger.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the loops of a run in the ways that it went. A loop is a set of words that all led to each other. Its head is the
 * one that ran first, and the loops within it are those that are left without the ways back to the head.
 */
final class LoopFinder {
    private static final int DEEPEST = 8;

    private final Map<WordCount, List<WordCount>> sources = new HashMap<>();
    private final List<LoopLoad> found = new ArrayList<>();
    private final double freeShare;

    private LoopFinder(double freeShare) {
        this.freeShare = freeShare;
    }

    /**
     * The loops, each followed by those within it, and then the words that are in none.
     *
     * @param words in the order in which they first ran
     * @param freeShare the part of the bus's time that the other masters leave
     */
    static List<LoopLoad> among(Collection<WordCount> words, double freeShare) {
        LoopFinder loops = new LoopFinder(freeShare);
        for (WordCount word : words) {
            word.next.forEach(after -> loops.sources
                    .computeIfAbsent(after, unused -> new ArrayList<>())
                    .add(word));
        }
        Set<WordCount> rest = new HashSet<>(words);
        loops.find(List.copyOf(words), 0).forEach(loop -> loop.forEach(rest::remove));
        LoopLoad straight = loops.total(null, 0, rest);
        if (straight.cycles() > 0) {
            loops.found.add(straight);
        }
        return loops.found;
    }

    /** Lists the loops among {@code words}, and gives the words of the outermost. It is Kosaraju's algorithm. */
    private List<List<WordCount>> find(List<WordCount> words, int depth) {
        Set<WordCount> unplaced = new HashSet<>(words);
        List<List<WordCount>> loops = new ArrayList<>();
        for (WordCount start : lastFinishedFirst(words)) {
            List<WordCount> loop = new ArrayList<>();
            if (unplaced.remove(start)) {
                loop.add(start);
            }
            for (int i = 0; i < loop.size(); i++) {
                sources.getOrDefault(loop.get(i), List.of()).stream()
                        .filter(unplaced::remove)
                        .forEach(loop::add);
            }
            if (loop.size() > 1 || (loop.size() == 1 && start.next.contains(start))) {
                loop.sort(Comparator.comparingInt(word -> word.order));
                loops.add(loop);
            }
        }
        loops.sort(Comparator.comparingInt(loop -> loop.get(0).order));
        for (List<WordCount> loop : loops) {
            found.add(total(loop.get(0), depth, loop));
            if (depth < DEEPEST) {
                find(loop.subList(1, loop.size()), depth + 1);
            }
        }
        return loops;
    }

    private static Deque<WordCount> lastFinishedFirst(List<WordCount> words) {
        record Visit(WordCount word, Iterator<WordCount> ways) {}
        Set<WordCount> unseen = new HashSet<>(words);
        Deque<WordCount> finished = new ArrayDeque<>();
        Deque<Visit> path = new ArrayDeque<>();
        for (WordCount root : words) {
            if (unseen.remove(root)) {
                path.push(new Visit(root, root.next.iterator()));
            }
            while (!path.isEmpty()) {
                WordCount after =
                        path.element().ways.hasNext() ? path.element().ways.next() : null;
                if (after == null) {
                    finished.push(path.pop().word);
                } else if (unseen.remove(after)) {
                    path.push(new Visit(after, after.next.iterator()));
                }
            }
        }
        return finished;
    }

    private LoopLoad total(@Nullable WordCount head, int depth, Collection<WordCount> words) {
        long cycles = words.stream()
                .mapToLong(word -> word.runs * word.instruction.cycles())
                .sum();
        long bus = words.stream().mapToLong(word -> word.busCycles).sum();
        return new LoopLoad(head == null ? null : head.summary(), depth, cycles, (long) Math.ceil(bus / freeShare));
    }
}
