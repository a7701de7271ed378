package i750.packer.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Solves a puzzle a word at a time, keeping the best few positions after each. */
public final class BeamSearch {
    /** It gives up after this many words that get nothing done. */
    private static final int PATIENCE = 6;

    private static final Comparator<SearchState> BEST_FIRST = Comparator.<SearchState>comparingInt(
                    position -> position.score)
            .thenComparingLong(position -> position.hash);

    private final Puzzle puzzle;
    private final Appraisal appraisal;
    private final Mover mover;
    private final Plays plays;
    private final SearchState first;
    private final Set<Long> seen = new HashSet<>();
    private final Set<Long> found = new HashSet<>();
    private final PriorityQueue<SearchState> candidates = new PriorityQueue<>(BEST_FIRST.reversed());
    private final List<SearchState> jumps = new ArrayList<>();
    private SearchState from;
    private @Nullable SearchState solved;
    private int width;
    private int wordsLeft;
    private long trials;

    public BeamSearch(Puzzle puzzle) {
        this.puzzle = puzzle;
        appraisal = new Appraisal(puzzle);
        mover = new Mover(puzzle, appraisal);
        plays = new Plays(puzzle, mover, appraisal, this::trial, this::cutoff);
        first = mover.first();
        from = first;
    }

    /** No solution is shorter. */
    public int bound() {
        return appraisal.bound(first);
    }

    /** The work done so far: words tried, and a share for setting up. */
    public long work() {
        return trials + 40 + 20L * puzzle.size;
    }

    /** Stops early, once the tasks before number {@code enough} of the path are done. */
    public @Nullable Solution solve(int width, int limit, int enough) {
        this.width = width;
        seen.clear();
        seen.add(appraisal.hash(first));
        solved = mover.isComplete(first) ? first : null;
        List<SearchState> beam = List.of(first);
        int least = Integer.MAX_VALUE;
        int idle = 0;
        for (wordsLeft = limit - 1;
                solved == null && wordsLeft >= 0 && !beam.isEmpty() && idle < PATIENCE;
                wordsLeft--) {
            for (SearchState position : beam) {
                from = position;
                mover.startFrom(position);
                plays.tryAll(position);
            }
            beam = select();
            int left = beam.stream().mapToInt(appraisal::transfers).min().orElse(0);
            idle = left < least ? 0 : idle + 1;
            least = Math.min(least, left);
            if (!beam.isEmpty()
                    && beam.get(0).base < puzzle.size
                    && puzzle.jobs[beam.get(0).base].position() >= enough) {
                solved = beam.get(0);
            }
        }
        return solved == null || limit < 0 ? null : new Solution(puzzle, solved);
    }

    /** Tries the word that {@link Plays} has set, and gives its score or {@link Forecast#NO_SCORE}. */
    private int trial() {
        trials++;
        if (!mover.play(plays.play)) {
            return Forecast.NO_SCORE;
        }
        SearchState next = mover.next;
        if (mover.isComplete(next)) {
            next.score = next.toll + busesUsed(plays.play);
            solved = solved == null || next.score < solved.score ? record() : solved;
            return Forecast.NO_SCORE;
        }
        int bound = Math.max(appraisal.bound(next), 1);
        if (solved != null || from.jumping || bound > (next.jumping ? Math.min(wordsLeft, 1) : wordsLeft)) {
            return Forecast.NO_SCORE;
        }
        next.score = appraisal.score(next);
        consider(next);
        return next.jumping ? Forecast.NO_SCORE : next.score;
    }

    /** No state with this score or more is kept. */
    private int cutoff() {
        return candidates.size() < 2 * width ? Integer.MAX_VALUE : candidates.element().score;
    }

    private void consider(SearchState next) {
        SearchState worst = candidates.size() < 2 * width ? null : candidates.peek();
        if (worst != null && next.score >= worst.score && !next.jumping) {
            return;
        }
        next.hash = appraisal.hash(next);
        if (seen.contains(next.hash) || !found.add(next.hash)) {
            return;
        }
        if (next.jumping) {
            jumps.add(record());
        } else {
            candidates.add(record());
            if (worst != null) {
                candidates.remove();
            }
        }
    }

    private static int busesUsed(Play play) {
        return (play.carries[0].equals(Carry.IDLE) ? 0 : 1) + (play.carries[1].equals(Carry.IDLE) ? 0 : 1);
    }

    private SearchState record() {
        SearchState position = mover.next.copy();
        position.parent = from;
        position.play = plays.play.copy();
        position.exit = plays.play.branch == Agenda.NONE ? null : mover.exit.copy();
        return position;
    }

    /** The best, but only so many that have done the same jobs. Those that have written {@code pc} compete among themselves. */
    private List<SearchState> select() {
        List<SearchState> sorted = new ArrayList<>(candidates);
        sorted.sort(BEST_FIRST);
        List<SearchState> beam = new ArrayList<>();
        List<SearchState> alike = new ArrayList<>();
        Map<Long, Integer> counts = new HashMap<>();
        for (SearchState position : sorted) {
            int count = counts.merge(Appraisal.mix(position.done) + position.base, 1, Integer::sum);
            (count <= 1 + width / 3 ? beam : alike).add(position);
        }
        beam.addAll(alike);
        beam = new ArrayList<>(beam.subList(0, Math.min(width, beam.size())));
        jumps.sort(BEST_FIRST);
        beam.addAll(jumps.subList(0, Math.min(width, jumps.size())));
        beam.forEach(position -> seen.add(position.hash));
        candidates.clear();
        jumps.clear();
        found.clear();
        return beam;
    }
}
