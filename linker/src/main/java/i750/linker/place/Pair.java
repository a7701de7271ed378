package i750.linker.place;

/** The two targets of a branch. They must stand at an even address and at the odd one after it. */
public record Pair(int even, int odd) {}
