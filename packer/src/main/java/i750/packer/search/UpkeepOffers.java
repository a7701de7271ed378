package i750.packer.search;

import static i750.packer.search.Agenda.NONE;

import i750.isa.Operand;
import i750.packer.flow.Places;
import i750.packer.search.Agenda.Job;
import i750.packer.search.Carry.Feed;
import i750.packer.search.Carry.Sink;
import i750.packer.trace.Task.Kind;

/** Offers the clauses that do no job: they put a value where it must end, or save one from a place that others need. */
final class UpkeepOffers {
    private final Puzzle puzzle;
    private final Mover mover;
    private final Feeds feeds;
    private final ClauseOffers offers;
    private SearchState at = new SearchState();

    UpkeepOffers(Puzzle puzzle, Mover mover, ClauseOffers offers) {
        this.puzzle = puzzle;
        this.mover = mover;
        this.offers = offers;
        feeds = offers.feeds;
    }

    void list(SearchState state) {
        at = state;
        offerGoals();
        offerSaves();
    }

    private void offerGoals() {
        for (int left = puzzle.goalPlaces & ~at.met; left != 0; left &= left - 1) {
            int place = Integer.numberOfTrailingZeros(left);
            int value = puzzle.agenda.goal[place];
            if (!feeds.isAtHand(value)) {
                continue;
            }
            if (place == Places.A || place == Places.B) {
                if (at.aluJobs <= 3) {
                    latchGoal(value, place - Places.A);
                }
            } else if (place == Places.ALU) {
                if (at.aluJobs == 0) {
                    offers.pass(value);
                }
            } else if (place == Places.SHIFT) {
                shiftByNothing(value);
            } else if (place != Places.FLAGS || !puzzle.kinds.anyOpen(Puzzle.SETS_FLAGS, at)) {
                offers.move(value, place);
            }
            if (place < Places.ALU && at.holds[place] != NONE && (at.aluJobs <= 3 || puzzle.lasts[at.holds[place]])) {
                save(place);
            }
        }
    }

    private void latchGoal(int value, int bus) {
        Carry carry = feeds.plain(value, bus);
        if (carry == null) {
            offers.rescue(value);
        } else if (!ClauseOffers.holds(offers.preloads.get(bus), value)) {
            offers.preloads.get(bus).add(carry);
        }
    }

    private void shiftByNothing(int value) {
        if (feeds.plain(value, 1) == null) {
            offers.rescue(value);
        } else if (!puzzle.kinds.anyOpen(Puzzle.SHIFTS, at)) {
            Feed zero = new Feed(NONE, Operand.NULL, true, Places.NONE, NONE, Places.NONE);
            offers.carries
                    .get(0)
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
                if (users != Long.lowestOneBit(users)
                        || users == 0
                        || puzzle.lasts[value]
                        || offers.aluUses.size() < 3) {
                    offers.rescue(value);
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
            offers.keep(value);
            if (place < Places.ALU && (puzzle.writable[0] & Places.REGISTERS & ~at.occupied) == 0) {
                offers.pass(value);
            }
        }
    }
}
