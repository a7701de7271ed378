package i750.simulator.jit;

import i750.isa.Condition;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.simulator.pb.Pb;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A short loop that only its counter can end, and that has no other use for it. How many passes it is sure to
 * finish is known at its head, so those can run with no counter and no budget, as a loop that HotSpot unrolls.
 *
 * @param words one pass, from the head, without the arms of its forks
 * @param cycles the most that a pass takes
 * @param copies how many passes are written one after another: 1, or all those of a short visit that is always as long
 */
record CountedLoop(List<WordNode> words, int cycles, Count count, int copies) {
    private static final int MOST_WORDS = 8;

    /** Fewer passes than this for each visit do not pay for working out their number. */
    private static final int FEWEST_PASSES = 6;

    /** These do pay where the decoder or the interpolator is spared its tests. */
    private static final int FEWEST_SPARING_PASSES = 3;

    /**
     * How a pass counts.
     *
     * @param first whether it counts down in an earlier word than the one that tests the counter
     */
    record Count(Operand counter, boolean first, WordNode test) {
        boolean isLike(@Nullable Count other) {
            return other != null && counter == other.counter && first == other.first;
        }
    }

    /**
     * The loop that starts at {@code head}, if there is one. A {@code watched} access has to be guarded singly. It is
     * written out only if that takes no more bytes than there is {@code room} for.
     */
    static @Nullable CountedLoop at(WordNode head, boolean watched, int room) {
        List<WordNode> words = new ArrayList<>();
        List<List<WordNode>> ways = List.of(List.of());
        WordNode node = head;
        do {
            if (words.size() == MOST_WORDS
                    || !node.member
                    || node.pending != Pb.NO_JUMP
                    || (watched && node.isGuarded())) {
                return null;
            }
            words.add(node);
            ways = longer(ways, node);
            node = node.last().next.get(0);
        } while (node != head);

        Count count = countOf(ways.get(0), words);
        if (count == null) {
            return null;
        }
        int cycles = 0;
        for (List<WordNode> way : ways) {
            if (!count.isLike(countOf(way, words))) {
                return null;
            }
            cycles = Math.max(cycles, way.size());
        }
        CountedLoop whole = new CountedLoop(words, cycles, count, count.test().fixedPasses);
        if (whole.isWrittenOut() && whole.endsWithTest() && whole.size() <= room) {
            return whole;
        }
        CountedLoop loop = new CountedLoop(words, cycles, count, 1);
        return loop.pays() ? loop : null;
    }

    WordNode head() {
        return words.get(0);
    }

    WordNode exit() {
        return count.test().next.get(1);
    }

    /** Whether the last pass is as long as the others, and so can be counted with them. */
    boolean endsWithTest() {
        return words.get(words.size() - 1).last().branches();
    }

    /** Whether it reads the decoder, and always leaves a symbol decoded ahead. */
    boolean keepsDecodingAhead() {
        for (WordNode node : words) {
            if (node.word.reads(Operand.STAT_LAST)) {
                return false;
            }
        }
        return uses(Control.STAT) > 0;
    }

    boolean isWrittenOut() {
        return copies > 1;
    }

    int cyclesOfCopies() {
        return copies * cycles;
    }

    /**
     * Whether its words need no plain form, which HotSpot would have to compile too. Nothing leads into their middle,
     * and only the budget can keep a pass from being counted.
     */
    boolean standsAlone() {
        boolean alone = !isWrittenOut() && endsWithTest() && !decodesOrInterpolates();
        for (int i = 0; i < words.size(); i++) {
            WordNode node = words.get(i);
            alone &= node.fork == null && !node.isGuarded() && (i == 0 || (node.arrivals == 1 && !node.checked));
        }
        return alone;
    }

    /** Roughly the bytes that its passes add to the method. */
    int size() {
        int size = 0;
        for (WordNode node : words) {
            size += Words.sizeInWalk(node.word);
        }
        return copies * size;
    }

    private boolean pays() {
        int fewest = decodesOrInterpolates() ? FEWEST_SPARING_PASSES : FEWEST_PASSES;
        return count.test().weight >= fewest * count.test().taken;
    }

    private boolean decodesOrInterpolates() {
        return uses(Control.STAT) + uses(Control.PIXINT) > 0;
    }

    /** How many words of its copies use a unit. A compiled word steps a FIFO at most once, and no arm of a fork does. */
    int uses(Control control) {
        int uses = 0;
        for (WordNode node : words) {
            uses += node.uses(control) ? 1 : 0;
        }
        return copies * uses;
    }

    /** Each of the {@code ways}, followed by {@code node} and by each arm of its fork. */
    private static List<List<WordNode>> longer(List<List<WordNode>> ways, WordNode node) {
        List<List<WordNode>> longer = new ArrayList<>();
        for (List<WordNode> way : ways) {
            for (List<WordNode> arm : node.fork == null ? List.of(List.<WordNode>of()) : node.fork.arms()) {
                List<WordNode> next = new ArrayList<>(way);
                next.add(node);
                next.addAll(arm);
                longer.add(next);
            }
        }
        return longer;
    }

    /** How one way round counts, if it counts down once and its only way out is one test of that counter. */
    private static @Nullable Count countOf(List<WordNode> way, List<WordNode> words) {
        WordNode test = null;
        for (int i = 0; i < way.size(); i++) {
            WordNode node = way.get(i);
            if (!alwaysGoesOn(node, way.get((i + 1) % way.size()))) {
                return null;
            }
            if (node.branches() && (node.fork == null || !words.contains(node))) {
                if (test != null || node.word.condition() != Condition.COUNTER_ZERO) {
                    return null;
                }
                test = node;
            }
        }
        return test != null && way.get(way.size() - 1).loopsTo.contains(way.get(0)) ? countFor(test, way) : null;
    }

    private static @Nullable Count countFor(WordNode test, List<WordNode> way) {
        Operand counter = test.word.counter();
        int decrements = 0;
        boolean first = false;
        for (int i = 0; i < way.size(); i++) {
            WordNode node = way.get(i);
            Instruction word = node.word;
            boolean tests = node.branches() && word.condition() == Condition.COUNTER_ZERO && word.counter() == counter;
            if (word.writes(counter) || word.reads(counter) || word.reads(Operand.CC) || (tests && node != test)) {
                return null;
            }
            if (word.decrements() && word.counter() == counter) {
                decrements++;
                first = i < way.indexOf(test);
            }
        }
        return decrements == 1 ? new Count(counter, first, test) : null;
    }

    /** Whether nothing but a branch can keep {@code after} from running next. */
    private static boolean alwaysGoesOn(WordNode node, WordNode after) {
        if (node.leaves() != Pb.NO_JUMP || node.lacksRoom(Control.STAT) || Words.mayEndRun(node.word)) {
            return false;
        }
        for (Control control : Control.ALL) {
            if (node.guards(control) || node.changes(control) || after.mustBeAssured(control, node)) {
                return false;
            }
        }
        return true;
    }
}
