package i750.packer.schedule;

import i750.packer.flow.ControlFlow.Circuit;
import i750.packer.model.Route;
import i750.packer.schedule.Fabric.Landing;
import i750.packer.schedule.Fabric.LooseEnd;
import i750.packer.search.Manner;
import i750.packer.search.Solution;
import i750.packer.trace.Destination;
import i750.packer.trace.Itinerary;
import i750.packer.trace.Situation;
import i750.packer.trace.Task;
import i750.packer.trace.Terrain;
import i750.packer.trace.Visit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Ties up one loose end: follows the likeliest path from it until that can join words that are there already, or ends. Going on past
 * a join copies a tail; going round a loop until its pipeline is full makes the prologue; and what is pending at a way out of
 * a loop makes its epilogue.
 */
final class Joiner {
    /** A path may copy branches until this many paths in a row have. */
    private static final int MOST_COPIES = 3;

    /** The words that a copied branch is taken to cost, for its other way. */
    private static final int WORDS_FOR_A_BRANCH = 2;

    /** Where a path could end: at a landing or, if there is none, settled. */
    private record Ending(Situation goal, @Nullable Landing landing) {}

    private final Terrain terrain;
    private final Searches searches;
    private final Fabric fabric;
    private final LooseEnd end;
    private final double wordCost;
    private final Itinerary path;
    private final List<Ending> endings = new ArrayList<>();
    private final BitSet passed = new BitSet();

    /** The first moment at which other words do the same steps, and how many steps in it is. */
    private @Nullable Visit firstShared;

    private int stepsToShared;
    private int stepsToEnding;

    /** {@code wordCost} is how many cycles a word is worth. */
    Joiner(Terrain terrain, Searches searches, Fabric fabric, LooseEnd end, double wordCost) {
        this.terrain = terrain;
        this.searches = searches;
        this.fabric = fabric;
        this.end = end;
        this.wordCost = wordCost;
        path = new Itinerary(terrain, end.situation());
    }

    void run() {
        int node = end.situation().visit().node();
        boolean alone = end.settled() && (Blockwise.staysAsItIs(terrain, node) || Blockwise.isDelaySlot(terrain, node));
        if (!alone) {
            while (goesOn()) {
                passed.set(path.here().node());
                path.advance(fabric.way(path.here().node()));
            }
            if (takeBest() || settleEarly()) {
                return;
            }
        }
        if (!end.settled()) {
            throw new Stuck();
        }
        new Blockwise(terrain, searches, false).resolve(fabric, end, width());
    }

    /** How many words a cycle on this path is worth. */
    private double heat() {
        return end.frequency() / wordCost;
    }

    private int width() {
        int tasks = path.tasks().size();
        return heat() < 1 ? 6 : heat() < 3 ? 12 : tasks < 60 ? 20 : 32;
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
        List<Landing> landings = next == null ? List.of() : fabric.landings(next);
        for (Landing landing : landings) {
            Situation goal = Destination.of(terrain, path, landing.situation());
            if (goal != null) {
                stepsToEnding = endings.isEmpty() ? steps : stepsToEnding;
                endings.add(new Ending(goal, landing));
            }
        }
        if (node < 0 || Blockwise.staysAsItIs(terrain, node) || (landings.isEmpty() && mustSettle(node, steps))) {
            endings.add(new Ending(Situation.settled(here), null));
            return false;
        }
        if (firstShared == null && !landings.isEmpty() && terrain.flow.isJoin(node)) {
            firstShared = here;
            stepsToShared = steps;
        }
        Circuit loop = terrain.flow.loopAround(node);
        int pass = loop == null || !loop.innermost() ? 12 : loop.members().cardinality();
        if (!endings.isEmpty() && (heat() < 2 || steps - stepsToEnding >= pass || endings.size() > 24)) {
            return false;
        }
        Visit shared = firstShared;
        return shared == null
                || (steps - stepsToShared < 3 * pass + 8
                        && (end.copies() < MOST_COPIES || !(terrain.graph.route(node) instanceof Route.Branch)));
    }

    /** Whether the words from {@code node} on, of which there are none yet, had better be everyone's. */
    private boolean mustSettle(int node, int steps) {
        if ((steps == 0 && end.settled()) || !terrain.canSettle(path.here())) {
            return passed.get(node);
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
                || (terrain.flow.isJoin(node) && (heat() < 1 || end.frequency() < terrain.flow.frequency(node) / 4));
    }

    /** Weighs the cycles to a moment beyond all the endings against the words. */
    private boolean takeBest() {
        double least = Double.MAX_VALUE;
        Ending best = null;
        Solution bestSolution = null;
        long allowance = searches.work() + (long) Math.min(400 * heat(), 40_000);
        int failures = 0;
        for (Ending ending : endings) {
            Landing landing = ending.landing();
            if (landing != null && ((best != null && searches.work() > allowance) || failures > 3)) {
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
        for (int taste = 1; taste <= 2 && heat() >= 3 && best.length() > 8; taste++) {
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
        return Manner.lagging(Math.max(landing == null ? 0 : landing.lag(), heat() < 2 ? 0 : 3));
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
