package i750.packer.check;

import java.util.List;
import java.util.Map;

/** Where the steps and the words have stopped. States that arrive at equal points are covered by one. */
record Meeting(Kind kind, int step, int word, History history, List<Access> owed) {
    enum Kind {
        /** Both have run, but for their routes. */
        TOGETHER,
        /** Likewise, but the word tests a counter for a later step, so only the words go on. */
        EARLY_TEST,
        /** They are in a loop with no branch, and the step and the word are still to run. */
        ENDLESS
    }

    /** @param decided the way that the words took, 0 or 1, for each step whose test they have made early */
    record History(OpenCalls calls, Map<Integer, Integer> decided) {
        static final History NONE = new History(OpenCalls.EMPTY, Map.of());

        History with(OpenCalls others) {
            return new History(others, decided);
        }
    }
}
