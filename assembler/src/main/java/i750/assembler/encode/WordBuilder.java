package i750.assembler.encode;

import i750.assembler.expand.Layout;
import i750.assembler.expand.Term;
import i750.assembler.object.CodeWord;
import i750.assembler.object.LatchLoad;
import i750.assembler.object.NamedAccess;
import i750.assembler.syntax.Clause;
import i750.assembler.syntax.Mistake;
import i750.isa.AluOp;
import i750.isa.DataBus;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.R0Shift;
import i750.isa.fit.Allocation;
import i750.isa.fit.Input;
import i750.isa.fit.Lane;
import i750.isa.fit.PartialWord;
import i750.isa.fit.Ways;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers what the clauses of one line ask of a word, with the clause that asked for each, and makes the word. */
final class WordBuilder extends LineBuilder {
    private final List<ClauseDemand> demands = new ArrayList<>();
    private @Nullable ClauseDemand operation;

    WordBuilder(Format format, Layout.Slot slot) {
        super(format, slot);
    }

    @Override
    void transfer(Clause clause, @Nullable Operand destination, @Nullable Input source, @Nullable DataBus via) {
        need(clause, ways(clause).transfer(destination, source, via));
    }

    @Override
    void latch(Clause clause, DataBus bus, Input source) {
        need(clause, ways(clause).latch(bus, source));
    }

    @Override
    void shift(Clause clause, Operand shifter, Input data, Input count) {
        need(clause, ways(clause).shift(shifter, data, count));
    }

    @Override
    void test(Clause clause, Jumps.Test test) {
        need(clause, Ways.test(test.condition(), test.counter()));
    }

    @Override
    void compute(Clause clause, List<AluForms.Choice> choices, Term value) {
        List<PartialWord> ways = ways(clause).alu(choices, value);
        super.compute(clause, choices, value);
        operation = new ClauseDemand(clause, slot.scope, ways);
        demands.add(operation);
    }

    @Override
    void select(Clause clause, Operand chosen) {
        super.select(clause, chosen);
        need(clause, Ways.select(chosen));
    }

    @Override
    void decrement(Clause clause, Operand chosen) {
        super.decrement(clause, chosen);
        need(clause, Ways.decrement(chosen));
    }

    @Override
    void shiftR0(Clause clause, R0Shift shift) {
        super.shiftR0(clause, shift);
        need(clause, Ways.shiftR0(shift));
    }

    @Override
    void interrupt(Clause clause) {
        super.interrupt(clause);
        need(clause, Ways.interrupt(format));
    }

    private ClauseWays ways(Clause clause) {
        return new ClauseWays(format, slot.scope.origin(clause.span()), () -> text(clause));
    }

    private void need(Clause clause, List<PartialWord> ways) {
        demands.add(new ClauseDemand(clause, slot.scope, ways));
    }

    CodeWord build(List<NamedAccess> names) {
        if (keeps != null && operation != null) {
            demands.set(demands.indexOf(operation), keepingFlags(operation, keeps));
        }
        Clashes.check(demands);
        if (profiles != null) {
            need(profiles, profileWays());
        }
        PartialWord word = ClauseDemand.serve(demands);
        if (word == null) {
            throw new Mistake(Conflicts.explain(demands, format));
        }
        return new CodeWord(
                word.instruction(format, 0).encode(format),
                word.a().source() instanceof LinkedConstant linked ? linked.value() : null,
                flow,
                slot.pin,
                slot.overlay,
                load(word, DataBus.A),
                load(word, DataBus.B),
                names,
                slot.silenced,
                slot.origin);
    }

    private LatchLoad load(PartialWord word, DataBus bus) {
        if (word.lane(bus).load() != Lane.Load.CHOSEN) {
            return LatchLoad.NAMED;
        }
        if (word.operation().readsA()
                && word.operation().readsB()
                && word.lane(bus.other()).load() != Lane.Load.CHOSEN) {
            return LatchLoad.IMPLIED;
        }
        Input loaded = Objects.requireNonNull(word.lane(bus).source());
        List<List<PartialWord>> clauses = new ArrayList<>();
        for (ClauseDemand demand : demands) {
            clauses.add(demand.ways().stream()
                    .filter(way -> way.lane(bus).load() != Lane.Load.CHOSEN
                            || !loaded.sameAs(
                                    Objects.requireNonNull(way.lane(bus).source())))
                    .toList());
        }
        return Allocation.find(clauses) != null ? LatchLoad.CHOSEN : LatchLoad.FORCED;
    }

    /** A read of {@code prof} toggles the bit as well as the ALU does, unless another clause would share that read. */
    private List<PartialWord> profileWays() {
        List<PartialWord> ways = new ArrayList<>(Ways.alu(format, AluOp.PROFILE, null, null));
        if (demands.stream().noneMatch(demand -> demand.first().b().operand() == Operand.PROF)) {
            ways.addAll(Ways.transfer(format, null, new Input.Read(Operand.PROF)));
        }
        return ways;
    }

    private ClauseDemand keepingFlags(ClauseDemand alu, Clause clause) {
        List<PartialWord> ways = alu.ways().stream()
                .map(way -> way.keepingFlags(format))
                .filter(Objects::nonNull)
                .toList();
        if (ways.isEmpty()) {
            throw cannotKeepFlags(clause, alu.clause());
        }
        return new ClauseDemand(alu.clause(), alu.scope(), ways);
    }
}
