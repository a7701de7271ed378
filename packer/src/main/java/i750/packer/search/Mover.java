package i750.packer.search;

import static i750.packer.search.Agenda.NONE;

import i750.isa.Condition;
import i750.isa.Operand;
import i750.packer.flow.Places;
import i750.packer.search.Agenda.Job;
import i750.packer.search.Carry.Feed;
import i750.packer.search.Carry.Sink;
import i750.packer.trace.Task.Kind;

/**
 * The rules: works out the position after a word, or that the word would break an order or lose a value. It adds to the word
 * what takes no bus and can only help: the next branch, a decrement, and a step of {@code r0}.
 */
final class Mover {
    /** The position after the last word that was legal. */
    final SearchState next = new SearchState();

    /** If that word branches, the position on the other way. */
    final SearchState exit = new SearchState();

    /** The value that made the last word illegal by being lost, if only a transfer of it could have helped; else {@link Agenda#NONE}. */
    int lost;

    private final Puzzle puzzle;
    private final Appraisal appraisal;
    private final Job[] jobs;
    private final RegisterChoice registers;
    private final BusClashes clashes;

    /** For each value, its places in {@link #from}. */
    private final int[] placesOf;

    private final int[] overwritten = new int[12];
    private SearchState from = new SearchState();
    private int overwrites;

    /** The places that the word has written, or may not write. */
    private int written;

    /** The branch that the position is ready for, and the counter that it tests. */
    private int branch;

    private int branchCounter;

    /** The jobs that may not be left until after that branch. */
    private long beforeBranch;

    Mover(Puzzle puzzle, Appraisal appraisal) {
        this.puzzle = puzzle;
        this.appraisal = appraisal;
        jobs = puzzle.jobs;
        registers = new RegisterChoice(puzzle);
        clashes = new BusClashes(puzzle);
        placesOf = new int[puzzle.goals.length];
    }

    SearchState first() {
        SearchState first = new SearchState();
        appraisal.start(first);
        next.copyFrom(first);
        next.clear((1 << Places.FIXED) - 1);
        for (int place = 0; place < Places.FIXED; place++) {
            if (puzzle.agenda.start[place] != NONE) {
                hold(place, puzzle.agenda.start[place]);
            }
        }
        clearUnneeded(next.occupied);
        first.copyFrom(next);
        return first;
    }

    int placesOf(int value) {
        return placesOf[value];
    }

    /** Makes {@code position} the one that words start from. */
    void startFrom(SearchState position) {
        for (int left = from.occupied; left != 0; left &= left - 1) {
            placesOf[from.holds[Integer.numberOfTrailingZeros(left)]] = 0;
        }
        from = position;
        for (int left = from.occupied; left != 0; left &= left - 1) {
            placesOf[from.holds[Integer.numberOfTrailingZeros(left)]] |= left & -left;
        }
        branch = NONE;
        long branches = puzzle.kinds.open(Puzzle.BRANCHES, from) & Long.MAX_VALUE;
        if (branches != 0) {
            int bit = Long.numberOfTrailingZeros(branches);
            Job job = jobs[from.base + bit];
            Condition condition = job.task().condition();
            int places = placesOf[job.inputs()[0]] & testedIn(condition);
            branch = places == 0 ? NONE : from.base + bit;
            branchCounter = condition == Condition.COUNTER_ZERO ? counterAmong(places, job) : Places.NONE;
            beforeBranch = puzzle.manner.dueBefore(bit);
        }
    }

    static int testedIn(Condition condition) {
        return condition.isFlag()
                ? 1 << Places.FLAGS
                : condition == Condition.COUNTER_ZERO ? Places.COUNTERS : 1 << Places.R0;
    }

    static int counterAmong(int places, Job job) {
        return Places.isIn(places, job.task().place()) ? job.task().place() : Integer.numberOfTrailingZeros(places);
    }

    boolean isComplete(SearchState position) {
        return position.base >= puzzle.size && position.met == puzzle.goalPlaces && !position.jumping;
    }

