package i750.packer.model;

import i750.isa.Condition;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a step or a packed word goes next. Indices are of steps in a {@link Block}, and of words in a {@link Packing}. */
public sealed interface Route {
    /** A place to go. */
    sealed interface To {}

    record Inside(int index) implements To {}

    /**
     * A way out of the block, which may be its end.
     *
     * @param id the caller's own number for the place
     * @param kept what must be right there besides everything that is not scratch
     * @param fixed it is a bare address. A branch to it pins its other target to the next one, where only one word can be.
     */
    record Outside(int id, Set<Held> kept, boolean fixed) implements To {
        public Outside(int id, Set<Held> kept) {
            this(id, kept, false);
        }
    }

    record Goto(To target) implements Route {}

    /** The targets are those of the processor's own condition: a {@code !} has already swapped them. */
    record Branch(Condition condition, To whenTrue, To whenFalse) implements Route {}

    /** The step or word does nothing else. A line with other clauses beside {@code halt} is a {@link Goto} to itself. */
    record Halt() implements Route {}

    /**
     * Goes to {@code routine}, which comes back to {@code resume} through a write of {@code pc}. Loading the return
     * address is an ordinary move, of a {@link Datum.Linked}. A routine outside the block may change every register, but
     * no spilled variable. In a packing this is a jump to {@code routine}.
     */
    record Call(To routine, int resume) implements Route {}

    /**
     * Goes to the address that the step or word before wrote to {@code pc}. Exactly the steps that follow a write of
     * {@code pc} have this route, and they are no entries; so {@code return r15} is {@code pc = r15} and an empty step.
     * The next address of such a word does not matter.
     *
     * @param inside where in the block it may go with the variables kept: the labels of a table, or where calls resume
     * @param outside what is kept if it leaves the block, or comes back in at an entry; null if it cannot
     * @param returns it goes to the {@code resume} of the latest {@link Call} that has not yet returned, if there is one
     */
    record Indirect(List<Integer> inside, @Nullable Set<Held> outside, boolean returns) implements Route {}

    static Route to(int index) {
        return new Goto(new Inside(index));
    }

    /** The places that it names, other than an {@link Indirect}'s and where a call resumes. */
    default List<To> targets() {
        if (this instanceof Branch branch) {
            return List.of(branch.whenTrue(), branch.whenFalse());
        }
        if (this instanceof Call call) {
            return List.of(call.routine());
        }
        return this instanceof Goto jump ? List.of(jump.target()) : List.of();
    }
}
