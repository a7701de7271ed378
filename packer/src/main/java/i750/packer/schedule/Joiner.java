package i750.packer.schedule;

import i750.packer.flow.ControlFlow.Circuit;
import i750.packer.model.Route;
import i750.packer.schedule.Fabric.Landing;
import i750.packer.schedule.Fabric.LooseEnd;
import i750.packer.search.Manner;
import i750.packer.search.Solution;
import i750.packer.trace.Itinerary;
import i750.packer.trace.Rendezvous;
import i750.packer.trace.Situation;
import i750.packer.trace.Task;
import i750.packer.trace.Terrain;
import i750.packer.trace.Visit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Ties up one loose end: follows the likeliest path from it until that can join words that are there already, or ends. Going on past
 * a join copies a tail; going round a loop until its pipeline is full makes the prologue; and what is pending at a way out of
 * a loop makes its epilogue.
 */
final class Joiner {
    /** A path may copy branches until this many paths in a row have. */
    private static final int MOST_COPIES = 3;

    /** How many long searches for a landing may come to nothing. */
    private static final int MOST_FAILURES = 4;

    /** The words that a copied branch is taken to cost, for its other way. */
    private static final int WORDS_FOR_A_BRANCH = 4;

    /** Where a path could end: at a landing or, if there is none, settled. */
    private record Ending(Situation goal, @Nullable Landing landing) {}

    private final Terrain terrain;
    private final Searches searches;
    private final Fabric fabric;
    private final LooseEnd end;
    private final double wordCost;
    private final boolean bold;
    private final Itinerary path;
    private final List<Ending> endings = new ArrayList<>();
    private final BitSet passed = new BitSet();

    /** The first moment at which other words do the same steps, and how many steps in it is. */
    private @Nullable Visit firstShared;

    private int stepsToShared;
    private int stepsToEnding;

    /** {@code wordCost} is how many cycles a word is worth. Unless it is {@code bold}, it copies only what a loop needs. */
    Joiner(Searches searches, Fabric fabric, LooseEnd end, double wordCost, boolean bold) {
        this.bold = bold;
        terrain = searches.terrain;
        this.searches = searches;
        this.fabric = fabric;
        this.end = end;
        this.wordCost = wordCost;
        path = new Itinerary(terrain, end.situation());
    }

    /** Whether the loose ends that pass {@code test} could all be tied up within {@code mostWords} in all. */
    static boolean tieUp(
            Searches searches, Fabric fabric, double wordCost, Predicate<LooseEnd> test, int mostWords, boolean bold) {
        try {
            for (LooseEnd end = fabric.take(test); end != null && fabric.size() <= mostWords; end = fabric.take(test)) {
                new Joiner(searches, fabric, end, wordCost, bold).run();
            }
        } catch (Stuck stuck) {
            return false;
        }
        return fabric.size() <= mostWords;
    }

    private void run() {
        int node = end.situation().visit().node();
        boolean alone = end.settled() && (Blockwise.staysAsItIs(terrain, node) || Blockwise.isDelaySlot(terrain, node));
        if (!alone) {
            explore();
            if (takeBest() || settleEarly()) {
                return;
            }
        }
        if (!end.settled()) {
            throw new Stuck();
        }
        new Blockwise(terrain, searches, false).resolve(fabric, end, width());
    }

    /** Whether the path can join words that are there already. It adds none. */
    boolean canLand() {
        explore();
        return endings.stream()
                .filter(ending -> ending.landing() != null)
                .limit(MOST_FAILURES)
                .anyMatch(ending ->
                        searches.solve(path, ending.goal(), manner(ending), width(), Searches.plenty(ending.goal()))
                                != null);
    }

    private void explore() {
        while (goesOn()) {
            passed.set(path.here().node());
            path.advance(fabric.way(path.here().node()));
        }
    }

    /** How many words a cycle on this path is worth. */
    private double heat() {
        return end.frequency() / wordCost;
    }

    private boolean isModest() {
        return !bold || heat() < 2;
    }

    private int width() {
        return heat() < 1 ? 6 : heat() < 3 || path.tasks().size() > 60 ? 10 : 14;
    }

    /** Notes the endings here, and says whether to look for more. */
    private boolean goesOn() {
        Visit here = path.here();
        Route.To next = here.next();
        int node = here.node();
        int steps = path.visits().size() - 1;
        if (Blockwise.isDelaySlot(terrain, node)) {
            return true;
        }
        Circuit loop = node < 0 ? null : terrain.flow.loopAround(node);
        boolean inKernel = loop != null && fabric.isPipelined(loop.head());
        if (!inKernel
                && !(steps == 0 && end.settled())
                && terrain.graph.block().entries().contains(node)) {
            // Hosts and tools wait at an entry's word, and count it.
            endings.add(new Ending(Situation.settled(here), null));
            return false;
        }
        List<Landing> landings = next == null ? List.of() : fabric.landings(next);
        for (Landing landing : landings) {
            // Words that only lead to this end would make a ring with it.
            boolean rings = steps == 0 && end.settled() && !landing.advances();
            Situation goal = rings ? null : Rendezvous.of(terrain, path, landing.situation());
            if (goal != null) {
                stepsToEnding = endings.isEmpty() ? steps : stepsToEnding;
                endings.add(new Ending(goal, landing));
            }
        }
        boolean isShared = !landings.isEmpty() || inKernel;
        if (node < 0 || Blockwise.staysAsItIs(terrain, node) || (!isShared && mustSettle(node, steps))) {
            endings.add(new Ending(Situation.settled(here), null));
            return false;
        }
        if (firstShared == null && isShared && terrain.flow.isJoin(node)) {
            firstShared = here;
            stepsToShared = steps;
        }
        int pass = loop == null || !loop.innermost() ? 8 : loop.members().cardinality();
        if (!endings.isEmpty() && (isModest() || steps - stepsToEnding >= pass || endings.size() > 24)) {
            return false;
        }
        Visit shared = firstShared;
        boolean copiesBranch = shared != null && terrain.graph.route(node) instanceof Route.Branch;
        if (copiesBranch && !bold && (loop == null || !loop.innermost())) {
            return false;
        }
        return shared == null || (steps - stepsToShared < 6 * pass && (end.copies() < MOST_COPIES || !copiesBranch));
    }