    /** Whether {@code play} is legal. If so, it is filled in and {@link #next} follows it. */
    boolean play(Play play) {
        lost = NONE;
        if (clashes.between(play.carries[0], play.carries[1]) || !doJobs(play)) {
            return false;
        }
        int selected = play.counter;
        boolean branches = branch != NONE
                && !play.carries[0].feed().isLiteral()
                && (selected == Places.NONE || branchCounter == Places.NONE || selected == branchCounter)
                && (beforeBranch & ~next.done & ~puzzle.kinds.open(Puzzle.FREE, next)) == 0;
        if (!branches) {
            return finish(play, false);
        }
        if (!finish(play, true)) {
            return false;
        }
        return isInTime() || (doJobs(play) && finish(play, false));
    }

    /** Whether the branch has left no more undone than it may. */
    private boolean isInTime() {
        return puzzle.manner.lag() == Manner.BRANCH_LAST ? isComplete(next) : (beforeBranch & ~exit.done) == 0;
    }

    /** Marks the jobs of the buses and the ALU as done, in the order in which a word does them. */
    private boolean doJobs(Play play) {
        next.copyFrom(from, placesOf);
        Feed a = play.carries[0].feed();
        int readOnB = play.carries[1].feed().job();
        play.counter = a.source() == Operand.CC ? a.pointer() : Places.NONE;
        return doJob(a.job())
                && (readOnB == a.job() || doJob(readOnB))
                && doJob(play.carries[0].sink().job())
                && doJob(play.carries[1].sink().job())
                && (play.alu == null || doJob(play.alu.job()));
    }

    private boolean doJob(int job) {
        if (job == NONE) {
            return true;
        }
        int bit = job - next.base;
        if ((next.done >>> bit & 1) != 0 || puzzle.order.accessesBefore(bit, next) != 0) {
            return false;
        }
        markDone(job);
        return true;
    }

    private void markDone(int job) {
        next.done |= 1L << (job - next.base);
        appraisal.subtract(job, next);
    }

    private boolean finish(Play play, boolean branches) {
        play.branch = branches ? branch : NONE;
        if (branches) {
            markDone(branch);
            play.counter = branchCounter != Places.NONE ? branchCounter : play.counter;
        }
        for (long left = next.done & ~from.done; left != 0; left &= left - 1) {
            for (int input : jobs[from.base + Long.numberOfTrailingZeros(left)].inputs()) {
                if (placesOf[input] != 0 && !isNeeded(input)) {
                    next.clear(placesOf[input] & ~chaining());
                }
            }
        }
        if (!write(play)) {
            return false;
        }
        decrement(play);
        stepR0(play);
        for (int i = 0; i < overwrites; i++) {
            if (isLost(overwritten[i])) {
                // A branch that is held back could be its last use.
                lost = branches || branch == NONE ? overwritten[i] : NONE;
                return false;
            }
        }
        clearUnneeded(written | 1 << Places.R0);
        play.jobs = next.done & ~from.done;
        next.toll += play.carries[0].feed().place() == Places.FLAGS ? Appraisal.SAVED_FLAGS : 0;
        next.jumping = puzzle.jump != NONE && next.isDone(puzzle.jump) && !from.jumping;
        if (branches) {
            next.toll += appraisal.toll(branch, next);
            exit.copyFrom(next);
            leaveExit();
        }
        int finished = Long.numberOfTrailingZeros(~next.done);
        next.base += finished;
        next.done = finished == Long.SIZE ? 0 : next.done >>> finished;
        return true;
    }

