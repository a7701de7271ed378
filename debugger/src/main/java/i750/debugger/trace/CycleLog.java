package i750.debugger.trace;

import i750.host.script.Run;

/** Writes something about every cycle in a range. */
public interface CycleLog {
    /** A case starts. {@code title} is empty if it is the only one. */
    void begin(Run run, String title);

    /** A step that starts at {@code cycle} is about to run. */
    void before(Run run, long cycle);

    /** That step has run, and its first {@code cycles} are in the range. */
    void after(Run run, long cycle, int cycles, StepEffects effects);

    /** A cycle in the range is the second of a word that takes two. */
    default void secondCycle(long cycle) {}

    default void end(Run run) {}
}
