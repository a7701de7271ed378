package i750.assembler.dis;

import i750.isa.Bits;
import i750.isa.Condition;
import i750.isa.Field;
import i750.isa.Format;
import i750.isa.Instruction;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A run of mostly plausible words, in which programs are sought.
 *
 * <p>What tells microcode from other data is NADDR: the words of a program lead to one another. A score is the
 * evidence for that in bits: the logarithm of how much likelier the words are as a program than as random bytes.
 */
final class Stretch {
    static final int FEWEST_WORDS = 16;

    /** A scan of 256 MB tries about 2^45 programs, so chance alone stays far below this. */
    private static final double LEAST_SCORE = 70;

    private static final double PLAUSIBLE = 1.3;
    private static final double IMPLAUSIBLE = -6;
    private static final int NEAR = 4;
    private static final int STARTS_TRIED = 8;
    private static final int FEWEST_DIFFERENT = 6;

    /** Words {@code start} up to {@code end}, where word {@code origin} would have address 0. */
    record Fit(int start, int end, int origin, double score) {}

    private final long[] words;
    private final boolean[] plausible;
    private final int[] next;

    /** For each place that address 0 might have, how many words would then go to the word after them. */
    private final int[] followers;

    private final Format format;

    Stretch(long[] words, Plausibility plausibility) {
        this.words = words;
        format = plausibility.format();
        plausible = new boolean[words.length];
        next = new int[words.length];
        followers = new int[words.length + Format.RAM_WORDS];
        Bits address = format.bits(Field.NADDR);
        for (int i = 0; i < words.length; i++) {
            plausible[i] = plausibility.accepts(words[i]);
            next[i] = address.get(words[i]);
            followers[follower(i)]++;
        }
    }

    private int follower(int i) {
        return i - next[i] + Format.RAM_WORDS;
    }

    List<Fit> programs() {
        List<Fit> found = new ArrayList<>();
        search(0, words.length, found);
        return found;
    }

    private void search(int from, int to, List<Fit> found) {
        if (to - from < FEWEST_WORDS || !isVaried(from, to)) {
            return;
        }
        Fit best = new Fit(from, from, from, 0);
        for (int origin : origins(from, to)) {
            Fit rough = rough(from, to, origin);
            Fit fit = rough.end() - rough.start() < FEWEST_WORDS ? best : refined(rough, from, to);
            best = fit.score() > best.score() ? fit : best;
        }
        if (best.score() >= LEAST_SCORE && best.end() - best.start() >= FEWEST_WORDS) {
            if (isProgram(best)) {
                found.add(best);
            }
            search(from, best.start(), found);
            search(best.end(), to, found);
        }
    }

    /** Fills and short patterns go no further. */
    private boolean isVaried(int from, int to) {
        BitSet targets = new BitSet();
        for (int i = from; i < to; i++) {
            targets.set(next[i]);
        }
        return targets.cardinality() >= Math.min(to - from, 2 * FEWEST_WORDS) * 3 / 8;
    }

    /** Where address 0 may be: near the start, or wherever most words go to the word after them. */
    private List<Integer> origins(int from, int to) {
        Map<Integer, Integer> votes = new HashMap<>();
        for (int i = from; i < to; i++) {
            votes.merge(i + 1 - next[i], 1, Integer::sum);
        }
        List<Integer> origins = new ArrayList<>(votes.entrySet().stream()
                .filter(vote -> vote.getValue() >= NEAR)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(2)
                .map(Map.Entry::getKey)
                .toList());
        for (int start = from; start < from + STARTS_TRIED; start++) {
            origins.add(start);
        }
        return origins;
    }

    /** The best range if a program's size is not known and most jumps are taken to be short. */
    private Fit rough(int from, int to, int origin) {
        Fit best = new Fit(from, from, origin, 0);
        int start = Math.max(from, origin);
        double sum = 0;
        double[] weights = weights(128);
        for (int i = start; i < Math.min(to, origin + format.capacity()); i++) {
            sum += weight(i, origin, Math.abs(origin + next[i] - i) <= 64, weights);
            if (sum <= 0) {
                start = i + 1;
                sum = 0;
            } else if (sum > best.score()) {
                best = new Fit(start, i + 1, origin, sum);
            }
        }
        return best;
    }

