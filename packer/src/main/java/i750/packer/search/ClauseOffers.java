package i750.packer.search;

import static i750.packer.search.Agenda.NONE;

import i750.isa.AluOp;
import i750.isa.DataBus;
import i750.isa.Format;
import i750.isa.Operand;
import i750.packer.flow.Places;
import i750.packer.search.Agenda.Job;
import i750.packer.search.Carry.Feed;
import i750.packer.search.Carry.Sink;
import i750.packer.trace.Task.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists what each bus and the ALU could usefully do from one position. It looks at the first few jobs that are ready or nearly so. */
final class ClauseOffers {
    private static final int MOST_ALU_JOBS = 6;
    private static final int MOST_PRELOADS = 5;
    private static final int MOST_SHIFTS = 3;
    private static final int MOST_MOVES = 5;
    private static final DataBus[] BUSES = DataBus.values();

    /** For each bus, the transfers that write something, or that must be done though they write nothing. */
    final List<List<Carry>> carries = List.of(new ArrayList<>(), new ArrayList<>());

    /** For each bus, the values that are worth latching for a later word. */
    final List<List<Carry>> preloads = List.of(new ArrayList<>(), new ArrayList<>());

    final List<AluUse> aluUses = new ArrayList<>();

    private final Puzzle puzzle;
    private final Mover mover;
    private final Appraisal appraisal;

    /** For each bus and value, how the bus can get it, if that has been worked out for this position. */
    private final @Nullable Carry[][] plain;

    private final int[][] worked;
    private final int[] rescued;
    private SearchState at = new SearchState();
    private int round;
    private int aluJobs;
    private int shifts;
    private int moves;

    ClauseOffers(Puzzle puzzle, Mover mover, Appraisal appraisal) {
        this.puzzle = puzzle;
        this.mover = mover;
        this.appraisal = appraisal;
        plain = new Carry[2][puzzle.goals.length];
        worked = new int[2][puzzle.goals.length];
        rescued = new int[puzzle.goals.length];
    }

    /** {@code position} is the one that the mover starts from. */
    void list(SearchState position) {
        at = position;
        round++;
        aluJobs = 0;
        shifts = 0;
        moves = 0;
        carries.forEach(List::clear);
        preloads.forEach(List::clear);
        aluUses.clear();
        int count = Math.min(puzzle.manner.span(), puzzle.size - at.base);
        for (long left = count <= 0 ? 0 : ~at.done & -1L >>> -count; left != 0; left &= left - 1) {
            int bit = Long.numberOfTrailingZeros(left);
            long blockers = puzzle.jobs[at.base + bit].kind() == Kind.EXIT ? -1 : appraisal.blockers(bit, at);
            if (blockers != -1) {
                offer(at.base + bit, mover.isOpen(at.base + bit), blockers);
            } else if ((puzzle.kinds.open(Puzzle.USES_POINTER, at) & left & -left) != 0 && bit < 16) {
                offer(at.base + bit, false, blockers);
            }
        }
        offerGoals();
        offerSaves();
    }

    private void offer(int number, boolean open, long blockers) {
        Job job = puzzle.jobs[number];
        int[] inputs = job.inputs();
        switch (job.kind()) {
            case COMPUTE -> {
                if (job.task().place() != Places.NONE) {
                    bring(inputs[0], Places.COUNTERS);
                }
                compute(number, open, blockers);
            }
            case SHIFT -> shift(number, open);
            case READ, LOAD, STATUS -> read(number, open);
            case BRANCH -> bring(inputs[0], Mover.testedIn(job.task().condition()));
            case STORE -> {
                bring(inputs[0], Places.POINTERS);
                int pointer = pointerFor(job);
                if (open && pointer != Places.NONE) {
                    write(inputs[1], new Sink(dataWord(job, pointer), Places.NONE, NONE, number, pointer, NONE));
                }
            }
            case WRITE -> {
                boolean early = job.task().isJump() && appraisal.transfers(at) > 450;
                if (open && !early) {
                    write(inputs[0], new Sink(job.task().operand(), Places.NONE, NONE, number, Places.NONE, NONE));
                }
            }
            case POINT, SWAP, SET_FLAGS -> {
                int places = job.kind() == Kind.POINT
                        ? vacant(job.result(), Places.POINTERS)
                        : 1 << (job.kind() == Kind.SWAP ? Places.R0 : Places.FLAGS);
                for (int left = open ? places : 0; left != 0; left &= left - 1) {
                    write(inputs[0], Sink.into(Integer.numberOfTrailingZeros(left), job.result(), number));
                }
            }
            default -> {}
        }
    }

