package i750.packer.search;

import static i750.packer.search.Agenda.NONE;

import i750.packer.flow.Places;
import i750.packer.search.Agenda.Job;
import i750.packer.trace.Ordering;
import i750.packer.trace.Task;
import i750.packer.trace.Task.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What each job waits for. Its sets hold the 64 jobs before it, the nearest in the top bit: all before those are done by then. */
final class JobOrder {
    /** The accesses that must come first, in an earlier word or earlier in the same one. */
    private final long[] accesses;

    /** Those, the jobs that make its inputs, and its {@link #gate}. */
    private final long[] all;

    /** The branch that must be in an earlier word, or {@link Agenda#NONE}. */
    final int[] gate;

    /** The fewest words from the job's own to the end. */
    final int[] height;

    /** The job after it on the way that sets its height. */
    final int[] critical;

    JobOrder(Puzzle puzzle) {
        Job[] jobs = puzzle.jobs;
        accesses = new long[jobs.length];
        all = new long[jobs.length];
        gate = new int[jobs.length];
        height = new int[jobs.length];
        critical = new int[jobs.length];
        List<Integer> branches = new ArrayList<>();
        for (int job = 0; job < jobs.length; job++) {
            Task task = jobs[job].task();
            int back = task.hasEffect() ? 1 : puzzle.manner.lead() + 1;
            gate[job] = branches.size() < back || !task.isOfAStep() ? NONE : branches.get(branches.size() - back);
            height[job] = task.kind == Kind.EXIT ? 0 : task.isJump() || mustMove(puzzle, job) ? 2 : 1;
            if (task.kind == Kind.BRANCH) {
                branches.add(job);
            }
        }
        Arrays.fill(critical, NONE);
        for (int job = jobs.length - 1; job >= 0; job--) {
            if (jobs[job].kind() != Kind.EXIT) {
                link(puzzle, job);
            }
        }
    }

    /** Whether its result lands somewhere other than where it must end. */
    private static boolean mustMove(Puzzle puzzle, int number) {
        Job job = puzzle.jobs[number];
        if (job.result() == NONE || (job.kind() != Kind.COMPUTE && job.kind() != Kind.SHIFT)) {
            return false;
        }
        int landings = 1 << Places.ALU
                | 1 << Places.SHIFT
                | (puzzle.agenda.chains.get(number).length > 0 ? 1 << Places.R0 : 0)
                | (puzzle.decrements.last(job.inputs()[0]) >= number ? Places.COUNTERS : 0);
        return (puzzle.goals[job.result()] & ~landings) != 0;
    }

    private void link(Puzzle puzzle, int job) {
        Job later = puzzle.jobs[job];
        for (int input : later.inputs()) {
            int maker = puzzle.producer[input];
            if (maker != NONE && maker < job) {
                Job made = puzzle.jobs[maker];
                boolean onABus = made.result() == input
                        && (made.kind() == Kind.READ || made.kind() == Kind.LOAD || made.kind() == Kind.STATUS);
                waitFor(maker, job, onABus && later.kind() != Kind.BRANCH ? 0 : 1);
            }
        }
        if (gate[job] != NONE) {
            waitFor(gate[job], job, 1);
        }
        Ordering ordering = puzzle.agenda.terrain.ordering;
        for (int before = Math.max(0, job - Long.SIZE); before < job && Ordering.isAccess(later.task()); before++) {
            Task earlier = puzzle.jobs[before].task();
            if (Ordering.isAccess(earlier) && ordering.keepsOrder(earlier, later.task())) {
                accesses[job] |= 1L << (before - job);
                waitFor(before, job, canShareAWord(earlier, later.task()) ? 0 : 1);
            }
        }
    }

    /** A word reads before it writes, and reads or writes a unit once. */
    private static boolean canShareAWord(Task earlier, Task later) {
        boolean firstReads = earlier.kind == Kind.READ || earlier.kind == Kind.LOAD;
        boolean thenReads = later.kind == Kind.READ || later.kind == Kind.LOAD;
        return firstReads != thenReads ? firstReads : earlier.usesDataRam() || earlier.operand() != later.operand();
    }

    private void waitFor(int earlier, int later, int words) {
        all[later] |= later - earlier <= Long.SIZE ? 1L << (earlier - later) : 0;
        if (height[later] + words > height[earlier]) {
            height[earlier] = height[later] + words;
            critical[earlier] = later;
        }
    }

    /** The accesses that the job at {@code bit} of the position's window is still waiting for. */
    long accessesBefore(int bit, SearchState at) {
        return accesses[at.base + bit] >>> 1 >>> ~bit & ~at.done;
    }

    /** Everything that it is still waiting for. */
    long before(int bit, SearchState at) {
        return all[at.base + bit] >>> 1 >>> ~bit & ~at.done;
    }
}
