package i750.packer.search;

import static i750.packer.search.Agenda.NONE;

import i750.isa.AluOp;
import i750.isa.DataBus;
import i750.isa.Format;
import i750.isa.Operand;
import i750.packer.flow.Places;
import i750.packer.search.Carry.Sink;
import java.util.ArrayList;
import java.util.List;

/** What each bus and the ALU could usefully do from one state. {@link JobOffers} and {@link UpkeepOffers} fill its lists. */
final class ClauseOffers {
    private static final int MOST_PRELOADS = 5;
    private static final int MOST_MOVES = 5;
    private static final DataBus[] BUSES = DataBus.values();

    /** For each bus, the transfers that write something, or that must be done though they write nothing. */
    final List<List<Carry>> carries = List.of(new ArrayList<>(), new ArrayList<>());

    /** For each bus, the values that are worth latching for a later word. */
    final List<List<Carry>> preloads = List.of(new ArrayList<>(), new ArrayList<>());

    final List<AluUse> aluUses = new ArrayList<>();

    final Feeds feeds;

    private final Puzzle puzzle;
    private final Mover mover;

    /** For each value, the round in which it was last rescued. */
    private final int[] rescued;

    private SearchState at = new SearchState();
    private int round;
    private int moves;

    ClauseOffers(Puzzle puzzle, Mover mover) {
        this.puzzle = puzzle;
        this.mover = mover;
        feeds = new Feeds(puzzle, mover);
        rescued = new int[puzzle.goals.length];
    }

    /** Empties the lists. {@code state} is the one that the mover starts from. */
    void startFrom(SearchState state) {
        at = state;
        round++;
        moves = 0;
        feeds.startFrom(state);
        carries.forEach(List::clear);
        preloads.forEach(List::clear);
        aluUses.clear();
    }

    void preload(int value, int bus) {
        List<Carry> list = preloads.get(bus);
        if (value != NONE && at.holds[Places.A + bus] != value && list.size() < MOST_PRELOADS) {
            Carry carry = feeds.plain(value, bus);
            if (carry != null && !holds(list, value)) {
                list.add(carry);
            }
        }
    }

    static boolean holds(List<Carry> list, int value) {
        for (Carry carry : list) {
            if (carry.feed().value() == value) {
                return true;
            }
        }
        return false;
    }

    /** Offers to move {@code value} to one of {@code places}, unless it is in one. */
    void bring(int value, int places) {
        if ((mover.placesOf(value) & places) == 0 && moves < MOST_MOVES && feeds.isAtHand(value)) {
            moves++;
            for (int left = vacant(value, places); left != 0; left &= left - 1) {
                move(value, Integer.numberOfTrailingZeros(left));
            }
        }
    }

    /** The one or two of {@code places} that are best for {@code value}. */
    int vacant(int value, int places) {
        int usable = places & puzzle.writable[0];
        int aimed = Places.isIn(usable, puzzle.aim[value]) ? 1 << puzzle.aim[value] : 0;
        int free = usable & ~at.occupied;
        if ((aimed & free) != 0) {
            return aimed;
        }
        int spare = free & ~puzzle.goalPlaces;
        return free == 0 ? usable : aimed | Integer.lowestOneBit(spare != 0 ? spare : free);
    }

    void move(int value, int place) {
        for (Carry carry : carries.get(0)) {
            if (carry.sink().place() == place && carry.sink().left() == value) {
                return;
            }
        }
        write(value, Sink.into(place, value, NONE));
    }

    void write(int value, Sink sink) {
        boolean offered = false;
        for (int bus = 0; bus < 2; bus++) {
            boolean reaches = sink.unit() != Operand.NULL
                    ? BUSES[bus].destination.has(puzzle.format, sink.unit())
                    : (puzzle.writable[bus] >> sink.place() & 1) != 0;
            Carry carry = reaches ? feeds.plain(value, bus) : null;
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
    void rescue(int value) {
        if (rescued[value] != round
                && feeds.isAtHand(value)
                && (mover.placesOf(value) & (Places.REGISTERS | 1 << Places.ALU)) == 0) {
            rescued[value] = round;
            keep(value);
            pass(value);
        }
    }

    void keep(int value) {
        int goals = puzzle.goals[value] & Places.REGISTERS & ~at.occupied;
        for (int bus = 0; bus < 2 && goals == 0; bus++) {
            Carry carry = feeds.plain(value, bus);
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

    void pass(int value) {
        boolean pa = puzzle.format == Format.PA;
        if (puzzle.agenda.values.get(value).number() == 0) {
            aluUses.add(new AluUse(NONE, AluOp.ZERO, NONE, NONE, NONE, value, NONE, false));
            return;
        }
        if (feeds.canLatch(value, 0)) {
            aluUses.add(new AluUse(NONE, pa ? AluOp.A : AluOp.A_KEEP_FLAGS, value, NONE, NONE, value, NONE, false));
        }
        if (feeds.canLatch(value, 1)) {
            aluUses.add(new AluUse(NONE, pa ? AluOp.B : AluOp.B_KEEP_FLAGS, NONE, value, NONE, value, NONE, false));
        }
    }
}
