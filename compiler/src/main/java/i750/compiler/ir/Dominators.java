package i750.compiler.ir;

import static java.util.Objects.requireNonNull;

import java.util.List;

/** Finds each block's immediate dominator, by iterating over blocks in reverse postorder. */
final class Dominators {
    private Dominators() {}

    static void find(List<BasicBlock> blocks) {
        boolean[] isKnown = new boolean[blocks.size()];
        isKnown[0] = true;
        blocks.get(0).dominator = blocks.get(0);
        for (boolean changed = true; changed; ) {
            changed = false;
            for (BasicBlock block : blocks.subList(1, blocks.size())) {
                BasicBlock found = null;
                for (BasicBlock source : block.previous) {
                    if (isKnown[source.index]) {
                        found = found == null ? source : common(found, source);
                    }
                }
                changed |= !isKnown[block.index] || block.dominator != found;
                block.dominator = requireNonNull(found);
                isKnown[block.index] = true;
            }
        }
        // Numbers the tree so that the blocks below each one have consecutive numbers.
        int[] sizes = new int[blocks.size()];
        for (int i = blocks.size() - 1; i > 0; i--) {
            sizes[blocks.get(i).dominator.index] += sizes[i] + 1;
        }
        int[] free = new int[blocks.size()];
        for (BasicBlock block : blocks) {
            block.firstBelow = free[block.dominator.index];
            block.lastBelow = block.firstBelow + sizes[block.index];
            free[block.dominator.index] = block.lastBelow + 1;
            free[block.index] = block.firstBelow + 1;
        }
    }

    private static BasicBlock common(BasicBlock one, BasicBlock other) {
        BasicBlock x = one;
        BasicBlock y = other;
        while (x != y) {
            if (x.index > y.index) {
                x = x.dominator;
            } else {
                y = y.dominator;
            }
        }
        return x;
    }
}
