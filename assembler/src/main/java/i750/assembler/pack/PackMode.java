package i750.assembler.pack;

/** How packed blocks become words. */
public enum PackMode {
    /** The fewest cycles or, in a block that says {@code .small}, the fewest words. */
    FULL,
    /** Words are spent only where they buy many cycles. */
    LEAN,
    /** The fewest words in every block. */
    SMALL,
    /**
     * The fewest words in which each line has done its writes before the next begins. It is for debugging a compiler's
     * text, where a line is many steps.
     */
    BY_LINE,
    /** Each line by itself, in order: {@code --no-pack}. Budgets in blocks are not checked. */
    NONE,
    /**
     * For an editor, which cannot wait. A block that has been packed lately gets those words again. Any other is
     * read and checked, but never searched: its words only stand in, and nothing is refused for their size, registers or
     * cycles.
     */
    DRAFT;

    /** The mode to try if the program does not fit in this one; itself if there is none. */
    public PackMode tighter() {
        return this == FULL ? LEAN : this == LEAN ? SMALL : this;
    }
}
