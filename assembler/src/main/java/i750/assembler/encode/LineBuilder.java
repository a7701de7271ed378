package i750.assembler.encode;

import i750.assembler.expand.Layout;
import i750.assembler.expand.Term;
import i750.assembler.object.Flow;
import i750.assembler.object.Target;
import i750.assembler.syntax.Clause;
import i750.assembler.syntax.Mistake;
import i750.isa.DataBus;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.R0Shift;
import i750.isa.fit.Input;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers what the clauses of one line do, and refuses a second of what a line has one of. */
abstract class LineBuilder {
    static final String TWO_LINES = "use two lines";

    final Format format;
    final Layout.Slot slot;
    Flow flow;
    Operand counter = Operand.CNT;

    @Nullable
    Clause decrements;

    @Nullable
    Clause keeps;

    @Nullable
    Clause interrupts;

    @Nullable
    Clause profiles;

    @Nullable
    Clause computes;

    private @Nullable Clause jumps;
    private @Nullable Clause selects;
    private @Nullable Clause shifts;

    LineBuilder(Format format, Layout.Slot slot) {
        this.format = format;
        this.slot = slot;
        flow = new Flow.Jump(following());
    }

    /** A null source is whatever the bus carries; a null destination discards. */
    abstract void transfer(Clause clause, @Nullable Operand destination, @Nullable Input source, @Nullable DataBus via);

    abstract void latch(Clause clause, DataBus bus, Input source);

    abstract void shift(Clause clause, Operand shifter, Input data, Input count);

    abstract void test(Clause clause, Jumps.Test test);

    /** The ALU does one of {@code choices}, which are the meanings of {@code value}. */
    void compute(Clause clause, List<AluForms.Choice> choices, Term value) {
        once(computes, clause, "the ALU does one operation a line", TWO_LINES);
        computes = clause;
    }

    final Target following() {
        return slot.next < 0 ? new Target.OffTheEnd() : new Target.Following(slot.next);
    }

    final void go(Clause clause, Flow to) {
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
    }

    void decrement(Clause clause, Operand chosen) {
        select(clause, chosen);
        once(decrements, clause, "a line decrements its counter once", TWO_LINES);
        decrements = clause;
    }

    void shiftR0(Clause clause, R0Shift shift) {
        once(shifts, clause, "r0 shifts or swaps once a line", TWO_LINES);
        shifts = clause;
    }

    final void keepFlags(Clause clause) {
        keeps = clause;
    }

    void interrupt(Clause clause) {
        once(interrupts, clause, "a line interrupts the host once", TWO_LINES);
        interrupts = clause;
    }

    final void profile(Clause clause) {
        once(profiles, clause, "a line has one prof clause", TWO_LINES);
        profiles = clause;
    }

    final void once(@Nullable Clause earlier, Clause clause, String rule, String help) {
        if (earlier != null) {
            throw mistake(clause, rule + ": " + text(earlier) + " and " + text(clause), help);
        }
    }

    final Mistake cannotKeepFlags(Clause keep, Clause alu) {
        return mistake(
                keep,
                "in PB format only alu = X can keep the flags, not " + text(alu),
                "save cc in a register, and write it back afterwards");
    }

    final String text(Clause clause) {
        return Term.text(clause.span(), clause.parts(), slot.scope);
    }

    final Mistake mistake(Clause clause, String message, String help) {
        return new Mistake(slot.scope.origin(clause.span()).error(message).withHelp(help));
    }
}
