package i750.packer.check;

import i750.isa.Condition;
import i750.isa.Operand;
import i750.packer.model.Block;
import i750.packer.model.Held;
import i750.packer.model.Packing;
import i750.packer.model.Route;
import i750.packer.model.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the steps as far as their next choice of way, then the words as far as theirs, and compares the two. */
final class Lockstep {
    /** What stays the same through the check of one packing. */
    record Subject(
            Block block,
            Packing packing,
            List<Step> words,
            Algebra algebra,
            LateConstants constants,
            Recursions recursions) {}

    /** How one side's stretch ended: at a route that is no plain jump, or outside. */
    private record End(int at, Route route, @Nullable MadeTerm chooser) {}

    private final Subject subject;
    private final PairState state;
    private final int rank;
    private final SymbolicProcessor steps;
    private final SymbolicProcessor words;
    private final Map<Integer, Integer> decided;
    private OpenCalls calls;
    private int unknowns;
    private int step;
    private @Nullable Mismatch doubt;

    /** It changes {@code state}. Its own unknowns have {@code rank}, and numbers from 0. */
    Lockstep(Subject subject, PairState state, int rank, Meeting.History history, int step) {
        this.subject = subject;
        this.state = state;
        this.rank = rank;
        this.calls = history.calls();
        this.decided = new HashMap<>(history.decided());
        this.step = step;
        steps = new SymbolicProcessor(subject.block, subject.algebra, subject.constants, new Side(true), state.steps());
        words = new SymbolicProcessor(
                subject.block, subject.algebra, subject.constants, new Side(false), state.words());
    }

    /** Gives every register of both sides one new content, as on coming in from outside. */
    void enter() {
        for (int slot = 0; slot < Slots.VARIABLES; slot++) {
            if (Slots.bits(slot) != 0) {
                MadeTerm value = unknown(Slots.bits(slot));
                state.steps().put(slot, value);
                state.words().put(slot, value);
            }
        }
    }

    /** The next point, or null if the path has ended. */
    @Nullable
    Meeting run(Route.To fromStep, Route.To fromWord) {
        End ours = runSteps(fromStep);
        if (ours.route instanceof Route.Goto jump && jump.target() instanceof Route.Inside head) {
            return catchUp(head, fromWord);
        }
        return meet(ours, fromWord);
    }

    /** Goes on from a word's early test, which took {@code way}. The steps are still at their branch. */
    @Nullable
    Meeting runAfterEarlyTest(int word, int way) {
        decided.put(subject.packing.words().get(word).step(), way);
        End ours = new End(
                step, subject.block.steps().get(step).route(), state.steps().remove(Slots.tested(step)));
        return meet(ours, subject.words.get(word).route().targets().get(way));
    }

    private @Nullable Meeting meet(End ours, Route.To fromWord) {
        End theirs = runWords(fromWord);
        if (ours.route instanceof Route.Goto || ours.route instanceof Route.Call) {
            Route.Outside exit = (Route.Outside) ours.route.targets().get(0);
            require(
                    !(theirs.route instanceof Route.Branch)
                            && theirs.route.targets().stream()
                                    .anyMatch(to -> to instanceof Route.Outside out && out.id() == exit.id()),
                    "the words do not leave where the steps do");
            leave(exit.kept());
            return ours.route instanceof Route.Call ? point(Meeting.Kind.TOGETHER, ours.at, 0) : null;
        }
        require(ours.route.getClass() == theirs.route.getClass(), "the words do not branch or halt where the steps do");
        if (ours.chooser == null || theirs.chooser == null) {
            leave(Set.of());
            return null;
        }
        int tested = subject.packing.words().get(theirs.at).step();
        if (tested != ours.at
                && testsCounter(theirs.route)
                && testsCounter(subject.block.steps().get(tested).route())) {
            state.steps().put(Slots.tested(ours.at), ours.chooser);
            state.words().put(Slots.tested(tested), theirs.chooser);
            return point(Meeting.Kind.EARLY_TEST, ours.at, theirs.at);
        }
        same(ours.chooser, theirs.chooser, "what chooses the way");
        return point(Meeting.Kind.TOGETHER, ours.at, theirs.at);
    }

    /** The first two values that should have been the same and were not. A later, settled state may yet show them so. */
    @Nullable
    Mismatch doubt() {
        return doubt;
    }

    /** Checks all that an exit promises. */
    void leave(Set<Held> kept) {
        require(state.owed().isEmpty(), "the words leave out " + state.accesses());
        List<Integer> slots = new ArrayList<>(Slots.promised(subject.block));
        kept.forEach(held -> slots.addAll(Slots.of(held)));
        for (int slot : slots) {
            same(steps.get(slot), words.get(slot), Slots.name(slot) + " at an exit");
        }
    }

