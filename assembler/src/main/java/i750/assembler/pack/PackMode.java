package i750.assembler.pack;

/** How packed blocks become words. */
public enum PackMode {
    /** The fewest cycles or, in a block that says {@code .small}, the fewest words. */
    FULL,
    /** The fewest words in every block. */
    SMALL,
    /** Each line by itself, in order: {@code --no-pack}. Budgets in blocks are not checked. */
    NONE,
    /**
     * For an editor, which cannot wait. A block that {@link #FULL} has packed lately gets those words again. Any other is
     * read and checked, but never searched: its words only stand in, and nothing is refused for their size, registers or
     * cycles.
     */
    DRAFT
}
