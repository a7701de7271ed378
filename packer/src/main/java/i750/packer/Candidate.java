package i750.packer;

import i750.packer.Packer.Aim;
import i750.packer.allocate.Allotment;
import i750.packer.model.Block;
import i750.packer.model.Packing;
import i750.packer.schedule.EarlyTests;
import i750.packer.schedule.LoopSurvey;
import i750.packer.schedule.Scheduler;
import i750.packer.trace.Terrain;
import i750.packer.words.Race;
import i750.packer.words.WordDraft;
import i750.packer.words.WordGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the packings that an aim chooses among, with the scheduler that made it. */
record Candidate(Scheduler scheduler, WordGraph words) {
    /**
     * The cheapest in cycles and words together first, and last the steps as they stand, if they are words.
     *
     * @throws i750.packer.model.BlockRefusal if registers ran out, and scheduling could not do without
     */
    static List<Candidate> ranked(Allotment allotment, Aim aim) {
        Scheduler scheduler = new Scheduler(allotment, aim != Aim.SPEED);
        if (allotment.shortage() == null && aim == Aim.PLAIN) {
            return List.of(new Candidate(scheduler, WordGraph.plain(allotment)));
        }
        int capacity = allotment.graph().block().format().capacity();
        List<Candidate> candidates = new ArrayList<>();
        WordGraph small = scheduler.blockwise(aim == Aim.PLAIN);
        if (small != null) {
            candidates.add(new Candidate(scheduler, small));
        }
        // Values with no register can cross a branch or a join only on a path that goes through it.
        if (small == null || small.words().size() <= mostToOverlap(aim, capacity)) {
            candidates.addAll(fast(scheduler, allotment, aim, small));
        }
        candidates.sort(Comparator.<Candidate>comparingInt(
                        candidate -> Math.max(candidate.size(), aim == Aim.SIZE ? 0 : capacity))
                .thenComparingDouble(candidate -> candidate.cycles() + scheduler.wordCost() * candidate.size()));
        if (allotment.shortage() == null) {
            candidates.add(new Candidate(scheduler, WordGraph.plain(allotment)));
        } else if (candidates.isEmpty()) {
            throw allotment.shortage();
        }
        return candidates;
    }

    /** The most words, packed run by run, with which it is worth moving work across branches. A short loop can shrink by it. */
    private static int mostToOverlap(Aim aim, int capacity) {
        return switch (aim) {
            case PLAIN -> 0;
            case SIZE -> 16;
            case LEAN, SPEED -> capacity + capacity / 8;
        };
    }

    /** Steps that are all words already may have been packed by hand, by someone who knew which paths matter: none may get slower. */
    private static List<Candidate> fast(Scheduler scheduler, Allotment allotment, Aim aim, @Nullable WordGraph small) {
        List<Candidate> candidates = new ArrayList<>();
        scheduler.pathwise(small).forEach(words -> candidates.add(new Candidate(scheduler, words)));
        Block block = allotment.graph().block();
        if (block.variables().isEmpty()
                && allotment.graph().size() == block.steps().size()) {
            WordGraph plain = WordGraph.plain(allotment);
            candidates.removeIf(candidate -> !Race.isNeverSlower(candidate.words, plain));
            return candidates;
        }
        Allotment early = EarlyTests.of(scheduler.terrain(), allotment);
        if (early != null) {
            Scheduler other = new Scheduler(early, aim != Aim.SPEED);
            other.pathwise(small).forEach(words -> candidates.add(new Candidate(other, words)));
        }
        return candidates;
    }

    private int size() {
        return words.words().size();
    }

    private double cycles() {
        return words.cycles(scheduler.terrain().graph, scheduler.terrain().flow);
    }

    Packing packing(Aim aim) {
        Terrain terrain = scheduler.terrain();
        return new Packing(
                words.words().stream().map(WordDraft::word).toList(),
                words.starts(),
                scheduler.spills(),
                LoopSurvey.of(
                        terrain,
                        words,
                        aim != Aim.PLAIN,
                        (loop, most) -> aim == Aim.SPEED ? scheduler.gains(loop, most) : List.of()),
                cycles());
    }
}
