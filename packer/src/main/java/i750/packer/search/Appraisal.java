package i750.packer.search;

import static i750.packer.search.Agenda.NONE;

import i750.packer.flow.Places;
import i750.packer.search.Agenda.Job;
import i750.packer.trace.Task;
import i750.packer.trace.Task.Kind;
import i750.packer.trace.Visit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Guesses how far a position is from the goal: the less the better. Work is counted in hundredths of a transfer. A job is worth the
 * transfers that it takes, and a value that is already where a job wants it is worth some of that in advance.
 */
final class Appraisal {
    private static final int TRANSFER = 100;
    private static final int PLACED = 90;

    /** Flags that are saved have to be put back, and seldom pay. */
    static final int SAVED_FLAGS = 120;

    /** What twins save, for as long as neither is done. After that it is the latches that show it. */
    private static final int SHARED = 165;

    private static final int LATCHED = 85;
    private static final int ON_ITS_WAY = 18;
    private static final int READ = 22;
    private static final int UNSAVED_SHIFT = 62;
    private static final int REGISTER_IN_USE = 3;

    private final Puzzle puzzle;
    private final Taste taste;
    private final int[] work;
    private final int[] aluJobs;
    private final int[] writes;
    private final int[] byHeight;

    /** For each job, another that needs the same two values in the latches, or {@link Agenda#NONE}. */
    private final int[] twin;

    /** For each value, the places that it has to be moved to for some job, and that it does not land in or start in. */
    private final int[] movesTo;

    /** For each branch, the percentage of runs that leave the path there, if it is enough to matter. */
    private final int[] chances;

    /** For each value, the places where the steps have it at a way off the path. */
    private final int[] homes;

    private final int registers;

    Appraisal(Puzzle puzzle) {
        this.puzzle = puzzle;
        taste = Taste.of(puzzle.manner);
        work = new int[puzzle.size];
        aluJobs = new int[puzzle.size];
        writes = new int[puzzle.size];
        movesTo = new int[puzzle.goals.length];
        registers = puzzle.writable[0] & Places.REGISTERS;
        byHeight = IntStream.range(0, puzzle.size)
                .boxed()
                .sorted(Comparator.comparingInt(job -> -puzzle.order.height[job]))
                .mapToInt(job -> job)
                .toArray();
        twin = new int[puzzle.size];
        chances = new int[puzzle.size];
        homes = new int[puzzle.goals.length];
        for (int job = 0; job < puzzle.size; job++) {
            weigh(job);
            findTwin(job);
            noteExit(job);
        }
        for (int job = 0; job < puzzle.size; job++) {
            work[job] += expectedStore(job);
        }
        for (int value = 0; value < movesTo.length; value++) {
            noteMove(value, puzzle.pointerUsers, Places.POINTERS);
            noteMove(value, puzzle.counterUsers, Places.COUNTERS);
            noteMove(value, puzzle.r0Users, 1 << Places.R0);
        }
    }

    private void weigh(int number) {
        Job job = puzzle.jobs[number];
        boolean chains = puzzle.agenda.chains.get(number).length > 0;
        boolean counts = job.kind() == Kind.COMPUTE && job.task().place() != Places.NONE;
        int operands = (job.operation().readsA() ? 1 : 0) + (job.operation().readsB() ? 1 : 0);
        work[number] = switch (job.kind()) {
            case COMPUTE -> counts ? 30 : Math.max(operands * TRANSFER, 30);
            case SHIFT -> chains ? taste.shortShift() : 2 * TRANSFER;
            case READ, LOAD, STATUS -> READ;
            case BRANCH -> 60;
            case EXIT -> 0;
            default -> job.task().isJump() ? 0 : TRANSFER;
        };
        boolean decrements = operands == 1 && puzzle.decrements.last(job.inputs()[0]) >= number;
        aluJobs[number] = job.kind() == Kind.COMPUTE && !chains && !decrements ? 1 : 0;
        writes[number] = switch (job.kind()) {
            case WRITE, STORE, POINT, SWAP, SET_FLAGS -> 1;
            default -> 0;
        };
    }

