package i750.packer.schedule;

import i750.packer.search.BeamSearch;
import i750.packer.search.Manner;
import i750.packer.search.Puzzle;
import i750.packer.search.Solution;
import i750.packer.trace.Itinerary;
import i750.packer.trace.Situation;
import i750.packer.trace.Terrain;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Runs the searches for one block, and counts their work: it is work, never time, that says when to stop. */
final class Searches {
    final Terrain terrain;
    private long work;

    Searches(Terrain terrain) {
        this.terrain = terrain;
    }

    long work() {
        return work;
    }

    /** At most {@code limit} words from the start of {@code path} to {@code goal}, or null if it finds none. */
    @Nullable
    Solution solve(Itinerary path, Situation goal, Manner manner, int width, int limit) {
        return solve(Puzzle.of(terrain, path, goal, manner), width, limit, Integer.MAX_VALUE);
    }

    @Nullable
    Solution solve(@Nullable Puzzle puzzle, int width, int limit, int enough) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        if (puzzle == null) {
            work += 100;
            return null;
        }
        BeamSearch beam = new BeamSearch(puzzle);
        Solution solution = beam.bound() > limit ? null : beam.solve(width, limit, enough);
        work += beam.work();
        return solution;
    }

    /** For a goal that has to be reached: tries again with less reordering, which needs fewer registers, and a wider search. */
    @Nullable
    Solution insist(Itinerary path, Situation goal, Manner manner, int width, int limit) {
        Solution solution = solve(path, goal, manner, width, limit);
        solution = solution != null ? solution : solve(path, goal, manner.frugal(), Math.max(width, 8), limit);
        return solution != null || goal.visit().tasks() > 40 ? solution : solve(path, goal, manner.frugal(), 64, limit);
    }

    /** More words than any path of so many tasks should need. */
    static int plenty(Situation goal) {
        return 4 * goal.visit().tasks() + 40;
    }
}
