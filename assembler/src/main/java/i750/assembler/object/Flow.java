package i750.assembler.object;

import java.util.List;

/** How a word's NADDR is found. */
public sealed interface Flow {
    record Jump(Target target) implements Flow {}

    /** The targets for the word's own condition: a {@code !} in the source has already swapped them. */
    record Branch(Target whenTrue, Target whenFalse) implements Flow {}

    /** A {@code .word}: it is never patched or copied. */
    record Raw() implements Flow {}

    /** Where the word may go, the true way first. A raw word names no target. */
    default List<Target> targets() {
        if (this instanceof Branch branch) {
            return List.of(branch.whenTrue(), branch.whenFalse());
        }
        return this instanceof Jump jump ? List.of(jump.target()) : List.of();
    }
}
