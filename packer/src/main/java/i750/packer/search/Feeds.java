package i750.packer.search;

import static i750.packer.search.Agenda.NONE;

import i750.isa.DataBus;
import i750.isa.Operand;
import i750.packer.flow.Places;
import i750.packer.search.Agenda.Job;
import i750.packer.search.Carry.Feed;
import i750.packer.search.Carry.Sink;
import i750.packer.trace.Task.Kind;
import org.jspecify.annotations.Nullable;

/** How each bus could get each value in the next word: from a place, as a constant, or by doing the read that gives it. */
final class Feeds {
    private static final DataBus[] BUSES = DataBus.values();

    private final Puzzle puzzle;
    private final Mover mover;

    /** For each bus and value, the answer, and the round in which it was worked out. */
    private final @Nullable Carry[][] plain;

    private final int[][] worked;
    private SearchState at = new SearchState();
    private int round;

    Feeds(Puzzle puzzle, Mover mover) {
        this.puzzle = puzzle;
        this.mover = mover;
        plain = new Carry[2][puzzle.goals.length];
        worked = new int[2][puzzle.goals.length];
    }

    /** {@code state} is the one that the mover starts from. */
    void startFrom(SearchState state) {
        at = state;
        round++;
    }

    /** Whether some place holds it, or a bus could get it in this word. */
    boolean isAtHand(int value) {
        return mover.placesOf(value) != 0 || plain(value, 0) != null || plain(value, 1) != null;
    }

    boolean canLatch(int value, int bus) {
        return value == NONE || at.holds[Places.A + bus] == value || plain(value, bus) != null;
    }

    /** The transfer that puts {@code value} on {@code bus} and nowhere else, or null if there is none. */
    @Nullable
    Carry plain(int value, int bus) {
        if (worked[bus][value] != round) {
            Feed feed = feed(value, bus);
            worked[bus][value] = round;
            plain[bus][value] = feed == null ? null : new Carry(feed, Sink.NOWHERE);
        }
        return plain[bus][value];
    }

    private @Nullable Feed feed(int value, int bus) {
        int number =
                puzzle.literal[value] == 3 ? puzzle.agenda.values.get(value).number() : -1;
        if (number == 0xFFFF || (number >= 0 && bus == 1)) {
            return new Feed(
                    value,
                    number == 0xFFFF ? Operand.NULL : Operand.literal(number),
                    false,
                    Places.NONE,
                    NONE,
                    Places.NONE);
        }
        int places = mover.placesOf(value) & puzzle.readable[bus];
        if (places != 0) {
            // Reading a result where it landed may leave its register unneeded.
            int held = places & Places.HELD;
            int place =
                    Integer.numberOfTrailingZeros(held != 0 ? held : (places & at.met) != 0 ? places & at.met : places);
            return new Feed(value, Places.operand(place), false, place, NONE, Places.NONE);
        }
        if (puzzle.literal[value] != 0) {
            return bus == 0 ? new Feed(value, Operand.NULL, true, Places.NONE, NONE, Places.NONE) : null;
        }
        int maker = puzzle.producer[value];
        return maker != NONE && puzzle.jobs[maker].result() == value ? reading(maker, bus) : null;
    }

    /** The job as a read on {@code bus}, if it is one that could be done in this word. */
    @Nullable
    Feed reading(int number, int bus) {
        int bit = number - at.base;
        long reads = puzzle.kinds.open(Puzzle.READS, at);
        if (bit < 0 || bit >= puzzle.manner.span() || (reads >>> bit & 1) == 0 || !mover.isOpen(number)) {
            return null;
        }
        Job job = puzzle.jobs[number];
        long before = puzzle.order.accessesBefore(bit, at);
        if (before != 0) {
            Job first = puzzle.jobs[at.base + Long.numberOfTrailingZeros(before)];
            boolean same = first.kind() == Kind.READ
                    && first.task().operand() == job.task().operand();
            if (bus == 0 || before != Long.lowestOneBit(before & reads) || same) {
                return null;
            }
        }
        Operand source = job.task().operand();
        int through = Places.NONE;
        if (job.kind() == Kind.LOAD) {
            through = pointerFor(job);
            source = through == Places.NONE ? Operand.RESERVED : dataWord(job, through);
        } else if (job.kind() == Kind.STATUS) {
            int[] inputs = job.inputs();
            int counters = mover.placesOf(inputs[1]) & Places.COUNTERS;
            through = Mover.counterAmong(counters, job);
            boolean there = counters != 0 && at.holds[Places.FLAGS] == inputs[0] && at.holds[Places.R0] == inputs[2];
            source = there ? Operand.CC : Operand.RESERVED;
        }
        return BUSES[bus].source.has(puzzle.format, source)
                ? new Feed(job.result(), source, false, Places.NONE, number, through)
                : null;
    }

    /** A pointer that holds the job's address; if several do, the one that its next address is wanted in. */
    int pointerFor(Job job) {
        int pointers =
                mover.placesOf(job.inputs()[0]) & Places.POINTERS & (job.second() == NONE ? -1 : puzzle.writable[0]);
        if (pointers == 0) {
            return Places.NONE;
        }
        int aim = job.second() == NONE ? job.task().place() : puzzle.aim[job.second()];
        int unmet = job.second() == NONE ? pointers : pointers & ~at.met;
        return Places.isIn(pointers, aim) ? aim : Integer.numberOfTrailingZeros(unmet != 0 ? unmet : pointers);
    }

    static Operand dataWord(Job job, int pointer) {
        return Places.dataWord(
                pointer, job.second() == NONE ? 0 : job.task().operand().pointerStep());
    }
}
