package i750.packer.trace;

import i750.packer.model.Route;
import org.jspecify.annotations.Nullable;

/**
 * A moment on a path, between two steps.
 *
 * @param next where the path goes on; null after a call or a computed jump
 * @param values what each live place holds, if the steps are run in order
 * @param tasks how many tasks of the path come before it
 * @param branches how many branches do, counting those of the paths that led to this one
 * @param forgets nothing after it relies on more than {@code values} shows, so another path can join here
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and no two moments share one.
public record Visit(Route.@Nullable To next, @Nullable Quantity[] values, int tasks, int branches, boolean forgets) {
    /** The node that comes next, or -1 if it is not in the block. */
    public int node() {
        return next instanceof Route.Inside inside ? inside.index() : -1;
    }
}
