package i750.packer.search;

import static i750.packer.search.Agenda.NONE;

import i750.packer.flow.Places;

/** Chooses the register that a value is saved in: the one that is least likely to be in the way later. */
record RegisterChoice(Puzzle puzzle) {
    /** One of {@code usable} for {@code value}, or {@link Places#NONE}. */
    int among(int usable, int value, SearchState next) {
        int free = usable & ~next.occupied;
        int aim = puzzle.aim[value];
        if (Places.isIn(free & Places.REGISTERS, aim) && isVacatedInTime(aim, value)) {
            return aim;
        }
        int plain = free & Places.REGISTERS & ~1;
        int best = plain & ~puzzle.aimedPlaces;
        best = best != 0 ? best : plain & ~puzzle.goalPlaces;
        if (best != 0) {
            return Integer.numberOfTrailingZeros(best);
        }
        int latest = Places.NONE;
        for (int left = plain; left != 0; left &= left - 1) {
            int place = Integer.numberOfTrailingZeros(left);
            latest = latest == Places.NONE || birth(place) > birth(latest) ? place : latest;
        }
        return latest != Places.NONE ? latest : lastResort(usable, value, next);
    }

    private boolean isVacatedInTime(int place, int value) {
        int owner = puzzle.agenda.goal[place];
        return owner == NONE || owner == value || (!puzzle.lasts[value] && birth(place) >= puzzle.users.last(value));
    }

    private int birth(int place) {
        return puzzle.producer[puzzle.agenda.goal[place]];
    }

    /** {@code r0}, a register whose value is in another or is a literal, or a counter. */
    private int lastResort(int usable, int value, SearchState next) {
        if ((usable & ~next.occupied & 1) != 0) {
            return Places.R0;
        }
        for (int left = usable & Places.REGISTERS & ~next.met; left != 0; left &= left - 1) {
            int held = next.holds[Integer.numberOfTrailingZeros(left)];
            if (held != value
                    && (puzzle.literal[held] != 0 || (next.placesOf(held) & Places.REGISTERS) != (left & -left))) {
                return Integer.numberOfTrailingZeros(left);
            }
        }
        int counters = usable & ~next.occupied & Places.COUNTERS;
        return counters == 0 ? Places.NONE : 31 - Integer.numberOfLeadingZeros(counters);
    }
}
