package i750.packer.words;

import i750.packer.model.Route;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs two packings of a block side by side, from branch to branch, down every path. */
public final class Race {
    /** A packing that falls this far behind is taken to lose some more on each pass of a loop. */
    private static final int HOPELESS = 32;

    /** The words up to and with the next that does not just go on; {@code last} is a halt if they leave the block or never end. */
    private record Leg(int cycles, Route last) {}

    private Race() {}

    /** Whether no path takes {@code packed} more cycles than {@code other}. */
    public static boolean isNeverSlower(WordGraph packed, WordGraph other) {
        Map<List<Route.To>, Integer> behind = new HashMap<>();
        Deque<List<Route.To>> open = new ArrayDeque<>();
        packed.starts().forEach((node, word) -> {
            open.add(List.of(
                    new Route.Inside(word), new Route.Inside(other.starts().getOrDefault(node, 0))));
            behind.put(open.getLast(), 0);
        });
        while (!open.isEmpty()) {
            List<Route.To> at = open.remove();
            Leg ours = leg(packed, at.get(0));
            Leg theirs = leg(other, at.get(1));
            int lost = behind.getOrDefault(at, 0) + ours.cycles() - theirs.cycles();
            if (lost > (ours.last() instanceof Route.Branch ? HOPELESS : 0)) {
                return false;
            }
            for (int way = 0; way < 2 && ours.last() instanceof Route.Branch; way++) {
                List<Route.To> next = List.of(
                        ours.last().targets().get(way), theirs.last().targets().get(way));
                if (lost > behind.getOrDefault(next, Integer.MIN_VALUE)) {
                    behind.put(next, lost);
                    open.add(next);
                }
            }
        }
        return true;
    }

    private static Leg leg(WordGraph graph, Route.To from) {
        Map<Route.To, Integer> passed = new HashMap<>();
        for (Route.To at = from; at instanceof Route.Inside word; ) {
            Integer before = passed.putIfAbsent(at, passed.size());
            if (before != null) {
                return new Leg(HOPELESS * (passed.size() - before), new Route.Halt());
            }
            Route route = graph.words().get(word.index()).route();
            if (!(route instanceof Route.Goto jump)) {
                return new Leg(passed.size(), route);
            }
            at = jump.target();
        }
        return new Leg(passed.size(), new Route.Halt());
    }
}
