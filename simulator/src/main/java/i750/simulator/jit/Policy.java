package i750.simulator.jit;

/**
 * When to compile, and how much.
 *
 * @param cold instructions that a board interprets before it starts a profile
 * @param warm instructions profiled before each compilation, at the least
 * @param hot how often a word must have been interpreted to start a region
 * @param visitsToMerge how often a region that bridges a gap in a short loop is entered before the loop is compiled as one
 * @param erratic the percentage of wrong guesses from which both arms of a short branch are run
 * @param eager how many regions are compiled at first sight, with no profile
 * @param size the estimated bytes of bytecode in a region, at the most
 * @param horizon the cycles that compiled code runs between two looks at its budget, at the most
 * @param shortCalls how many of the first region's calls are short, so that HotSpot compiles the method whole and
 *     early, having seen its exits, and not from within a loop
 */
record Policy(
        int cold, int warm, int hot, int visitsToMerge, int erratic, int eager, int size, int horizon, int shortCalls) {
    static final Policy AUTO = new Policy(
            /* cold= */ 150_000,
            /* warm= */ 30_000,
            /* hot= */ 64,
            /* visitsToMerge= */ 600_000,
            /* erratic= */ 25,
            /* eager= */ 0,
            /* size= */ 5000,
            /* horizon= */ 40,
            /* shortCalls= */ 200_000);
    static final Policy EAGER = new Policy(
            /* cold= */ 0,
            AUTO.warm,
            AUTO.hot,
            AUTO.visitsToMerge,
            AUTO.erratic,
            /* eager= */ 64,
            AUTO.size,
            AUTO.horizon,
            AUTO.shortCalls);
}
