package i750.packer.allocate;

import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.DataBus;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.fit.Allocation;
import i750.isa.fit.Input;
import i750.isa.fit.Lane;
import i750.isa.fit.PartialWord;
import i750.isa.fit.Ways;
import i750.packer.flow.Places;
import i750.packer.flow.Steps;
import i750.packer.model.Datum;
import i750.packer.model.Route;
import i750.packer.model.Step;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Whether a step is a word as it stands, and which. */
public final class WordFit {
    private static final int ALL_ONES = 0xFFFF;

    private record Symbolic(Datum datum) implements Input.Linked {
        @Override
        public boolean fits(DataBus bus, Format format) {
            return bus == DataBus.A && !(datum instanceof Datum.Linked linked && linked.wide());
        }

        @Override
        public boolean sameAs(Input other) {
            return equals(other);
        }

        @Override
        public String text() {
            return datum.toString();
        }
    }

    private WordFit() {}

    /** Whether it is one word, whichever registers its variables get. */
    static boolean fits(Step step, Format format) {
        BitSet taken = Steps.reads(step);
        taken.or(Steps.writes(step));
        Map<Datum, Datum> standIns = new HashMap<>();
        UnaryOperator<Datum> standIn = datum -> datum instanceof Datum.Var
                ? standIns.computeIfAbsent(datum, variable -> {
                    int free = taken.nextClearBit(1);
                    taken.set(free);
                    return free < Places.CNT ? Places.datum(free) : Datum.of(Operand.RESERVED);
                })
                : datum;
        return step.results().isEmpty() && word(Steps.renamed(step, standIn, standIn), format) != null;
    }

    /** Whether it is one word as it stands, with no variable left in it. */
    public static boolean isWord(Step step, Format format) {
        return Steps.reads(step).length() <= Places.FIXED
                && Steps.writes(step).length() <= Places.FIXED
                && fits(step, format);
    }

    /** Whether a bus can carry {@code source}. */
    static boolean isCarried(Datum source, Format format) {
        return source instanceof Datum.Var
                || input(source).fits(DataBus.A, format)
                || input(source).fits(DataBus.B, format);
    }

    /** The word for a step with no variables, or null if it takes more than one. */
    public static @Nullable PartialWord word(Step step, Format format) {
        List<Datum> reads = Steps.sources(step).stream().filter(Steps::isUnit).toList();
        List<Datum> writes =
                step.moves().stream().map(Step.Move::to).filter(Steps::isUnit).toList();
        List<List<PartialWord>> clauses = new ArrayList<>();
        for (Step.Move move : step.moves()) {
            List<PartialWord> ways = new ArrayList<>();
            for (DataBus bus : DataBus.values()) {
                if (inOrder(move.from(), reads, bus) && inOrder(move.to(), writes, bus)) {
                    ways.addAll(ways(move, bus, format));
                }
            }
            clauses.add(ways);
        }
        Step.Shift shift = step.shift();
        if (shift != null) {
            boolean ordered = inOrder(shift.count(), reads, DataBus.A) && inOrder(shift.data(), reads, DataBus.B);
            clauses.add(
                    ordered
                            ? Ways.shift(format, shift.shifter(), input(shift.data()), input(shift.count()))
                            : List.of());
        }
        if (step.interrupts()) {
            clauses.add(Ways.interrupt(format));
        }
        Condition condition = step.route() instanceof Route.Branch branch ? branch.condition() : Condition.NEVER;
        clauses.add(List.of(new PartialWord(
                Lane.IDLE,
                Lane.IDLE,
                step.operation(),
                step.keepsFlags() && step.operation() != AluOp.NONE,
                false,
                step.r0Shift(),
                step.counter(),
                step.decrements(),
                condition)));
        return clauses.size() > 12 ? null : Allocation.find(clauses);
    }

    /** What the linker must put in the word's literal, if anything. */
    public static @Nullable Datum literal(PartialWord word) {
        return word.a().source() instanceof Symbolic symbolic ? symbolic.datum() : null;
    }

    /** Of two accesses to units, the A bus's comes first. */
    private static boolean inOrder(Datum datum, List<Datum> accesses, DataBus bus) {
        int place = accesses.indexOf(datum);
        return accesses.size() < 2 || place < 0 || place == (bus == DataBus.A ? 0 : 1);
    }

    private static List<PartialWord> ways(Step.Move move, DataBus bus, Format format) {
        if (move.to() instanceof Datum.Fixed fixed) {
            Operand to = fixed.operand();
            return Ways.transfer(format, to == Operand.NULL ? null : to, to.isSkip() ? null : input(move.from()), bus);
        }
        return (move.to() == Datum.Latch.A) == (bus == DataBus.A)
                ? Ways.latch(format, bus, input(move.from()))
                : List.of();
    }

    private static Input input(Datum source) {
        if (source instanceof Datum.Constant constant) {
            return constant.value() == ALL_ONES ? new Input.Read(Operand.NULL) : new Input.Constant(constant.value());
        }
        return source instanceof Datum.Fixed fixed ? new Input.Read(fixed.operand()) : new Symbolic(source);
    }
}