    /**
     * The transfer that saves the job's result, if in the steps' own order nothing could take it straight away. Counting it from the
     * start keeps a search from putting off what has to be paid.
     */
    private int expectedStore(int number) {
        Job job = puzzle.jobs[number];
        int user = job.result() == NONE ? NONE : puzzle.users.first(job.result());
        if (user == NONE || puzzle.goals[job.result()] != 0) {
            return 0;
        }
        for (int other = number + 1; other < user; other++) {
            Job between = puzzle.jobs[other];
            if (aluJobs[number] == 1 && aluJobs[other] == 1 && puzzle.jobs[user].kind() == Kind.COMPUTE) {
                return taste.savedResult();
            }
            boolean queued = (job.kind() == Kind.READ || job.kind() == Kind.LOAD)
                    && between.task().operand() == job.task().operand()
                    && (between.result() == NONE || puzzle.users.first(between.result()) < user);
            if (queued) {
                return taste.savedRead();
            }
        }
        return 0;
    }

    private void noteExit(int job) {
        Task task = puzzle.jobs[job].task();
        Visit side = task.side();
        if (side != null && puzzle.manner.lag() != Manner.BRANCH_LAST) {
            double holds = puzzle.agenda.terrain.flow.chance(task.visit.node());
            double chance = task.holds() ? 1 - holds : holds;
            chances[job - 1] = chance < 0.2 ? 0 : (int) (100 * chance);
            for (int place = 0; place < Places.FIXED; place++) {
                int value = puzzle.agenda.known(side.values()[place]);
                if (value != NONE) {
                    homes[value] |= 1 << place;
                }
            }
        }
    }

    private void findTwin(int job) {
        twin[job] = NONE;
        for (int other = job - 1; other >= Math.max(0, job - 32) && aluJobs[job] == 1; other--) {
            if (aluJobs[other] == 1 && twin[other] == NONE && shareLatches(job, other)) {
                twin[job] = other;
                twin[other] = job;
                return;
            }
        }
    }

    private boolean shareLatches(int job, int other) {
        for (AluUse one : puzzle.aluUses[job]) {
            for (AluUse two : puzzle.aluUses[other]) {
                if (one.a() == two.a() && one.b() == two.b() && one.a() != NONE && one.b() != NONE) {
                    return true;
                }
            }
        }
        return false;
    }

    private void noteMove(int value, TaskSets users, int places) {
        if (users.last(value) < 0) {
            return;
        }
        boolean there = IntStream.range(0, Places.ALU)
                .anyMatch(place -> Places.isIn(places, place) && puzzle.agenda.start[place] == value);
        int maker = puzzle.producer[value];
        if (maker != NONE) {
            Job job = puzzle.jobs[maker];
            there = places == 1 << Places.R0
                    ? job.kind() == Kind.SWAP || puzzle.agenda.chains.get(maker).length > 0
                    : Places.isIn(places, job.task().place()) && (job.kind() != Kind.LOAD || job.second() == value);
        }
        if (!there) {
            movesTo[value] |= places;
            work[users.last(value)] += PLACED;
        }
    }

    void start(SearchState first) {
        first.work = Arrays.stream(work).sum()
                - (int) Arrays.stream(twin).filter(job -> job != NONE).count() * SHARED / 2;
        first.aluJobs = Arrays.stream(aluJobs).sum();
        first.writes = Arrays.stream(writes).sum();
    }

    void subtract(int job, SearchState position) {
        position.work -= work[job] - (twin[job] != NONE && !position.isDone(twin[job]) ? SHARED : 0);
        position.aluJobs -= aluJobs[job];
        position.writes -= writes[job];
    }

    /** No fewer words reach the goal, unless jobs turn out to be for an exit alone. */
    int bound(SearchState at) {
        return Math.max(Math.max(height(at), at.aluJobs), (at.writes + 1) / 2);
    }

    private int height(SearchState at) {
        while (at.tallest < byHeight.length && at.isDone(byHeight[at.tallest])) {
            at.tallest++;
        }
        return at.tallest < byHeight.length ? puzzle.order.height[byHeight[at.tallest]] : 0;
    }

    /** The transfers that are left, by the jobs and goals alone. */
    int transfers(SearchState at) {
        return at.work + TRANSFER * Integer.bitCount(puzzle.goalPlaces & ~at.met);
    }

