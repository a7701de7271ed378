package i750.packer.search;

import static i750.packer.search.Agenda.NONE;

import i750.packer.flow.Places;
import org.jspecify.annotations.Nullable;

/** One word of a search: what was chosen for it, and then what {@link Mover} settled. Arrays are by bus. */
final class Play {
    final Carry[] carries = {Carry.IDLE, Carry.IDLE};
    final boolean[] latches = new boolean[2];

    @Nullable
    AluUse alu;

    /** Whether {@code r0} may start on a shift of more than one place. */
    boolean startsChain;

    /** The place that each bus writes. */
    final int[] places = new int[2];

    int counter = Places.NONE;
    int branch = NONE;
    int decrement = NONE;

    /** The shift that {@code r0} takes a step of. */
    int r0Job = NONE;

    /** The jobs that it does, as bits of the window of the position before it. */
    long jobs;

    Play copy() {
        Play copy = new Play();
        for (int bus = 0; bus < 2; bus++) {
            copy.carries[bus] = carries[bus];
            copy.latches[bus] = latches[bus];
            copy.places[bus] = places[bus];
        }
        copy.alu = alu;
        copy.counter = counter;
        copy.branch = branch;
        copy.decrement = decrement;
        copy.r0Job = r0Job;
        copy.jobs = jobs;
        return copy;
    }
}
