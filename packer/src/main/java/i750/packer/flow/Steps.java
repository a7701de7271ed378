package i750.packer.flow;

import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Operand;
import i750.isa.R0Shift;
import i750.packer.model.Datum;
import i750.packer.model.Route;
import i750.packer.model.Step;
import i750.packer.model.Step.Move;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/** Which {@link Places} a step reads and writes, and small steps for passes to build from. It knows no {@code results}. */
public final class Steps {
    /** Does nothing. Its route is to be replaced. */
    public static final Step EMPTY = Step.of(List.of(), new Route.Halt());

    public static final Datum NULL = Datum.of(Operand.NULL);

    private Steps() {}

    public static Step move(Datum to, Datum from) {
        return EMPTY.withMoves(List.of(new Move(to, from)));
    }

    /** What it puts on the buses, in the order of reading, once each. */
    public static List<Datum> sources(Step step) {
        List<Datum> sources = new ArrayList<>(4);
        step.moves().forEach(move -> sources.add(move.from()));
        Step.Shift shift = step.shift();
        if (shift != null) {
            sources.add(shift.count());
            sources.add(shift.data());
        }
        return sources.size() < 2 ? sources : sources.stream().distinct().toList();
    }

    /** The place that its condition tests, or {@link Places#NONE}. */
    public static int tested(Step step) {
        if (!(step.route() instanceof Route.Branch branch)) {
            return Places.NONE;
        }
        Condition condition = branch.condition();
        return condition.isFlag()
                ? Places.FLAGS
                : condition == Condition.COUNTER_ZERO ? Places.of(step.counter()) : Places.R0;
    }

    public static boolean setsFlags(Step step) {
        return !step.keepsFlags() && step.operation().flags() != AluOp.Flags.KEPT;
    }

    public static boolean stepsR0(Step step) {
        return step.r0Shift() == R0Shift.LEFT || step.r0Shift() == R0Shift.RIGHT;
    }

    public static boolean loads(Step step, int place) {
        for (Move move : step.moves()) {
            if (Places.of(move.to()) == place) {
                return true;
            }
        }
        return false;
    }

    /** The places whose values from before the step it uses. */
    public static BitSet reads(Step step) {
        BitSet places = new BitSet();
        IntConsumer read = place -> {
            if (place != Places.NONE) {
                places.set(place);
            }
        };
        for (Datum source : sources(step)) {
            read.accept(isDataWord(source) ? pointerOf(source) : Places.of(source));
            if (source.is(Operand.CC)) {
                places.set(Places.R0);
                places.set(Places.of(step.counter()));
            }
        }
        step.moves().forEach(move -> read.accept(isDataWord(move.to()) ? pointerOf(move.to()) : Places.NONE));
        IntConsumer unlessLoaded =
                place -> read.accept(place == Places.NONE || loads(step, place) ? Places.NONE : place);
        unlessLoaded.accept(step.decrements() ? Places.of(step.counter()) : Places.NONE);
        unlessLoaded.accept(stepsR0(step) ? Places.R0 : Places.NONE);
        unlessLoaded.accept(step.operation().readsA() ? Places.A : Places.NONE);
        unlessLoaded.accept(step.operation().readsB() ? Places.B : Places.NONE);
        unlessLoaded.accept(step.operation().readsCarry() ? Places.FLAGS : Places.NONE);
        read.accept(tested(step));
        return places;
    }

    public static BitSet writes(Step step) {
        BitSet places = new BitSet();
        for (Move move : step.moves()) {
            if (Places.of(move.to()) != Places.NONE) {
                places.set(Places.of(move.to()));
            } else if (stepsPointer(move.to())) {
                places.set(pointerOf(move.to()));
            }
        }
        sources(step).stream().filter(Steps::stepsPointer).forEach(source -> places.set(pointerOf(source)));
        setIf(step.shift() != null, Places.SHIFT, places);
        setIf(step.decrements(), Places.of(step.counter()), places);
        setIf(stepsR0(step), Places.R0, places);
        setIf(step.operation().writesResult(), Places.ALU, places);
        setIf(setsFlags(step), Places.FLAGS, places);
        return places;
    }

    private static void setIf(boolean holds, int place, BitSet places) {
        if (holds) {
            places.set(place);
        }
    }

    /** The step without the clauses that change only places that are not {@code live} after it. */
    public static Step useful(Step step, IntPredicate live, Set<Operand> volatiles) {
        Step kept = step;
        if (step.operation().writesResult()
                && !live.test(Places.ALU)
                && !(setsFlags(step) && live.test(Places.FLAGS))) {
            kept = kept.withOperation(AluOp.NONE, false);
        }
        if (step.decrements() && !live.test(Places.of(step.counter()))) {
            kept = kept.withCounter(step.counter(), false);
        }
        if (step.r0Shift() != R0Shift.NONE && !live.test(Places.R0)) {
            kept = kept.withR0Shift(R0Shift.NONE);
        }
        AluOp operation = kept.operation();
        List<Move> moves = new ArrayList<>(step.moves().size());
        for (Move move : step.moves()) {
            int to = Places.of(move.to());
            boolean used = to == Places.NONE
                    ? !move.to().is(Operand.NULL)
                    : live.test(to) || (to == Places.A && operation.readsA()) || (to == Places.B && operation.readsB());
            if (used) {
                moves.add(move);
            } else if (mustBeRead(move.from(), live, volatiles)) {
                moves.add(new Move(NULL, move.from()));
            }
        }
        Step.Shift shift = step.shift();
        if (shift != null
                && !live.test(Places.SHIFT)
                && !mustBeRead(shift.count(), live, volatiles)
                && !mustBeRead(shift.data(), live, volatiles)) {
            kept = kept.withShift(null);
        }
        return moves.equals(step.moves()) ? kept : kept.withMoves(moves);
    }

    private static boolean mustBeRead(Datum source, IntPredicate live, Set<Operand> volatiles) {
        if (isDataWord(source)) {
            return volatiles.contains(Places.operand(pointerOf(source)))
                    || (stepsPointer(source) && live.test(pointerOf(source)));
        }
        return isUnit(source);
    }

    /** The step with {@code read} applied to each source and {@code written} to each destination. */
    public static Step renamed(Step step, UnaryOperator<Datum> read, UnaryOperator<Datum> written) {
        Step.Shift shift = step.shift();
        return step.withMoves(step.moves().stream()
                        .map(move -> new Move(written.apply(move.to()), read.apply(move.from())))
                        .toList())
                .withShift(
                        shift == null
                                ? null
                                : new Step.Shift(shift.shifter(), read.apply(shift.data()), read.apply(shift.count())));
    }

    /** Whether it is an operand outside the {@link Places}: a data RAM word, or a unit's port or register. */
    public static boolean isUnit(Datum datum) {
        return datum instanceof Datum.Fixed && !datum.is(Operand.NULL) && Places.of(datum) == Places.NONE;
    }

    public static boolean isDataWord(Datum datum) {
        return datum instanceof Datum.Fixed fixed && fixed.operand().isDataWord();
    }

    public static boolean stepsPointer(Datum datum) {
        return datum instanceof Datum.Fixed fixed && fixed.operand().pointerStep() != 0;
    }

    public static int pointerOf(Datum dataWord) {
        return Places.pointerOf(((Datum.Fixed) dataWord).operand());
    }
}