    int score(SearchState at) {
        int transfers = transfers(at) - latched(at) - placed(at) + owed(at, Places.ALU) + owed(at, Places.SHIFT);
        int height = height(at);
        int most = Math.max(transfers / 2, TRANSFER * Math.max(at.aluJobs, height));
        int free = Integer.bitCount(registers & ~at.occupied);
        int crowding = REGISTER_IN_USE * Integer.bitCount(at.occupied & ~at.met & registers)
                + (free == 0 ? 30 : free == 1 ? 10 : 0);
        return transfers
                + most * taste.neediest() / TRANSFER
                + at.aluJobs * taste.aluJob()
                + height * taste.height()
                + (4 * disorder(at, false) + disorder(at, true)) * taste.disorder() / 40
                + crowding
                + flagsInTheWay(at)
                + at.toll;
    }

    /** Flags that are set before other operations that have to precede their use must be saved, and put back. */
    private int flagsInTheWay(SearchState at) {
        int flags = at.holds[Places.FLAGS];
        long users = flags == NONE ? 0 : puzzle.users.open(flags, at);
        if (users == 0) {
            return 0;
        }
        int bit = Long.numberOfTrailingZeros(users);
        long first = puzzle.jobs[at.base + bit].kind() == Kind.BRANCH
                ? puzzle.manner.dueBefore(bit)
                : puzzle.order.before(bit, at);
        boolean overwritten = (first & puzzle.kinds.open(Puzzle.SETS_FLAGS, at)) != 0;
        return overwritten && at.placesOf(flags) == 1 << Places.FLAGS ? SAVED_FLAGS + TRANSFER : 0;
    }

    /** How many pairs of a job that is done and an earlier one that is not. Reads and shifts are loose: they fit in where there is room. */
    private int disorder(SearchState at, boolean ofLoose) {
        long loose = puzzle.kinds.all(Puzzle.READS, at)
                | puzzle.kinds.all(Puzzle.FREE, at)
                | puzzle.kinds.all(Puzzle.SHIFTS, at);
        long undone = ~at.done & ~loose;
        int pairs = 0;
        for (long left = at.done & (ofLoose ? loose : ~loose); left != 0; left &= left - 1) {
            pairs += Long.bitCount(undone & (left & -left) - 1);
        }
        return pairs;
    }

    /** The jobs that the one at {@code bit} waits for, other than reads that can be in its own word; -1 if they are not ready either. */
    long blockers(int bit, SearchState at) {
        long before = puzzle.order.before(bit, at);
        if (before == 0) {
            return 0;
        }
        if (Long.bitCount(before) > 3) {
            return -1;
        }
        long reads = puzzle.kinds.open(Puzzle.READS, at);
        long blockers = 0;
        for (long left = before; left != 0; left &= left - 1) {
            long further = puzzle.order.before(Long.numberOfTrailingZeros(left), at);
            if ((further & ~reads) != 0 || Long.bitCount(further) > 1) {
                return -1;
            }
            blockers |= further != 0 || (reads & left & -left) == 0 ? left & -left : 0;
        }
        return blockers;
    }

    private int latched(SearchState at) {
        int a = at.holds[Places.A];
        int b = at.holds[Places.B];
        long usersOfA = a == NONE ? 0 : puzzle.latchUsers[0].open(a, at);
        long usersOfB = b == NONE ? 0 : puzzle.latchUsers[1].open(b, at);
        int onA = usersOfA == 0 ? 0 : worthOfLatch(usersOfA, at);
        int onB = usersOfB == 0 ? 0 : worthOfLatch(usersOfB, at);
        long shared = usersOfA & usersOfB;
        boolean together = shared != 0 && (a != b || isSquare(at.base + Long.numberOfTrailingZeros(shared)));
        return (together ? onA + onB : Math.max(onA, onB) + (a == b ? 0 : Math.min(onA, onB) / 2))
                - stranded(a, usersOfA, at)
                - (a == b ? 0 : stranded(b, usersOfB, at));
    }

    private boolean isSquare(int job) {
        int[] inputs = puzzle.jobs[job].inputs();
        return inputs.length > 1 && inputs[0] == inputs[1];
    }

