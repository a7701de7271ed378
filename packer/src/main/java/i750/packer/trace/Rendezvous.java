package i750.packer.trace;

import i750.packer.flow.Places;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts the situation before some words in the terms of another path, so that the path can end by jumping to those words. */
public final class Rendezvous {
    private final Map<Quantity, Quantity> counterparts = new HashMap<>();

    private Rendezvous() {}

    /**
     * The situation that {@code path} must reach for the words that start from {@code theirs} to do the rest of its work, or null
     * if there is none. The tasks that they have pending must be this path's too, on values that correspond; and what they take
     * to be equal, or to be a constant, must be so here.
     */
    public static @Nullable Situation of(Terrain terrain, Itinerary path, Situation theirs) {
        return new Rendezvous().match(terrain, path, theirs);
    }

    private @Nullable Situation match(Terrain terrain, Itinerary path, Situation theirs) {
        Visit here = path.here();
        for (int index = 0; index < here.values().length; index++) {
            if (!pair(theirs.visit().values()[index], here.values()[index])) {
                return null;
            }
        }
        List<Task> pending = new ArrayList<>();
        int at = here.tasks();
        for (int i = theirs.pending().size() - 1; i >= 0; i--) {
            Task wanted = theirs.pending().get(i);
            int branches = wanted.visit.branches() - theirs.visit().branches() + here.branches();
            do {
                at--;
            } while (at >= 0 && !isSame(wanted, path.tasks().get(at), branches));
            if (at < 0 || !pair(wanted, path.tasks().get(at))) {
                return null;
            }
            pending.add(0, path.tasks().get(at));
        }
        @Nullable Quantity[] contents = new Quantity[Places.FIXED];
        for (int place = 0; place < Places.FIXED; place++) {
            Quantity wanted = theirs.contents()[place];
            contents[place] = wanted == null ? null : counterpart(wanted);
            if (wanted != null && contents[place] == null) {
                return null;
            }
        }
        return keepsOrder(terrain.ordering, theirs.pending(), pending) ? new Situation(here, pending, contents) : null;
    }

    private static boolean isSame(Task wanted, Task task, int branches) {
        return task.visit.branches() == branches
                && task.visit.node() == wanted.visit.node()
                && task.slot == wanted.slot
                && task.kind == wanted.kind
                && task.holds == wanted.holds
                && task.operation == wanted.operation
                && task.operand == wanted.operand
                && task.inputs.size() == wanted.inputs.size();
    }

    private boolean pair(Task wanted, Task task) {
        for (int i = 0; i < wanted.inputs.size(); i++) {
            if (!pair(wanted.inputs.get(i), task.inputs.get(i))) {
                return false;
            }
        }
        return pair(wanted.result, task.result) && pair(wanted.second, task.second);
    }

    private boolean pair(@Nullable Quantity theirs, @Nullable Quantity ours) {
        if (theirs == null || ours == null) {
            return theirs == null;
        }
        return ours.equals(theirs.constant() != null ? theirs : counterparts.computeIfAbsent(theirs, value -> ours));
    }

    /** Their words may go on shifting a value in {@code r0} as if it were the one that it is a shift of. */
    private @Nullable Quantity counterpart(Quantity theirs) {
        Quantity ours = theirs.constant() != null ? theirs : counterparts.get(theirs);
        Quantity root = theirs.root();
        root = root == null || root.constant() != null ? root : counterparts.get(root);
        if (root == null) {
            return ours;
        }
        if (ours == null) {
            return root.onTheWay(theirs.shift());
        }
        return root.equals(ours.root()) && ours.shift() == theirs.shift() ? ours : null;
    }

    /** They may have known two addresses to differ that on this path need not. */
    private static boolean keepsOrder(Ordering ordering, List<Task> theirs, List<Task> ours) {
        for (int later = 0; later < ours.size(); later++) {
            for (int earlier = 0; earlier < later && ours.get(later).usesDataRam(); earlier++) {
                if (ours.get(earlier).usesDataRam()
                        && ordering.keepsOrder(ours.get(earlier), ours.get(later))
                        && !ordering.keepsOrder(theirs.get(earlier), theirs.get(later))) {
                    return false;
                }
            }
        }
        return true;
    }
}
