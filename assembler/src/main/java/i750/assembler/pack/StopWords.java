package i750.assembler.pack;

import i750.isa.image.PackedBlock;
import i750.packer.model.Packing;
import i750.packer.model.Route;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Chooses the words at which a breakpoint on a line stops, so that it stops once each time that the line runs. The first
 * word that works for it will not always do: that work may be ahead of a branch that goes the other way, or be done again.
 */
final class StopWords {
    /** Every choice among this many of a line's words is tried. */
    private static final int MOST_CHOICES = 6;

    private static final int UNSEEN = Integer.MIN_VALUE;

    private final BlockWords block;
    private final List<Packing.Word> words;

    /** The places of the words that begin each step, and of those that begin it or have a clause of it. */
    private final Map<Integer, BitSet> beginning = new HashMap<>();

    private final Map<Integer, BitSet> serving = new HashMap<>();

    StopWords(BlockWords block) {
        this.block = block;
        words = block.words();
        for (int place = 0; place < words.size(); place++) {
            for (int step : words.get(place).begins()) {
                wordsOf(beginning, step).set(place);
                wordsOf(serving, step).set(place);
            }
            for (int step : words.get(place).serves().values()) {
                wordsOf(serving, step).set(place);
            }
        }
    }

    /**
     * The places for a line that is made of {@code steps}, and runs as often as {@code tallies} add up to. There are none
     * if only the way that a branch goes tells whether it runs.
     */
    BitSet of(List<Integer> steps, List<PackedBlock.Tally> tallies) {
        List<BitSet> choices = new ArrayList<>(steps.stream()
                .map(step -> wordsOf(beginning, step))
                .filter(places -> !places.isEmpty())
                .sorted(Comparator.comparingInt(places -> places.nextSetBit(0)))
                .toList());
        BitSet first = choices.isEmpty() ? new BitSet() : choices.get(0);
        if (!block.searched || isExact(first, tallies)) {
            return first;
        }
        choices.addAll(subsets(wordsOf(serving, steps.get(0))));
        BitSet counted = new BitSet();
        for (PackedBlock.Tally tally : tallies) {
            List<Route.To> ways = words.get(tally.word()).route().targets();
            if (tally.way() == PackedBlock.Way.EITHER) {
                counted.set(tally.word());
            } else if (ways.get(tally.way() == PackedBlock.Way.TRUE ? 0 : 1) instanceof Route.Inside next) {
                counted.set(block.place(next.index()));
            }
        }
        choices.add(counted);
        return choices.stream()
                .filter(places -> isExact(places, tallies))
                .findFirst()
                .orElse(new BitSet());
    }

    /** Those with earlier words come first. */
    private static List<BitSet> subsets(BitSet places) {
        int[] all = places.stream().limit(MOST_CHOICES).toArray();
        List<BitSet> subsets = new ArrayList<>();
        for (int chosen = 1; chosen < 1 << all.length; chosen++) {
            BitSet subset = new BitSet();
            for (int i = 0; i < all.length; i++) {
                subset.set(all[i], (chosen >> i & 1) != 0);
            }
            subsets.add(subset);
        }
        return subsets;
    }

    /** Whether on every way through the words, the stops are ahead of the tallies by one number a word, and level at its end. */
    private boolean isExact(BitSet stops, List<PackedBlock.Tally> tallies) {
        int[] ahead = new int[words.size()];
        Arrays.fill(ahead, UNSEEN);
        int[][] counted = new int[2][words.size()];
        for (PackedBlock.Tally tally : tallies) {
            counted[0][tally.word()] += tally.way() == PackedBlock.Way.FALSE ? 0 : 1;
            counted[1][tally.word()] += tally.way() == PackedBlock.Way.TRUE ? 0 : 1;
        }
        Deque<Integer> open = new ArrayDeque<>();
        for (int start : block.packing.starts().values()) {
            ahead[block.place(start)] = 0;
            open.add(block.place(start));
        }
        while (!open.isEmpty()) {
            int place = open.remove();
            List<Route.To> ways = words.get(place).route().targets();
            for (int way = 0; way < Math.max(1, ways.size()); way++) {
                int after = ahead[place] + (stops.get(place) ? 1 : 0) - counted[way][place];
                int next = !ways.isEmpty() && ways.get(way) instanceof Route.Inside inside
                        ? block.place(inside.index())
                        : -1;
                if (next >= 0 && ahead[next] == UNSEEN) {
                    ahead[next] = after;
                    open.add(next);
                } else if (after != (next < 0 ? 0 : ahead[next])) {
                    return false;
                }
            }
        }
        // Words that never end are never level. There, a stop must at least not be ahead of the branches that lead to
        // its line.
        return words.stream().anyMatch(StopWords::leaves)
                || tallies.stream().anyMatch(tally -> tally.way() == PackedBlock.Way.EITHER)
                || Arrays.stream(ahead).allMatch(lead -> lead <= 0);
    }

    private static boolean leaves(Packing.Word word) {
        List<Route.To> ways = word.route().targets();
        return ways.isEmpty() || ways.stream().anyMatch(Route.Outside.class::isInstance);
    }

    private static BitSet wordsOf(Map<Integer, BitSet> places, int step) {
        return places.computeIfAbsent(step, first -> new BitSet());
    }
}