    /** It ends with a jump to an inside step if that has already run. */
    private End runSteps(Route.To from) {
        Set<List<Object>> seen = new HashSet<>();
        Route.To to = from;
        while (to instanceof Route.Inside inside && seen.add(List.of(inside, calls))) {
            step = inside.index();
            Step line = subject.block.steps().get(step);
            End end = execute(steps, line, step, Map.of());
            Integer way = decided.remove(step);
            MadeTerm early = state.words().remove(Slots.tested(step));
            decided.keySet()
                    .removeIf(
                            later -> sets(line, subject.block.steps().get(later).counter()));
            if (end != null && end.chooser != null && way != null && early != null) {
                same(end.chooser, early, "what an early test chose the way by");
                seen.clear();
                to = line.route().targets().get(way);
                continue;
            }
            if (end != null) {
                return end;
            }
            Route route = line.route();
            to = route.targets().get(0);
            if (route instanceof Route.Call call && to instanceof Route.Inside routine) {
                calls = calls.calling(call.resume(), subject.recursions.of(routine.index()));
            }
        }
        return new End(step, new Route.Goto(to), null);
    }

    private End runWords(Route.To from) {
        Route.To to = from;
        for (int count = 0; to instanceof Route.Inside inside; count++) {
            require(count <= subject.words.size(), "the words loop for ever");
            End end = executeWord(inside.index());
            if (end != null) {
                return end;
            }
            to = subject.words.get(inside.index()).route().targets().get(0);
        }
        return new End(0, new Route.Goto(to), null);
    }

    /** In a loop with no branch, runs the words until they have done all that the steps had by the end of a pass. */
    private @Nullable Meeting catchUp(Route.Inside head, Route.To from) {
        List<PairState.Owed> due = List.copyOf(state.owed());
        runSteps(head);
        boolean idle = state.owed().size() == due.size();
        Route.To to = from;
        for (int count = 0; count <= 2 * subject.words.size(); count++) {
            if (!(to instanceof Route.Inside inside) || executeWord(inside.index()) != null) {
                throw new Mismatch(step, "the words leave a loop that has no end");
            }
            to = subject.words.get(inside.index()).route().targets().get(0);
            if (!idle && state.owed().isEmpty() && to instanceof Route.Inside next) {
                return point(Meeting.Kind.ENDLESS, head.index(), next.index());
            }
        }
        require(state.owed().isEmpty(), "the words leave out " + state.accesses());
        return null;
    }

    private @Nullable End executeWord(int index) {
        return execute(
                words,
                subject.words.get(index),
                index,
                subject.packing.words().get(index).through());
    }

    /** Null after a plain jump or a call within the block. */
    private @Nullable End execute(SymbolicProcessor side, Step line, int index, Map<Operand, Operand> pointerNames) {
        Route route = line.route();
        MadeTerm jump = side.takeJump();
        require((jump != null) == route instanceof Route.Indirect, "a write of pc and its jump are parted");
        MadeTerm chooser = route instanceof Route.Branch branch ? side.test(branch.condition(), line.counter()) : jump;
        side.execute(line, pointerNames);
        boolean goesOn = route instanceof Route.Goto
                || (route instanceof Route.Call call && call.routine() instanceof Route.Inside);
        return goesOn ? null : new End(index, route, chooser);
    }

    private static boolean testsCounter(Route route) {
        return route instanceof Route.Branch branch && branch.condition() == Condition.COUNTER_ZERO;
    }

    private static boolean sets(Step line, Operand counter) {
        return Stream.concat(line.moves().stream(), line.results().stream())
                .anyMatch(move -> move.to().is(counter));
    }

    private Meeting point(Meeting.Kind kind, int atStep, int atWord) {
        return new Meeting(kind, atStep, atWord, new Meeting.History(calls, Map.copyOf(decided)), state.accesses());
    }

    private MadeTerm unknown(int bits) {
        return subject.algebra.leaf(subject.algebra.terms.unknown(rank, unknowns++, bits));
    }

    private void same(MadeTerm ours, MadeTerm theirs, String what) {
        if (ours.term != theirs.term && doubt == null) {
            doubt = new Mismatch(step, what + " is " + theirs.term + ", not " + ours.term);
        }
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new Mismatch(step, otherwise);
        }
    }

    /** The steps run up a debt of accesses, and the words pay it. */
    private final class Side implements SymbolicProcessor.World {
        private final boolean leads;

        Side(boolean leads) {
            this.leads = leads;
        }

        @Override
        public MadeTerm perform(Access access, List<MadeTerm> given) {
            List<PairState.Owed> owed = state.owed();
            if (leads) {
                List<MadeTerm> values = new ArrayList<>(given);
                values.add(unknown(Terms.ALL));
                owed.add(new PairState.Owed(access, values));
                return values.get(given.size());
            }
            for (int i = 0; i < owed.size(); i++) {
                PairState.Owed debt = owed.get(i);
                if (debt.access().equals(access)) {
                    for (int j = 0; j < given.size(); j++) {
                        same(debt.given().get(j), given.get(j), "the value at " + access);
                    }
                    return owed.remove(i).result();
                }
                if (!access.commutes(debt.access(), subject.block)) {
                    throw new Mismatch(step, "the words do " + access + " before " + debt.access());
                }
            }
            throw new Mismatch(step, "the words do " + access + " that the steps have not done");
        }

        @Override
        public MadeTerm unknown(int bits) {
            return Lockstep.this.unknown(bits);
        }
    }
}
