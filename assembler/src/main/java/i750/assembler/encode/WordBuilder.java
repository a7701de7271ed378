package i750.assembler.encode;

import i750.assembler.expand.Layout;
import i750.assembler.expand.Term;
import i750.assembler.object.CodeWord;
import i750.assembler.object.Flow;
import i750.assembler.object.Target;
import i750.assembler.syntax.Clause;
import i750.assembler.syntax.Mistake;
import i750.isa.AluOp;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.R0Shift;
import i750.isa.fit.Input;
import i750.isa.fit.Lane;
import i750.isa.fit.PartialWord;
import i750.isa.fit.Ways;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers what the clauses of one line ask for, with the clause that asked for each, and makes the word. */
final class WordBuilder {
    private static final String TWO_LINES = "use two lines";

    private final Format format;
    private final Layout.Slot slot;
    private final List<ClauseDemand> demands = new ArrayList<>();
    private Flow flow;
    private Operand counter = Operand.CNT;
    private @Nullable Clause jumps;
    private @Nullable Clause selects;
    private @Nullable Clause decrements;
    private @Nullable Clause shifts;
    private @Nullable Clause keeps;
    private @Nullable Clause interrupts;
    private @Nullable Clause profiles;
    private @Nullable ClauseDemand computes;

    WordBuilder(Format format, Layout.Slot slot) {
        this.format = format;
        this.slot = slot;
        flow = new Flow.Jump(following());
    }

    Target following() {
        return slot.next < 0 ? new Target.OffTheEnd() : new Target.Following(slot.next);
    }

    void need(Clause clause, List<PartialWord> ways) {
        demands.add(new ClauseDemand(clause, slot.scope, ways));
    }

    void compute(Clause clause, List<PartialWord> ways) {
        once(computes == null ? null : computes.clause(), clause, "the ALU does one operation a line", TWO_LINES);
        computes = new ClauseDemand(clause, slot.scope, ways);
        demands.add(computes);
    }

    void go(Clause clause, Flow to) {
        once(jumps, clause, "a line has one jump", "for two targets, write if CONDITION goto L else goto M");
        jumps = clause;
        flow = to;
    }

    void select(Clause clause, Operand chosen) {
        if (chosen != counter) {
            once(selects, clause, "a line decrements and tests only one counter", TWO_LINES);
        }
        selects = clause;
        counter = chosen;
        need(clause, Ways.select(chosen));
    }

    void decrement(Clause clause, Operand chosen) {
        select(clause, chosen);
        once(decrements, clause, "a line decrements its counter once", TWO_LINES);
        decrements = clause;
        need(clause, Ways.decrement(chosen));
    }

    void shiftR0(Clause clause, R0Shift shift) {
        once(shifts, clause, "r0 shifts or swaps once a line", TWO_LINES);
        shifts = clause;
        need(clause, Ways.shiftR0(shift));
    }

    void keepFlags(Clause clause) {
        keeps = clause;
    }

    void interrupt(Clause clause) {
        once(interrupts, clause, "a line interrupts the host once", TWO_LINES);
        interrupts = clause;
        need(clause, Ways.interrupt(format));
    }

    void profile(Clause clause) {
        once(profiles, clause, "a line has one prof clause", TWO_LINES);
        profiles = clause;
    }

    private void once(@Nullable Clause earlier, Clause clause, String rule, String help) {
        if (earlier != null) {
            throw mistake(clause, rule + ": " + text(earlier) + " and " + text(clause), help);
        }
    }

    CodeWord build() {
        if (keeps != null && computes != null) {
            demands.set(demands.indexOf(computes), keepingFlags(computes, keeps));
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
                word.a().load() == Lane.Load.CHOSEN,
                word.b().load() == Lane.Load.CHOSEN,
                slot.silenced,
                slot.origin);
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
            throw mistake(
                    clause,
                    "in PB format only alu = X can keep the flags, not " + alu.text(),
                    "save cc in a register, and write it back afterwards");
        }
        return new ClauseDemand(alu.clause(), alu.scope(), ways);
    }

    private String text(Clause clause) {
        return Term.text(clause.span(), clause.parts(), slot.scope);
    }

    private Mistake mistake(Clause clause, String message, String help) {
        return new Mistake(slot.scope.origin(clause.span()).error(message).withHelp(help));
    }
}
