package i750.assembler.scan;

import static i750.assembler.scan.WordRun.FEWEST_WORDS;
import static i750.assembler.scan.WordRun.STARTS_TRIED;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the programs in a stretch: the reading with the best {@link ReadingOdds}, then those on each side of it. */
final class ProgramFinder {
    /** A scan of 256 MB tries about 2^45 programs, so chance alone stays far below this. */
    private static final double LEAST_SCORE = 70;

    /** A place is tried as address 0 if this many words would then fall through, and it is one of the best few. */
    private static final int FEWEST_VOTES = 4;

    private static final int MOST_ELECTED = 2;

    /** When near starts are compared, the score by reach counts this many times as much as that by distance. */
    private static final int REACH_WEIGHT = 5;

    private static final List<Integer> STEPS = List.of(-1, 1, -2, 2, -4, 4, -16, 16);

    private interface Scoring {
        Reading of(int start, int end, int origin);
    }

    private final WordRun stretch;
    private final ReadingOdds odds;
    private final DecoyFilter screening;
    private final List<Reading> found = new ArrayList<>();

    private ProgramFinder(WordRun stretch) {
        this.stretch = stretch;
        odds = new ReadingOdds(stretch);
        screening = new DecoyFilter(stretch);
    }

    static List<Reading> programs(WordRun stretch) {
        ProgramFinder fitting = new ProgramFinder(stretch);
        fitting.search(0, stretch.size());
        return fitting.found;
    }

    private void search(int from, int to) {
        if (to - from < FEWEST_WORDS || !screening.mayHoldProgram(from, to)) {
            return;
        }
        Reading best = new Reading(from, from, from, 0);
        for (int origin : origins(from, to)) {
            Reading rough = odds.rough(from, to, origin);
            Reading fit = rough.size() < FEWEST_WORDS ? best : refined(rough, from, to, odds::byDistance);
            best = fit.score() > best.score() ? fit : best;
        }
        if (best.score() >= LEAST_SCORE && best.size() >= FEWEST_WORDS) {
            best = anchored(best, from, to);
            if (screening.isProgram(best)) {
                found.add(best);
            }
            search(from, best.start());
            search(best.end(), to);
        }
    }

    /** Where address 0 may be: wherever most words go to the word after them, or near the start. */
    private List<Integer> origins(int from, int to) {
        Map<Integer, Integer> votes = new HashMap<>();
        for (int i = from; i < to; i++) {
            votes.merge(i + 1 - stretch.next(i), 1, Integer::sum);
        }
        List<Integer> origins = new ArrayList<>(votes.entrySet().stream()
                .filter(vote -> vote.getValue() >= FEWEST_VOTES)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_ELECTED)
                .map(Map.Entry::getKey)
                .toList());
        for (int start = from; start < from + STARTS_TRIED; start++) {
            origins.add(start);
        }
        return origins;
    }

    /** Moves each end while that raises the score. */
    private Reading refined(Reading rough, int from, int to, Scoring scoring) {
        int origin = rough.origin();
        int lowest = Math.max(from, origin);
        int highest = Math.min(to, origin + stretch.format.capacity());
        Reading best = scoring.of(rough.start(), rough.end(), origin);
        for (Reading before = rough; !before.equals(best); ) {
            before = best;
            List<Reading> moves = new ArrayList<>(List.of(best, scoring.of(lowest, best.end(), origin)));
            for (int step : STEPS) {
                int start = best.start() + step;
                int end = best.end() + step;
                if (start >= lowest && start < best.end()) {
                    moves.add(scoring.of(start, best.end(), origin));
                }
                if (end <= highest && end > best.start()) {
                    moves.add(scoring.of(best.start(), end, origin));
                }
            }
            best = moves.stream()
                    .max(Comparator.comparingDouble(Reading::score))
                    .orElseThrow();
        }
        return best;
    }

    /**
     * Many jumps of one length look like falling through from a wrong address 0. So the readings that start near by
     * are compared once more, mostly by whether their jumps stay inside and reach every word.
     */
    private Reading anchored(Reading fit, int from, int to) {
        Reading best = fit;
        for (int start = Math.max(from, fit.start() - STARTS_TRIED); start < fit.start() + STARTS_TRIED; start++) {
            int end = Math.min(fit.end(), start + stretch.format.capacity());
            Reading reaching = refined(new Reading(start, end, start, 0), from, to, odds::byReach);
            Reading other = odds.byDistance(reaching.start(), reaching.end(), start);
            if (start != fit.origin() && other.size() >= FEWEST_WORDS && merit(other) > merit(best)) {
                best = other;
            }
        }
        return best;
    }

    private double merit(Reading fit) {
        return odds.byReach(fit.start(), fit.end(), fit.origin()).score() + fit.score() / REACH_WEIGHT;
    }
}
