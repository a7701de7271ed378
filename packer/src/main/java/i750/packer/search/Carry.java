package i750.packer.search;

import static i750.packer.search.Agenda.NONE;

import i750.isa.Operand;
import i750.packer.flow.Places;

/** What one bus may do in the next word, its latch aside. */
record Carry(Feed feed, Sink sink) {
    /**
     * Where a bus gets a value.
     *
     * @param source {@link Operand#NULL} for the A bus's literal too
     * @param place the place that it reads, if it is one
     * @param job the read that it does, if any
     * @param pointer the pointer that it reads through, or the counter that {@code cc} is to report
     */
    record Feed(int value, Operand source, boolean isLiteral, int place, int job, int pointer) {
        static final Feed IDLE = new Feed(NONE, Operand.NULL, false, Places.NONE, NONE, Places.NONE);
    }

    /**
     * Where a bus puts a value.
     *
     * @param unit the unit, data RAM word or shifter that it writes; {@link Operand#NULL} if it writes a place or nothing
     * @param place the place that changes, or {@link #ANY_REGISTER}
     * @param left the value that this leaves there
     * @param job the job that it does, if any
     * @param pointer the pointer that it writes through
     * @param data for a shift, what the B bus must carry
     */
    record Sink(Operand unit, int place, int left, int job, int pointer, int data) {
        static final int ANY_REGISTER = -2;
        static final Sink NOWHERE = new Sink(Operand.NULL, Places.NONE, NONE, NONE, Places.NONE, NONE);

        /** Whether the two would do one job twice, or write one place twice. */
        boolean conflicts(Sink other) {
            return (job != NONE && job == other.job) || (place >= 0 && place == other.place);
        }

        static Sink into(int place, int left, int job) {
            return new Sink(Operand.NULL, place, left, job, Places.NONE, NONE);
        }
    }

    static final Carry IDLE = new Carry(Feed.IDLE, Sink.NOWHERE);
}