    private void compute(int number, boolean open, long blockers) {
        boolean spare = (puzzle.kinds.open(Puzzle.ALU_ONLY, at) >>> (number - at.base) & 1) == 0;
        boolean counts = puzzle.jobs[number].task().place() != Places.NONE;
        boolean offered = false;
        if (spare && !counts) {
            startChain(number);
        }
        for (AluUse use : puzzle.aluUses[number]) {
            if (open && aluJobs < MOST_ALU_JOBS && canLatch(use.a(), 0) && canLatch(use.b(), 1)) {
                if (use.carry() != NONE && at.holds[Places.FLAGS] != use.carry()) {
                    bring(use.carry(), 1 << Places.FLAGS);
                } else if (!counts || (mover.placesOf(use.a() == NONE ? use.b() : use.a()) & Places.COUNTERS) == 0) {
                    aluUses.add(use);
                }
                offered = true;
            }
            if (!counts && (blockers & puzzle.kinds.open(Puzzle.BOTH_LATCHES, at)) == 0) {
                preload(use.a(), 0);
                preload(use.b(), 1);
            }
        }
        aluJobs += offered ? 1 : 0;
        if (!offered && blockers == 0 && aluJobs < MOST_ALU_JOBS) {
            Arrays.stream(puzzle.jobs[number].inputs()).limit(2).forEach(this::rescue);
        }
    }

    private boolean canLatch(int value, int bus) {
        return value == NONE || at.holds[Places.A + bus] == value || plain(value, bus) != null;
    }

    private void preload(int value, int bus) {
        List<Carry> list = preloads.get(bus);
        if (value != NONE && at.holds[Places.A + bus] != value && list.size() < MOST_PRELOADS) {
            Carry carry = plain(value, bus);
            if (carry != null && !holds(list, value)) {
                list.add(carry);
            }
        }
    }

    private static boolean holds(List<Carry> list, int value) {
        for (Carry carry : list) {
            if (carry.feed().value() == value) {
                return true;
            }
        }
        return false;
    }

    private void shift(int number, boolean open) {
        Job job = puzzle.jobs[number];
        int data = job.inputs()[0];
        if (!open || shifts >= MOST_SHIFTS || !isAtHand(data)) {
            return;
        }
        shifts++;
        startChain(number);
        for (AluUse use : puzzle.aluUses[number]) {
            if (canLatch(data, 0) && canLatch(data, 1)) {
                aluUses.add(use);
            }
        }
        if (puzzle.format == Format.PB && plain(data, 1) != null) {
            write(
                    job.inputs()[1],
                    new Sink(job.task().operand(), Places.SHIFT, job.result(), number, Places.NONE, data));
        } else {
            rescue(data);
        }
    }

    private void startChain(int number) {
        int[] chain = puzzle.agenda.chains.get(number);
        int inR0 = at.holds[Places.R0];
        if (chain.length == 0 || (inR0 != NONE && (puzzle.chainUsers.open(inR0, at) >>> (number - at.base) & 1) != 0)) {
            return;
        }
        for (int depth = chain.length - 1; depth >= 0; depth--) {
            if (depth == 0 || mover.placesOf(chain[depth]) != 0) {
                move(chain[depth], Places.R0);
                return;
            }
        }
    }

    private void read(int number, boolean open) {
        Job job = puzzle.jobs[number];
        if (job.kind() == Kind.LOAD) {
            bring(job.inputs()[0], Places.POINTERS);
        } else if (job.kind() == Kind.STATUS) {
            bring(job.inputs()[0], 1 << Places.FLAGS);
            bring(job.inputs()[1], Places.COUNTERS);
            bring(job.inputs()[2], 1 << Places.R0);
        }
        if (open && job.result() != NONE) {
            keep(job.result());
        }
        for (int bus = 0; bus < 2 && open && job.result() == NONE; bus++) {
            Feed feed = reading(number, bus);
            if (feed != null) {
                carries.get(bus).add(new Carry(feed, Sink.NOWHERE));
            }
        }
    }

    /** Offers to move {@code value} to one of {@code places}, unless it is in one. */
    private void bring(int value, int places) {
        if ((mover.placesOf(value) & places) == 0 && moves < MOST_MOVES && isAtHand(value)) {
            moves++;
            for (int left = vacant(value, places); left != 0; left &= left - 1) {
                move(value, Integer.numberOfTrailingZeros(left));
            }
        }
    }

