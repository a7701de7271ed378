package i750.debugger.trace;

import i750.isa.image.DebugInfo;
import i750.linker.report.Loop;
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
 * Finds the loops of a run in the ways that it went. A loop is a set of words that all led to each other. Its head is
 * that of the source's loop or, with none, the word that ran first. The loops within it are those that are left without
 * the head.
 */
final class LoopFinder {
    private static final int DEEPEST = 8;

    private final Map<WordCount, List<WordCount>> sources = new HashMap<>();
    private final List<LoopLoad> found = new ArrayList<>();
    private final List<Loop> written;
    private final double freeShare;

    private LoopFinder(List<Loop> written, double freeShare) {
        this.written = written;
        this.freeShare = freeShare;
    }

    /**
     * The loops, each followed by those within it, and then the words that are in none.
     *
     * @param words in the order in which they first ran
     * @param written the loops that the linker finds in the programs
     * @param freeShare the part of the bus's time that the other masters leave
     */
    static List<LoopLoad> among(Collection<WordCount> words, List<Loop> written, double freeShare) {
        LoopFinder loops = new LoopFinder(written, freeShare);
        for (WordCount word : words) {
            word.next.forEach(after -> loops.sources
                    .computeIfAbsent(after, unused -> new ArrayList<>())
                    .add(word));
        }
        Set<WordCount> rest = new HashSet<>(words);
        loops.find(List.copyOf(words), 0).forEach(loop -> loop.forEach(rest::remove));
        LoopLoad straight = loops.total(null, null, 0, rest);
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
            Loop source = writtenAs(loop);
            List<WordCount> heads = source == null ? loop.subList(0, 1) : copies(source.head(), loop);
            found.add(total(heads.get(0), source, depth, loop));
            if (depth < DEEPEST) {
                find(loop.stream().filter(word -> !heads.contains(word)).toList(), depth + 1);
            }
        }
        return loops;
    }

    /** The largest loop of the source that these words went round. A profile may begin anywhere within it. */
    private @Nullable Loop writtenAs(List<WordCount> words) {
        Site first = words.get(0).site;
        return written.stream()
                .filter(loop -> first != null
                        && loop.body().contains(first.original())
                        && !copies(loop.head(), words).isEmpty())
                .max(Comparator.comparingInt(loop -> loop.body().size()))
                .orElse(null);
    }

    private static List<WordCount> copies(DebugInfo.Word original, List<WordCount> words) {
        return words.stream()
                .filter(word -> word.site != null && word.site.original().equals(original))
                .toList();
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

    private LoopLoad total(@Nullable WordCount head, @Nullable Loop source, int depth, Collection<WordCount> words) {
        long cycles = words.stream()
                .mapToLong(word -> word.runs * word.instruction.cycles())
                .sum();
        long bus = words.stream().mapToLong(word -> word.busCycles).sum();
        return new LoopLoad(
                head == null ? null : head.summary(), source, depth, cycles, (long) Math.ceil(bus / freeShare));
    }
}
