package i750.packer.search;

import static i750.packer.search.Agenda.NONE;

import i750.isa.Operand;
import i750.isa.fit.Clash;
import i750.packer.flow.Places;
import i750.packer.search.Carry.Feed;
import i750.packer.search.Carry.Sink;

/** The pairs of transfers that no word may have. */
record BusClashes(Puzzle puzzle) {
    boolean between(Carry a, Carry b) {
        Feed one = a.feed();
        Feed other = b.feed();
        Operand first = a.sink().unit();
        Operand second = b.sink().unit();
        if (one.job() != other.job() && one.job() != NONE && other.job() != NONE) {
            if (one.source() == other.source() || Clash.between(one.source(), false, other.source(), false) != null) {
                return true;
            }
        }
        if (first == Operand.NULL && second == Operand.NULL) {
            return false;
        }
        return (first != Operand.NULL && second != Operand.NULL && Clash.between(first, true, second, true) != null)
                || clashes(one, a.sink())
                || clashes(one, b.sink())
                || clashes(other, a.sink())
                || clashes(other, b.sink());
    }

    /** A read and a write through one pointer must name it alike, and it would then step only once. */
    private boolean clashes(Feed feed, Sink sink) {
        return sink.pointer() != Places.NONE
                && sink.pointer() == feed.pointer()
                && (feed.source() != sink.unit()
                        || sink.unit().pointerStep() != 0
                        || puzzle.jobs[feed.job()].task().place()
                                != puzzle.jobs[sink.job()].task().place());
    }
}