    /** Moves each end while that raises the exact score. */
    private Fit refined(Fit rough, int from, int to) {
        int origin = rough.origin();
        int lowest = Math.max(from, origin);
        int highest = Math.min(to, origin + format.capacity());
        Fit best = exact(rough.start(), rough.end(), origin);
        for (Fit before = rough; !before.equals(best); ) {
            before = best;
            List<Fit> moves = new ArrayList<>(List.of(best, exact(lowest, best.end(), origin)));
            for (int step : new int[] {-1, 1, -2, 2, -4, 4, -16, 16}) {
                int start = best.start() + step;
                int end = best.end() + step;
                if (start >= lowest && start < best.end()) {
                    moves.add(exact(start, best.end(), origin));
                }
                if (end <= highest && end > best.start()) {
                    moves.add(exact(best.start(), end, origin));
                }
            }
            best = moves.stream().max(Comparator.comparingDouble(Fit::score)).orElseThrow();
        }
        return best;
    }

    private Fit exact(int start, int end, int origin) {
        double[] weights = weights(end - start);
        // Any load address but 0 is one guess among all of them.
        double score = start == origin ? 0 : -log2(format.capacity());
        for (int i = start; i < end; i++) {
            int target = origin + next[i];
            score += weight(i, origin, target >= start && target < end, weights);
        }
        return new Fit(start, end, origin, score);
    }

    /** The evidence of a NADDR that leads to the next word, near by, elsewhere among {@code size} words, or outside. */
    private double[] weights(int size) {
        double outside = 0.03;
        double inside = outside + 0.37 * format.capacity() / size;
        double near = inside + 0.2 * format.capacity() / (2 * NEAR + 1);
        return new double[] {log2(near + 0.4 * format.capacity()), log2(near), log2(inside), log2(outside)};
    }

    private double weight(int i, int origin, boolean inside, double[] weights) {
        if (words[i] == 0) {
            return -0.5;
        }
        int distance = origin + next[i] - i;
        int kind = !inside ? 3 : distance == 1 ? 0 : Math.abs(distance) <= NEAR ? 1 : 2;
        if (kind == 2 && followers[follower(i)] >= FEWEST_WORDS / 2) {
            // It falls through in a neighbouring program, which has another address 0.
            return -1;
        }
        return plausible[i] ? PLAUSIBLE + weights[kind] : IMPLAUSIBLE + Math.min(weights[kind], weights[2]);
    }

    /** Tables of numbers can score well too, but they reach few of their rows, move few operands, or only count up. */
    private boolean isProgram(Fit fit) {
        BitSet reached = new BitSet();
        Set<Long> moves = new HashSet<>();
        Map<Long, Integer> steps = new HashMap<>();
        int commonestStep = 0;
        int used = 0;
        int moving = 0;
        for (int i = fit.start(); i < fit.end(); i++) {
            if (words[i] != 0) {
                Instruction word = Instruction.decode(format, words[i]);
                used++;
                long step = words[i] - words[Math.max(0, i - 1)];
                commonestStep = Math.max(commonestStep, steps.merge(step, 1, Integer::sum));
                reached.set(next[i]);
                reached.set(word.condition() == Condition.NEVER ? next[i] : next[i] & ~1);
                long ends = 0;
                for (Field field : List.of(Field.ADST, Field.BDST, Field.ALUSS)) {
                    ends = ends * 64 + format.get(field, words[i]);
                }
                moving += ends == 0 ? 0 : 1;
                moves.add(ends);
            }
        }
        int covered = reached.get(fit.start() - fit.origin(), fit.end() - fit.origin())
                .cardinality();
        return 2 * covered >= used && 3 * moving >= used && moves.size() >= FEWEST_DIFFERENT && 5 * commonestStep < 4 * used;
    }

    private static double log2(double x) {
        return Math.log(x) / Math.log(2);
    }
}
