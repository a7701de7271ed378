package i750.packer.schedule;

import i750.packer.allocate.WordFit;
import i750.packer.flow.Places;
import i750.packer.model.Route;
import i750.packer.model.Step;
import i750.packer.schedule.Fabric.LooseEnd;
import i750.packer.search.Manner;
import i750.packer.search.Solution;
import i750.packer.trace.Itinerary;
import i750.packer.trace.Quantity;
import i750.packer.trace.Situation;
import i750.packer.trace.Terrain;
import i750.packer.trace.Visit;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Packs each straight run of steps by itself, with its branch in the last word. Nothing is copied, and no run gets longer, so
 * this is both the smallest packing and the one that is never slower than its steps.
 */
final class Blockwise {
    /** A longer path is cut, so that the work stays in proportion. */
    static final int MOST_TASKS = 600;

    private final Terrain terrain;
    private final Searches searches;
    private final boolean plainly;

    /** With {@code plainly}, only what is not words already is packed, in as short runs as can be. */
    Blockwise(Terrain terrain, Searches searches, boolean plainly) {
        this.terrain = terrain;
        this.searches = searches;
        this.plainly = plainly;
    }

    /** Whether the step stays the word that it is: a halt, an interrupt, or a part of a jump that depends on a condition. */
    static boolean staysAsItIs(Terrain terrain, int node) {
        Step step = terrain.graph.step(node);
        return step.route() instanceof Route.Halt
                || step.interrupts()
                || terrain.graph.successors(node).stream()
                        .anyMatch(next -> terrain.graph.route(next) instanceof Route.Indirect
                                && (step.route() instanceof Route.Branch
                                        || terrain.graph.step(next).interrupts()));
    }

    /** Whether the step follows a write of {@code pc}, and so is no place for a path to end. */
    static boolean isDelaySlot(Terrain terrain, int node) {
        return node >= 0 && terrain.graph.route(node) instanceof Route.Indirect;
    }

    /** Gives a settled loose end its words. */
    void resolve(Fabric fabric, LooseEnd end, int width) {
        int first = end.situation().visit().node();
        boolean alone = staysAsItIs(terrain, first) || isDelaySlot(terrain, first);
        Itinerary path = new Itinerary(terrain, end.situation());
        if (!alone) {
            do {
                path.advance(false);
            } while (goesOn(fabric, path));
        }
        for (int steps = path.visits().size() - 1; steps > 0; steps = shorter(path, steps)) {
            Route.To words = pack(fabric, end, path, steps, width);
            if (words != null) {
                fabric.tie(end, words);
                return;
            }
        }
        if (!WordFit.isWord(terrain.graph.step(first), terrain.format)
                || !terrain.graph.successors(first).stream().allMatch(this::canSettleAt)) {
            throw new Stuck();
        }
        fabric.tie(end, fabric.addVerbatim(List.of(first)));
    }

    private boolean canSettleAt(int node) {
        return terrain.liveness.before(node).length() <= Places.FIXED;
    }

    private boolean goesOn(Fabric fabric, Itinerary path) {
        Visit here = path.here();
        int node = here.node();
        if (node < 0 || here.branches() > 0 || staysAsItIs(terrain, node)) {
            return false;
        }
        if (isDelaySlot(terrain, node)) {
            return true;
        }
        boolean enough = plainly ? terrain.graph.begins(node) : here.tasks() > MOST_TASKS || fabric.isSettled(node);
        return !terrain.flow.isJoin(node) && !(enough && terrain.canSettle(here));
    }

    /** About half as many steps, after which the path can end; 0 if there is no such number. */
    private int shorter(Itinerary path, int steps) {
        for (int fewer = steps > 8 || !areWords(path, steps) ? steps - 1 : 0, best = 0; ; fewer--) {
            if (fewer <= 0 || (best > 0 && fewer < steps / 2)) {
                return best;
            }
            Visit visit = path.visits().get(fewer);
            best = terrain.canSettle(visit) && !isDelaySlot(terrain, visit.node()) ? fewer : best;
        }
    }

    private boolean areWords(Itinerary path, int steps) {
        return path.visits().subList(0, steps).stream()
                .allMatch(visit -> WordFit.isWord(terrain.graph.step(visit.node()), terrain.format));
    }

    private Route.@Nullable To pack(Fabric fabric, LooseEnd end, Itinerary path, int steps, int width) {
        List<Visit> visits = path.visits().subList(0, steps + 1);
        Visit last = visits.get(steps);
        Situation goal = goal(path, last);
        if (goal == null) {
            return null;
        }
        Manner manner = Manner.lagging(Manner.BRANCH_LAST);
        boolean words = areWords(path, steps);
        Solution solution = words && plainly
                ? null
                : words
                        ? searches.solve(path, goal, manner, width, steps - 1)
                        : searches.insist(path, goal, manner, width, Searches.plenty(goal));
        if (solution == null && words && !plainly && steps > 8) {
            solution = searches.solve(path, goal, manner.frugal(), width, steps - 1);
        }
        if (solution != null) {
            Route.To next = last.next();
            Route route = next != null
                    ? new Route.Goto(fabric.settledAt(next))
                    : fabric.settled(terrain.graph.route(visits.get(steps - 1).node()));
            return fabric.add(solution, manner, route, end.frequency(), 0, fabric.stepOf(end));
        }
        return words && (plainly || steps <= 24)
                ? fabric.addVerbatim(
                        visits.subList(0, steps).stream().map(Visit::node).toList())
                : null;
    }

    /** Everything that either way needs, where the steps have it; null if something has no place. */
    private @Nullable Situation goal(Itinerary path, Visit last) {
        Situation goal = Situation.settled(last);
        Visit side = last.branches() == 0
                ? last
                : Objects.requireNonNull(path.tasks().get(last.tasks() - 1).side());
        for (int place = 0; place < Places.FIXED; place++) {
            Quantity value = side.values()[place];
            goal.contents()[place] = value != null ? value : goal.contents()[place];
        }
        return terrain.canSettle(last) && terrain.canSettle(side) ? goal : null;
    }
}