    private boolean write(Play play) {
        overwrites = 0;
        written = 0;
        for (Carry carry : play.carries) {
            Feed feed = carry.feed();
            if (feed.job() != NONE) {
                overwritten[overwrites++] = feed.value();
                usePointer(feed.source(), feed.pointer(), feed.job());
            }
            usePointer(carry.sink().unit(), carry.sink().pointer(), carry.sink().job());
        }
        for (int bus = 0; bus < 2; bus++) {
            Sink sink = play.carries[bus].sink();
            play.places[bus] = sink.place();
            if (sink.place() >= 0 && !put(sink.place(), sink.left())) {
                return false;
            }
            if (play.latches[bus]) {
                put(Places.A + bus, play.carries[bus].feed().value());
            }
        }
        for (int bus = 0; bus < 2; bus++) {
            Sink sink = play.carries[bus].sink();
            if (sink.place() == Sink.ANY_REGISTER) {
                play.places[bus] = isNeeded(sink.left())
                        ? registers.among(puzzle.writable[bus] & ~written, sink.left(), next)
                        : Places.NONE;
                if (play.places[bus] == Places.NONE || !put(play.places[bus], sink.left())) {
                    return false;
                }
            }
        }
        AluUse alu = play.alu;
        return alu == null
                || ((!alu.operation().writesResult() || put(Places.ALU, alu.result()))
                        && (!alu.setsFlags() || put(Places.FLAGS, alu.flags())));
    }

    private void usePointer(Operand word, int pointer, int job) {
        if (pointer >= Places.DRAM1) {
            if (word.pointerStep() != 0) {
                put(pointer, jobs[job].second());
            }
            written |= 1 << pointer;
        }
    }

    private boolean put(int place, int value) {
        if ((written >> place & 1) != 0) {
            return false;
        }
        written |= 1 << place;
        replace(place, value);
        return true;
    }

    private void replace(int place, int value) {
        if (next.holds[place] != NONE) {
            overwritten[overwrites++] = next.holds[place];
            next.clear(1 << place);
        }
        if (value != NONE) {
            hold(place, value);
        }
    }

    private void hold(int place, int value) {
        next.hold(place, value);
        next.met |= puzzle.goals[value] & 1 << place;
    }

    private void decrement(Play play) {
        play.decrement = NONE;
        int counters = puzzle.writable[0]
                & next.occupied
                & (play.counter == Places.NONE ? Places.COUNTERS : 1 << play.counter);
        for (; counters != 0; counters &= counters - 1) {
            int counter = Integer.numberOfTrailingZeros(counters);
            int value = next.holds[counter];
            long bit = Long.lowestOneBit(puzzle.decrements.open(value, next));
            if (bit != 0
                    && (next.met >> counter & 1) == 0
                    && isFreeToChange(value, counter, bit, puzzle.counterUsers)) {
                play.decrement = next.base + Long.numberOfTrailingZeros(bit);
                play.counter = counter;
                markDone(play.decrement);
                replace(counter, jobs[play.decrement].result());
                forget(value);
                return;
            }
        }
    }

    /** Whether {@code place} can give up {@code value} for the jobs in {@code bits}: no other needs it there, or only there. */
    private boolean isFreeToChange(int value, int place, long bits, TaskSets usersThere) {
        if (!isOpen(next.base + Long.numberOfTrailingZeros(bits)) || (usersThere.open(value, next) & ~bits) != 0) {
            return false;
        }
        boolean wanted = puzzle.lasts[value]
                || (puzzle.users.open(value, next) & ~bits) != 0
                || puzzle.users.last(value) >= next.base + Long.SIZE;
        return !wanted || puzzle.literal[value] != 0 || (next.placesOf(value) & ~(1 << place)) != 0;
    }

    /** Whether the job's gate was passed before this word. */
    boolean isOpen(int job) {
        return puzzle.order.gate[job] == NONE || from.isDone(puzzle.order.gate[job]);
    }