    private int worthOfLatch(long users, SearchState at) {
        int best = 0;
        long left = users;
        for (int tried = 0; left != 0 && tried < 3; left &= left - 1, tried++) {
            long blockers = blockers(Long.numberOfTrailingZeros(left), at);
            boolean overwritten = (blockers & puzzle.kinds.open(Puzzle.BOTH_LATCHES, at) & ~users) != 0;
            best = Math.max(best, blockers == 0 ? LATCHED : blockers == -1 || overwritten ? 10 : taste.preload());
        }
        return best;
    }

    /** A value that only a latch holds takes the ALU and a transfer to get out again. */
    private int stranded(int value, long usersThere, SearchState at) {
        if (value == NONE || puzzle.literal[value] != 0 || (at.placesOf(value) & ~(3 << Places.A)) != 0) {
            return 0;
        }
        long users = puzzle.users.open(value, at);
        boolean stays = (users & ~usersThere) == 0
                && (puzzle.goals[value] & ~at.met) == 0
                && (users == 0 || blockers(63 - Long.numberOfLeadingZeros(users), at) != -1);
        return stays ? 0 : 140;
    }

    /** A result that is only in {@code alu} or {@code shift} needs a transfer of its own, unless a job can take it from there. */
    private int owed(SearchState at, int place) {
        int value = at.holds[place];
        if (value == NONE || puzzle.goals[value] != 0) {
            return 0;
        }
        if (puzzle.literal[value] != 0 || (at.placesOf(value) & Places.REGISTERS) != 0) {
            return puzzle.literal[value] == 1 ? -40 : 0;
        }
        long users = puzzle.users.open(value, at);
        if (users != 0 && blockers(Long.numberOfTrailingZeros(users), at) == 0) {
            return (users & users - 1) == 0 ? 0 : 10;
        }
        return place == Places.ALU ? taste.unsavedResult() : UNSAVED_SHIFT;
    }

    private int placed(SearchState at) {
        int worth = 0;
        int last = NONE;
        for (int left = at.occupied & (Places.POINTERS | Places.COUNTERS | 1); left != 0; left &= left - 1) {
            int place = Integer.numberOfTrailingZeros(left);
            int value = at.holds[place];
            TaskSets users = place == Places.R0
                    ? puzzle.r0Users
                    : place < Places.DRAM1 ? puzzle.counterUsers : puzzle.pointerUsers;
            if (value != last && (movesTo[value] >> place & 1) != 0 && users.anyOpen(value, at)) {
                worth += PLACED;
                last = value;
            }
        }
        int value = at.holds[Places.R0];
        long shifts = value == NONE ? 0 : puzzle.chainUsers.open(value, at);
        if (shifts != 0) {
            int[] chain = puzzle.agenda.chains.get(at.base + Long.numberOfTrailingZeros(shifts));
            int depth = Mover.depth(chain, value);
            worth += taste.shortShift()
                    - ON_ITS_WAY
                    + (ON_ITS_WAY * depth - 12 * (chain.length - 1) * (chain.length - depth)) / chain.length;
        }
        return worth;
    }

    /** What the other way out of {@code branch} will pay for the values that are not where it wants them, times its chance. */
    int toll(int branch, SearchState at) {
        Job exit = puzzle.jobs[branch + 1];
        if (chances[branch] == 0) {
            return 0;
        }
        int toll = 0;
        for (int value : exit.inputs()) {
            int places = at.placesOf(value);
            boolean astray = (homes[value] & ~places) != 0;
            toll += places == 0 || !astray ? 0 : (places & ~(3 << Places.A)) == 0 ? 2 * TRANSFER : TRANSFER / 3;
        }
        return toll * chances[branch] / 100;
    }

    /** Equal for positions that differ only in which spare registers they use. */
    long hash(SearchState at) {
        long hash = mix(at.done) + mix(at.base + 0x9E3779B97F4A7C15L) + (at.jumping ? 1 : 0) + 2L * (at.toll / 16);
        int spare = Places.REGISTERS & ~1 & ~puzzle.goalPlaces;
        for (int left = at.occupied; left != 0; left &= left - 1) {
            int place = Integer.numberOfTrailingZeros(left);
            hash += mix(((at.holds[place] + 1L) << 32) + ((spare >> place & 1) != 0 ? Places.FIXED : place));
        }
        return hash;
    }

    static long mix(long value) {
        long mixed = (value ^ (value >>> 31)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 29)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 32);
    }
}