    /** Whether the words from {@code node} on, of which there are none yet, had better be everyone's. */
    private boolean mustSettle(int node, int steps) {
        if ((steps == 0 && end.settled()) || !terrain.canSettle(path.here())) {
            return firstShared == null && passed.get(node);
        }
        if (firstShared != null && passed.get(node)) {
            return false;
        }
        Circuit loop = terrain.flow.loopAround(node);
        boolean startsLoop = loop != null
                && loop.head() == node
                && (loop.innermost()
                        || steps == 0
                        || !loop.members().get(path.visits().get(steps - 1).node()));
        return startsLoop
                || passed.get(node)
                || fabric.isSettled(node)
                || path.tasks().size() > Blockwise.MOST_TASKS
                || (terrain.flow.isJoin(node)
                        && (heat() < 1 || !bold || end.frequency() < terrain.flow.frequency(node) / 4));
    }

    /** Weighs the cycles to a moment beyond all the endings against the words. */
    private boolean takeBest() {
        double least = Double.MAX_VALUE;
        Ending best = null;
        Solution bestSolution = null;
        long allowance = searches.work() + (long) Math.min(200 * heat(), 10_000);
        int failures = 0;
        for (Ending ending : endings) {
            Landing landing = ending.landing();
            if (landing != null && ((best != null && searches.work() > allowance) || failures >= MOST_FAILURES)) {
                continue;
            }
            int branches = branchesBy(ending.goal());
            int ahead = landing == null
                    ? 0
                    : fabric.cyclesAhead(
                            new Route.Inside(landing.word()), path.here().branches() + 4 - branches);
            ahead += landing == null ? cyclesAfterSettling(ending) : 0;
            double fixed = end.frequency() * ahead + wordCost * WORDS_FOR_A_BRANCH * branches;
            double words = (least - fixed) / (end.frequency() + wordCost) - 1e-6;
            int limit = (int) Math.floor(Math.min(words, Searches.plenty(ending.goal())));
            Solution solution = limit < 0
                            || (landing == null
                                    && !terrain.canSettle(ending.goal().visit()))
                    ? null
                    : searches.solve(path, ending.goal(), manner(ending), width(), limit);
            failures +=
                    solution == null && best == null && ending.goal().visit().tasks() > 100 ? 1 : 0;
            if (solution != null) {
                least = fixed + solution.length() * (end.frequency() + wordCost);
                best = ending;
                bestSolution = solution;
            }
        }
        if (best != null && bestSolution != null) {
            take(best, polished(best, bestSolution));
        }
        return best != null;
    }

    /** A long, hot path is worth a try with other tastes. */
    private Solution polished(Ending ending, Solution solution) {
        Solution best = solution;
        for (int taste = 1; taste <= 2 && heat() >= 3 && bold && best.length() > 12; taste++) {
            Solution other =
                    searches.solve(path, ending.goal(), manner(ending).withTaste(taste), width(), best.length() - 1);
            best = other != null ? other : best;
        }
        return best;
    }

    /** An ending whose words are still to be made cannot be weighed against a landing, which is then taken. */
    private int cyclesAfterSettling(Ending ending) {
        int node = ending.goal().visit().node();
        return node < 0 || Blockwise.staysAsItIs(terrain, node) ? 0 : 10_000;
    }

    /** How many branches have been done when {@code goal} is reached. */
    private static int branchesBy(Situation goal) {
        return goal.visit().branches()
                - (int) goal.pending().stream()
                        .filter(task -> task.kind == Task.Kind.BRANCH)
                        .count();
    }

    private Manner manner(Ending ending) {
        Landing landing = ending.landing();
        return Manner.lagging(Math.max(landing == null ? 0 : landing.lag(), isModest() ? 0 : 3))
                .withLead(1);
    }

    /** Nothing could be joined, so it settles: where other words begin to do the same steps, or else as soon as it can. */
    private boolean settleEarly() {
        int most = firstShared != null ? stepsToShared : path.visits().size() - 1;
        for (int steps = most, wanted = most; steps >= (end.settled() ? 1 : 0); steps--) {
            Visit visit = path.visits().get(steps);
            if (steps <= wanted && terrain.canSettle(visit) && !Blockwise.isDelaySlot(terrain, visit.node())) {
                Ending ending = new Ending(Situation.settled(visit), null);
                Solution solution =
                        searches.insist(path, ending.goal(), manner(ending), width(), Searches.plenty(ending.goal()));
                if (solution != null) {
                    take(ending, solution);
                    return true;
                }
                wanted = steps / 2;
            }
        }
        return false;
    }

    private void take(Ending ending, Solution solution) {
        Landing landing = ending.landing();
        Visit last = ending.goal().visit();
        Route.To next = last.next();
        Route route = landing != null
                ? Route.to(landing.word())
                : next != null
                        ? new Route.Goto(fabric.settledAt(next))
                        : fabric.settled(terrain.graph.route(
                                path.visits().get(path.visits().size() - 2).node()));
        Visit shared = firstShared;
        int copies = end.copies() + (shared != null && last.branches() > shared.branches() ? 1 : 0);
        fabric.tie(end, fabric.add(solution, manner(ending), route, end.frequency(), copies, fabric.stepOf(end)));
    }
}
