package i750.assembler.dis;

import i750.isa.Bits;
import i750.isa.Field;
import i750.isa.Format;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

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
    private static final double UNREACHED = -3;
    private static final double VARIED = 1.0 / 3;
    private static final double MONOTONOUS = 0.6;
    private static final int NEAR = 4;
    private static final int STARTS_TRIED = 8;
    private static final int FEWEST_DIFFERENT = 6;

    /** Words {@code start} up to {@code end}, where word {@code origin} would have address 0. */
    record Fit(int start, int end, int origin, double score) {}

    private final long[] words;
    private final boolean[] plausible;
    private final int[] next;
    private final boolean[] tests;

    /** For each place that address 0 might have, how many words would then go to the word after them. */
    private final int[] followers;

    private final Format format;

    Stretch(long[] words, Plausibility plausibility) {
        this.words = words;
        format = plausibility.format();
        plausible = new boolean[words.length];
        next = new int[words.length];
        tests = new boolean[words.length];
        long condition = format.bits(Field.CFSEL).set(0, 7);
        long literal = format.bits(Field.LIT).set(0, 1);
        followers = new int[words.length + Format.RAM_WORDS];
        Bits address = format.bits(Field.NADDR);
        for (int i = 0; i < words.length; i++) {
            plausible[i] = plausibility.accepts(words[i]);
            next[i] = address.get(words[i]);
            tests[i] = (words[i] & condition) != 0 && (words[i] & literal) == 0;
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
        if (to - from < FEWEST_WORDS || !mayHoldProgram(from, to)) {
            return;
        }
        Fit best = new Fit(from, from, from, 0);
        for (int origin : origins(from, to)) {
            Fit rough = rough(from, to, origin);
            Fit fit = rough.end() - rough.start() < FEWEST_WORDS ? best : refined(rough, from, to, true);
            best = fit.score() > best.score() ? fit : best;
        }
        if (best.score() >= LEAST_SCORE && best.end() - best.start() >= FEWEST_WORDS) {
            best = anchored(best, from, to);
            if (isProgram(best)) {
                found.add(best);
            }
            search(from, best.start(), found);
            search(best.end(), to, found);
        }
    }

    /**
     * Many jumps of one length look like falling through from a wrong address 0. So the readings that start near by
     * are compared once more, mostly by whether their jumps stay inside and reach every word.
     */
    private Fit anchored(Fit fit, int from, int to) {
        Fit best = fit;
        for (int start = Math.max(from, fit.start() - STARTS_TRIED); start < fit.start() + STARTS_TRIED; start++) {
            int end = Math.min(fit.end(), start + format.capacity());
            Fit other = refined(new Fit(start, end, start, 0), from, to, false);
            other = exact(other.start(), other.end(), start, true);
            if (start != fit.origin() && other.end() - other.start() >= FEWEST_WORDS && merit(other) > merit(best)) {
                best = other;
            }
        }
        return best;
    }

    private double merit(Fit fit) {
        return exact(fit.start(), fit.end(), fit.origin(), false).score() + fit.score() / 5;
    }

    /** A quick test that stops fills, short patterns and most sorted tables. */
    private boolean mayHoldProgram(int from, int to) {
        BitSet targets = new BitSet();
        boolean fallsFromZero = false;
        for (int i = from; i < to; i++) {
            targets.set(next[i]);
            fallsFromZero |= next[i] < STARTS_TRIED && followers[follower(i)] >= FEWEST_WORDS / 2;
        }
        boolean varied = false;
        for (int start = from; !varied && start + FEWEST_WORDS <= to; start += FEWEST_WORDS / 2) {
            varied = sameness(start, start + FEWEST_WORDS, 1) < VARIED;
        }
        return (varied || fallsFromZero) && targets.cardinality() >= Math.min(to - from, 2 * FEWEST_WORDS) * 3 / 8;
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
            sum += belongsNextDoor(i, origin) ? -1 : weight(i, origin, Math.abs(origin + next[i] - i) <= 64, weights);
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
    private Fit refined(Fit rough, int from, int to, boolean distances) {
        int origin = rough.origin();
        int lowest = Math.max(from, origin);
        int highest = Math.min(to, origin + format.capacity());
        Fit best = exact(rough.start(), rough.end(), origin, distances);
        for (Fit before = rough; !before.equals(best); ) {
            before = best;
            List<Fit> moves = new ArrayList<>(List.of(best, exact(lowest, best.end(), origin, distances)));
            for (int step : new int[] {-1, 1, -2, 2, -4, 4, -16, 16}) {
                int start = best.start() + step;
                int end = best.end() + step;
                if (start >= lowest && start < best.end()) {
                    moves.add(exact(start, best.end(), origin, distances));
                }
                if (end <= highest && end > best.start()) {
                    moves.add(exact(best.start(), end, origin, distances));
                }
            }
            best = moves.stream().max(Comparator.comparingDouble(Fit::score)).orElseThrow();
        }
        return best;
    }

    /** The score of one reading. Without {@code distances}, a short jump counts for no more than a long one, and a word that nothing goes to counts against it. */
    private Fit exact(int start, int end, int origin, boolean distances) {
        double[] weights = weights(end - start);
        if (!distances) {
            Arrays.fill(weights, 0, 3, log2((double) format.capacity() / (end - start)));
        }
        // Any load address but 0 is one guess among all of them.
        double score = start == origin ? 0 : -log2(format.capacity());
        for (int i = start; i < end; i++) {
            int target = origin + next[i];
            boolean inside = target >= start && target < end;
            score += distances && belongsNextDoor(i, origin) ? -1 : weight(i, origin, inside, weights);
        }
        return new Fit(
                start,
                end,
                origin,
                distances ? score : score + UNREACHED * (end - start - reached(start, end, origin)));
    }

    /** How many of the words some other of them goes to. */
    private int reached(int start, int end, int origin) {
        BitSet reached = new BitSet();
        for (int i = start; i < end; i++) {
            reached.set(next[i]);
            reached.set(tests[i] ? next[i] & ~1 : next[i]);
        }
        return reached.get(start - origin, end - origin).cardinality();
    }

    /** The evidence of a NADDR that leads to the next word, near by, elsewhere among {@code size} words, or outside. */
    private double[] weights(int size) {
        double outside = 0.03;
        double inside = outside + 0.37 * format.capacity() / size;
        double near = inside + 0.2 * format.capacity() / (2 * NEAR + 1);
        return new double[] {log2(near + 0.4 * format.capacity()), log2(near), log2(inside), log2(outside)};
    }

    /** Whether word {@code i} falls through in a neighbouring program, which has another address 0. */
    private boolean belongsNextDoor(int i, int origin) {
        return Math.abs(origin + next[i] - i) > NEAR && followers[follower(i)] >= FEWEST_WORDS;
    }

    private double weight(int i, int origin, boolean inside, double[] weights) {
        if (words[i] == 0) {
            return -0.5;
        }
        int distance = origin + next[i] - i;
        int kind = !inside ? 3 : distance == 1 ? 0 : Math.abs(distance) <= NEAR ? 1 : 2;
        return plausible[i] ? PLAUSIBLE + weights[kind] : IMPLAUSIBLE + Math.min(weights[kind], weights[2]);
    }

    /** Tables of numbers can score well too, but a program reaches most of its words and moves various operands. A short one must also fall through often. */
    private boolean isProgram(Fit fit) {
        Set<Long> moves = new HashSet<>();
        int used = 0;
        int moving = 0;
        for (int i = fit.start(); i < fit.end(); i++) {
            long takers = 0;
            for (Field field : List.of(Field.ADST, Field.BDST, Field.ALUSS, Field.ALUOP)) {
                takers = takers * 64 + format.get(field, words[i]);
            }
            moves.add(takers);
            used += words[i] == 0 ? 0 : 1;
            moving += takers < 64 ? 0 : 1; // The operation alone moves nothing.
        }
        return 2 * reached(fit.start(), fit.end(), fit.origin()) >= used
                && 3 * moving >= used
                && moves.size() >= FEWEST_DIFFERENT
                && (used >= 2 * FEWEST_WORDS || 3 * falling(fit) >= used)
                && !isSortedTable(fit);
    }

    /**
     * In a sorted table NADDR is part of a rising number, and the rest of a row is much like the rows before. A program
     * shows two of three signs: it starts at address 0, half of its words fall through, and its words differ.
     */
    private boolean isSortedTable(Fit fit) {
        boolean differs =
                IntStream.rangeClosed(1, NEAR).allMatch(lag -> sameness(fit.start(), fit.end(), lag) < VARIED);
        int signs = (fit.start() == fit.origin() ? 1 : 0) + (fallsThrough(fit) ? 1 : 0) + (differs ? 1 : 0);
        return signs < 2 || sameness(fit.start(), fit.end(), 1) > MONOTONOUS;
    }

    private boolean fallsThrough(Fit fit) {
        return 2 * falling(fit) >= fit.end() - fit.start();
    }

    /** How many words go to the word after them. */
    private int falling(Fit fit) {
        int falling = 0;
        for (int i = fit.start(); i < fit.end(); i++) {
            falling += fit.origin() + next[i] == i + 1 ? 1 : 0;
        }
        return falling;
    }

    /** The share of the bytes that are not zero, NADDR's aside, which repeat those {@code lag} words before. */
    private double sameness(int from, int to, int lag) {
        int bytes = 0;
        int repeated = 0;
        for (int i = from + lag; i < to; i++) {
            for (long mask = 0xFF00; mask < Format.WORD_MASK; mask <<= 8) {
                if ((words[i] & mask) != 0) {
                    bytes++;
                    repeated += ((words[i] ^ words[i - lag]) & mask) == 0 ? 1 : 0;
                }
            }
        }
        return bytes == 0 ? 1 : (double) repeated / bytes;
    }

    private static double log2(double x) {
        return Math.log(x) / Math.log(2);
    }
}