    private void stepR0(Play play) {
        play.r0Job = NONE;
        int value = next.holds[Places.R0];
        long shifts = value == NONE || ((written | next.met) & 1) != 0 ? 0 : puzzle.chainUsers.open(value, next);
        if (shifts == 0) {
            return;
        }
        int job = next.base + Long.numberOfTrailingZeros(shifts);
        int[] chain = puzzle.agenda.chains.get(job);
        int depth = depth(chain, value);
        int stepped = depth + 1 < chain.length ? chain[depth + 1] : jobs[job].result();
        int finished = puzzle.producer[stepped] != NONE && !next.isDone(puzzle.producer[stepped])
                ? puzzle.producer[stepped]
                : NONE;
        if (finished != NONE && (finished >= next.base + Long.SIZE || jobs[finished].second() != NONE)) {
            return;
        }
        long served = puzzle.chainUsers.open(stepped, next) | (finished == NONE ? 0 : 1L << (finished - next.base));
        boolean strands = depth > 0 && (shifts & ~served) != 0;
        if ((play.startsChain || depth > 0 || finished != NONE)
                && !strands
                && isFreeToChange(value, Places.R0, served, puzzle.r0Users)) {
            play.r0Job = job;
            if (finished != NONE) {
                markDone(finished);
            }
            next.clear(1);
            hold(Places.R0, stepped);
            forget(value);
            forget(chain[0]);
        }
    }

    static int depth(int[] chain, int value) {
        int depth = 0;
        while (chain[depth] != value) {
            depth++;
        }
        return depth;
    }

    private void forget(int value) {
        if (!isNeeded(value)) {
            next.clear(next.placesOf(value));
        }
    }

    /** Whether any job or the goal needs it. A shift that {@code r0} is part of the way through no longer needs its input. */
    private boolean isNeeded(int value) {
        if (puzzle.lasts[value]) {
            return true;
        }
        if (!puzzle.users.anyOpen(value, next)) {
            return false;
        }
        int inR0 = next.holds[Places.R0];
        if (inR0 == NONE || inR0 == value || puzzle.chainUsers.last(inR0) < next.base) {
            return true;
        }
        long covered = puzzle.chainUsers.open(inR0, next) & puzzle.chainUsers.open(value, next);
        return (puzzle.users.open(value, next) & ~covered) != 0 || puzzle.users.last(value) >= next.base + Long.SIZE;
    }

    /** {@code r0}, as a mask, if it is on its way through a shift. */
    private int chaining() {
        return next.holds[Places.R0] != NONE && puzzle.chainUsers.anyOpen(next.holds[Places.R0], next) ? 1 : 0;
    }

    private boolean isLost(int value) {
        if (value == NONE || puzzle.literal[value] != 0) {
            return false;
        }
        if (isNeeded(value)
                && (placesOf[value] & ~written & next.occupied & ~Places.COUNTERS & ~1) == 0
                && next.placesOf(value) == 0) {
            return true;
        }
        if (value != from.holds[Places.R0] || value == next.holds[Places.R0]) {
            return false;
        }
        for (long left = puzzle.chainUsers.open(value, next); left != 0; left &= left - 1) {
            int input = jobs[next.base + Long.numberOfTrailingZeros(left)].inputs()[0];
            if (isNeeded(input) && puzzle.literal[input] == 0 && next.placesOf(input) == 0) {
                return true;
            }
        }
        return false;
    }

    private void clearUnneeded(int places) {
        for (int left = places & next.occupied & ~chaining(); left != 0; left &= left - 1) {
            if (!isNeeded(next.holds[Integer.numberOfTrailingZeros(left)])) {
                next.clear(left & -left);
            }
        }
    }

    /** On the way that the path takes, nothing needs what only the other way did, nor the jobs that would make it. */
    private void leaveExit() {
        markDone(branch + 1);
        for (int job = branch - 1; job >= next.base; job--) {
            Job candidate = jobs[job];
            if (!next.isDone(job)
                    && !candidate.task().hasEffect()
                    && candidate.kind() != Kind.EXIT
                    && (candidate.result() == NONE || !isNeeded(candidate.result()))
                    && (candidate.second() == NONE || !isNeeded(candidate.second()))) {
                markDone(job);
            }
        }
        clearUnneeded(next.occupied);
    }
}