    /** The one or two of {@code places} that are best for {@code value}. */
    private int vacant(int value, int places) {
        int usable = places & puzzle.writable[0];
        int aimed = Places.isIn(usable, puzzle.aim[value]) ? 1 << puzzle.aim[value] : 0;
        int free = usable & ~at.occupied;
        if ((aimed & free) != 0) {
            return aimed;
        }
        int spare = free & ~puzzle.goalPlaces;
        return free == 0 ? usable : aimed | Integer.lowestOneBit(spare != 0 ? spare : free);
    }

    private void move(int value, int place) {
        for (Carry carry : carries.get(0)) {
            if (carry.sink().place() == place && carry.sink().left() == value) {
                return;
            }
        }
        write(value, Sink.into(place, value, NONE));
    }

    private void write(int value, Sink sink) {
        boolean offered = false;
        for (int bus = 0; bus < 2; bus++) {
            boolean reaches = sink.unit() != Operand.NULL
                    ? BUSES[bus].destination.has(puzzle.format, sink.unit())
                    : (puzzle.writable[bus] >> sink.place() & 1) != 0;
            Carry carry = reaches ? plain(value, bus) : null;
            if (carry != null) {
                carries.get(bus).add(new Carry(carry.feed(), sink));
                offered = true;
            }
        }
        if (!offered) {
            rescue(value);
        }
    }

    /** Offers to put a value that the right bus cannot get at where both can: in a register, or in {@code alu}. */
    private void rescue(int value) {
        if (rescued[value] != round
                && isAtHand(value)
                && (mover.placesOf(value) & (Places.REGISTERS | 1 << Places.ALU)) == 0) {
            rescued[value] = round;
            keep(value);
            pass(value);
        }
    }

    private void keep(int value) {
        int goals = puzzle.goals[value] & Places.REGISTERS & ~at.occupied;
        for (int bus = 0; bus < 2 && goals == 0; bus++) {
            Carry carry = plain(value, bus);
            if (carry != null && !isKept(carries.get(bus), value)) {
                carries.get(bus).add(new Carry(carry.feed(), Sink.into(Sink.ANY_REGISTER, value, NONE)));
            }
        }
    }

    private static boolean isKept(List<Carry> list, int value) {
        for (Carry carry : list) {
            if (carry.sink().place() == Sink.ANY_REGISTER && carry.sink().left() == value) {
                return true;
            }
        }
        return false;
    }

    private void pass(int value) {
        boolean pa = puzzle.format == Format.PA;
        if (puzzle.agenda.values.get(value).number() == 0) {
            aluUses.add(new AluUse(NONE, AluOp.ZERO, NONE, NONE, NONE, value, NONE, false));
            return;
        }
        if (canLatch(value, 0)) {
            aluUses.add(new AluUse(NONE, pa ? AluOp.A : AluOp.A_KEEP_FLAGS, value, NONE, NONE, value, NONE, false));
        }
        if (canLatch(value, 1)) {
            aluUses.add(new AluUse(NONE, pa ? AluOp.B : AluOp.B_KEEP_FLAGS, NONE, value, NONE, value, NONE, false));
        }
    }

    private void offerGoals() {
        for (int left = puzzle.goalPlaces & ~at.met; left != 0; left &= left - 1) {
            int place = Integer.numberOfTrailingZeros(left);
            int value = puzzle.agenda.goal[place];
            if (!isAtHand(value)) {
                continue;
            }
            if (place == Places.A || place == Places.B) {
                if (at.aluJobs <= 3) {
                    latchGoal(value, place - Places.A);
                }
            } else if (place == Places.ALU) {
                if (at.aluJobs == 0) {
                    pass(value);
                }
            } else if (place == Places.SHIFT) {
                shiftByNothing(value);
            } else if (place != Places.FLAGS || !puzzle.kinds.anyOpen(Puzzle.SETS_FLAGS, at)) {
                move(value, place);
            }
            if (place < Places.ALU && at.holds[place] != NONE && (at.aluJobs <= 3 || puzzle.lasts[at.holds[place]])) {
                save(place);
            }
        }
    }

    private void latchGoal(int value, int bus) {
        Carry carry = plain(value, bus);
        if (carry == null) {
            rescue(value);
        } else if (!holds(preloads.get(bus), value)) {
            preloads.get(bus).add(carry);
        }
    }

    private void shiftByNothing(int value) {
        if (plain(value, 1) == null) {
            rescue(value);
        } else if (!puzzle.kinds.anyOpen(Puzzle.SHIFTS, at)) {
            Feed zero = new Feed(NONE, Operand.NULL, true, Places.NONE, NONE, Places.NONE);
            carries.get(0)
                    .add(new Carry(zero, new Sink(Operand.SHIFT_L, Places.SHIFT, value, NONE, Places.NONE, value)));
        }
    }

