package i750.assembler.pack;

import i750.packer.model.Datum;
import i750.packer.model.Route;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;

/** Works out which of a block's own calls each of its computed jumps can return to, and which can leave the block. */
final class Returns {
    private final BlockSteps block;
    private final IntPredicate mayComeBack;

    /** The calls of each routine in the block, by its first step. */
    private final Map<Integer, List<Integer>> callers = new TreeMap<>();

    private Returns(BlockSteps block, IntPredicate mayComeBack) {
        this.block = block;
        this.mayComeBack = mayComeBack;
    }

    /** Routes the returns of {@code block}. {@code mayComeBack} says whether the code at an exit can write {@code pc}. */
    static void route(BlockSteps block, IntPredicate mayComeBack) {
        new Returns(block, mayComeBack).route();
    }

    private void route() {
        block.reachedFrom(block.entries).stream().forEach(step -> {
            if (block.steps.get(step).route() instanceof Route.Call call
                    && call.routine() instanceof Route.Inside routine) {
                callers.computeIfAbsent(routine.index(), first -> new ArrayList<>())
                        .add(step);
            }
        });
        Map<Integer, List<Integer>> returnsTo = new TreeMap<>();
        callers.forEach((routine, calls) -> {
            BitSet body = withoutCalls(List.of(routine));
            if (body.stream().anyMatch(this::leavesForGood)) {
                calls.forEach(call -> block.entries.add(resume(call)));
            }
            body.stream()
                    .filter(block.pcWriters::containsKey)
                    .forEach(jump -> returnsTo
                            .computeIfAbsent(jump, first -> new ArrayList<>())
                            .addAll(calls));
        });
        BitSet uncalled = withoutCalls(block.entries);
        returnsTo.forEach((jump, calls) -> route(jump, calls, uncalled.get(jump)));
    }

    private void route(int jump, List<Integer> calls, boolean alsoUncalled) {
        Route.Indirect old = (Route.Indirect) block.steps.get(jump).route();
        if (old.outside() == null) {
            return;
        }
        List<Integer> all = callers.values().stream().flatMap(List::stream).toList();
        Datum through = BlockSteps.pcSource(block.steps.get(Objects.requireNonNull(block.pcWriters.get(jump))));
        // Through another call's register, it may pass over the latest call.
        boolean latest = block.returns.contains(jump)
                && old.inside().isEmpty()
                && (calls.stream().anyMatch(call -> link(call).equals(through))
                        || all.stream().noneMatch(call -> link(call).equals(through)));
        Set<Integer> inside = new TreeSet<>(old.inside());
        (latest ? calls : all).forEach(call -> inside.add(resume(call)));
        block.route(jump, new Route.Indirect(List.copyOf(inside), latest && !alsoUncalled ? null : Set.of(), latest));
    }

    /** The steps that can run from {@code starts} on, passing over each call. */
    private BitSet withoutCalls(Collection<Integer> starts) {
        return BlockSteps.reachedFrom(
                starts,
                step -> block.steps.get(step).route() instanceof Route.Call call
                        ? List.of(call.resume())
                        : block.successors(step));
    }

    /** Whether {@code step} jumps out to code that may return in the routine's place. */
    private boolean leavesForGood(int step) {
        Route route = block.steps.get(step).route();
        return !(route instanceof Route.Call)
                && route.targets().stream()
                        .anyMatch(to -> to instanceof Route.Outside exit && mayComeBack.test(exit.id()));
    }

    private int resume(int call) {
        return ((Route.Call) block.steps.get(call).route()).resume();
    }

    private Datum link(int call) {
        return block.steps.get(call).moves().get(0).to();
    }
}
