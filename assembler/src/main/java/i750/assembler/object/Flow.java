package i750.assembler.object;

/** How a word's NADDR is found. */
public sealed interface Flow {
    record Jump(Target target) implements Flow {}

    /** The targets for the word's own condition: a {@code !} in the source has already swapped them. */
    record Branch(Target whenTrue, Target whenFalse) implements Flow {}

    /** A {@code .word}: it is never patched or copied. */
    record Raw() implements Flow {}
}