    /** Offers to empty each place that other values need. */
    private void offerSaves() {
        save(Places.ALU);
        save(Places.SHIFT);
        for (int place = Places.A; place <= Places.B; place++) {
            int value = at.holds[place];
            if (value != NONE && puzzle.literal[value] == 0 && (mover.placesOf(value) & ~(3 << Places.A)) == 0) {
                long users = puzzle.users.open(value, at);
                if (users != Long.lowestOneBit(users) || users == 0 || puzzle.lasts[value] || aluUses.size() < 3) {
                    rescue(value);
                }
            }
        }
        int flags = at.holds[Places.FLAGS];
        long setters = puzzle.kinds.open(Puzzle.SETS_FLAGS, at);
        if (flags != NONE && (puzzle.writable[0] >> Places.FLAGS & 1) != 0) {
            boolean overwritten = setters != 0
                    ? puzzle.lasts[flags] || puzzle.users.last(flags) > at.base + Long.numberOfTrailingZeros(setters)
                    : Places.isIn(puzzle.goalPlaces & ~at.met, Places.FLAGS);
            if (overwritten) {
                save(Places.FLAGS);
            }
        }
        saveIfWanted(1 << Places.R0, Puzzle.USES_R0, puzzle.r0Users);
        saveIfWanted(Places.COUNTERS, Puzzle.USES_COUNTER, puzzle.counterUsers);
        saveIfWanted(Places.POINTERS, Puzzle.USES_POINTER, puzzle.pointerUsers);
    }

    /** A value is saved if a job would change it there while it is still needed, or if others want the place and there is no other. */
    private void saveIfWanted(int places, int kind, TaskSets usersThere) {
        long wanting = puzzle.kinds.open(kind, at) & 0xFFFF;
        boolean full = (places & puzzle.writable[0] & ~at.occupied) == 0;
        for (int left = wanting == 0 ? 0 : places & at.occupied & puzzle.writable[0]; left != 0; left &= left - 1) {
            int place = Integer.numberOfTrailingZeros(left);
            int value = at.holds[place];
            long there = usersThere.open(value, at) | (place == Places.R0 ? puzzle.chainUsers.open(value, at) : 0);
            boolean elsewhere = puzzle.lasts[value] || (puzzle.users.open(value, at) & ~there) != 0;
            boolean first = (there & Long.lowestOneBit(wanting)) != 0;
            if ((full && !first) || (there != 0 && (elsewhere || changesTwice(there)))) {
                save(place);
            }
        }
    }

    private boolean changesTwice(long jobs) {
        int changes = 0;
        for (long left = jobs; left != 0; left &= left - 1) {
            Job job = puzzle.jobs[at.base + Long.numberOfTrailingZeros(left)];
            if (changes > 0 && job.kind() != Kind.BRANCH && job.kind() != Kind.SHIFT) {
                return true;
            }
            changes +=
                    (job.task().usesDataRam() ? job.second() : job.kind() == Kind.STATUS ? NONE : job.result()) != NONE
                            ? 1
                            : 0;
        }
        return changes > 1;
    }

    private void save(int place) {
        int value = at.holds[place];
        boolean needed = value != NONE && (puzzle.lasts[value] || puzzle.users.anyOpen(value, at));
        if (needed
                && (mover.placesOf(value) & Places.REGISTERS & ~1 & ~(1 << place)) == 0
                && puzzle.literal[value] != 3) {
            keep(value);
            if (place < Places.ALU && (puzzle.writable[0] & Places.REGISTERS & ~at.occupied) == 0) {
                pass(value);
            }
        }
    }

    /** Whether some place holds it, or a bus could get it in this word. */
    private boolean isAtHand(int value) {
        return mover.placesOf(value) != 0 || plain(value, 0) != null || plain(value, 1) != null;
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
    private @Nullable Feed reading(int number, int bus) {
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
    private int pointerFor(Job job) {
        int pointers =
                mover.placesOf(job.inputs()[0]) & Places.POINTERS & (job.second() == NONE ? -1 : puzzle.writable[0]);
        if (pointers == 0) {
            return Places.NONE;
        }
        int aim = job.second() == NONE ? job.task().place() : puzzle.aim[job.second()];
        int unmet = job.second() == NONE ? pointers : pointers & ~at.met;
        return Places.isIn(pointers, aim) ? aim : Integer.numberOfTrailingZeros(unmet != 0 ? unmet : pointers);
    }

    private static Operand dataWord(Job job, int pointer) {
        return Places.dataWord(
                pointer, job.second() == NONE ? 0 : job.task().operand().pointerStep());
    }
}
