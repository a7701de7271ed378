package i750.assembler.encode;

import i750.assembler.expand.Layout;
import i750.assembler.expand.Term;
import i750.assembler.object.CodeWord;
import i750.assembler.object.Flow;
import i750.assembler.object.Target;
import i750.assembler.object.Value;
import i750.assembler.syntax.Clause;
import i750.assembler.syntax.Mistake;
import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.R0Shift;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers what the clauses of one line ask for, with the clause that asked for each, and makes the word. */
final class WordBuilder {
    private static final String TWO_LINES = "use two lines";

    private final Format format;
    private final Layout.Slot slot;
    private final List<Demand> demands = new ArrayList<>();
    private Flow flow;
    private Condition condition = Condition.NEVER;
    private Operand counter = Operand.CNT;
    private R0Shift r0Shift = R0Shift.NONE;
    private @Nullable Clause jumps;
    private @Nullable Clause selects;
    private @Nullable Clause decrements;
    private @Nullable Clause shifts;
    private @Nullable Clause keeps;
    private @Nullable Clause interrupts;
    private @Nullable Clause profiles;
    private @Nullable Demand computes;

    WordBuilder(Format format, Layout.Slot slot) {
        this.format = format;
        this.slot = slot;
        flow = new Flow.Jump(following());
    }

    Target following() {
        return slot.next < 0 ? new Target.OffTheEnd() : new Target.Following(slot.next);
    }

    void need(Clause clause, List<Demand.Way> ways) {
        demands.add(new Demand(clause, slot.scope, ways));
    }

    void compute(Clause clause, List<Demand.Way> ways) {
        once(computes == null ? null : computes.clause(), clause, "the ALU does one operation a line", TWO_LINES);
        computes = new Demand(clause, slot.scope, ways);
        demands.add(computes);
    }

    void go(Clause clause, Flow to) {
        once(jumps, clause, "a line has one jump", "for two targets, write if CONDITION goto L else goto M");
        jumps = clause;
        flow = to;
    }

    void test(Clause clause, Condition tested) {
        condition = tested;
        need(clause, List.of(new Demand.Way(List.of(), AluOp.NONE, true)));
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
        r0Shift = shift;
    }

    void keepFlags(Clause clause) {
        keeps = clause;
    }

    void interrupt(Clause clause) {
        once(interrupts, clause, "a line interrupts the host once", TWO_LINES);
        interrupts = clause;
        if (format == Format.PB) {
            need(clause, List.of(new Demand.Way(List.of(), AluOp.INTERRUPT, false)));
        }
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
        Clashes.check(demands);
        if (profiles != null) {
            need(profiles, profileWays());
        }
        Allocation buses = Allocation.find(demands);
        if (buses == null) {
            throw new Mistake(Conflicts.explain(demands, format));
        }
        Value literal = buses.a().source() instanceof Input.Literal constant ? constant.value() : null;
        Instruction instruction = new Instruction(
                buses.a().source() instanceof Input.Read read ? read.operand() : Operand.NULL,
                literal == null
                        ? Instruction.NO_LITERAL
                        : literal instanceof Value.Constant known ? (int) known.value() : 0,
                orNull(buses.a().destination()),
                bSource(buses.b().source()),
                orNull(buses.b().destination()),
                buses.a().load() != Demand.Load.NONE,
                buses.b().load() != Demand.Load.NONE,
                keeps != null && format == Format.PB ? keepingFlags(buses.operation(), keeps) : buses.operation(),
                format == Format.PA && (keeps != null || computes == null),
                format == Format.PA && interrupts != null,
                r0Shift,
                counter,
                decrements != null,
                condition,
                0);
        checkWrites(instruction);
        return new CodeWord(
                instruction.encode(format),
                literal instanceof Value.Constant ? null : literal,
                flow,
                slot.pin,
                slot.overlay,
                buses.a().load() == Demand.Load.CHOSEN,
                buses.b().load() == Demand.Load.CHOSEN,
                slot.silenced,
                slot.origin);
    }

    /** A read of {@code prof} toggles the bit as well as the ALU does, unless another clause would share that read. */
    private List<Demand.Way> profileWays() {
        Demand.Way byAlu = new Demand.Way(List.of(), AluOp.PROFILE, false);
        Input read = new Input.Read(Operand.PROF);
        for (Demand demand : demands) {
            for (Demand.Use use : demand.ways().get(0).uses()) {
                if (use.source() != null && read.sameAs(use.source())) {
                    return List.of(byAlu);
                }
            }
        }
        return List.of(byAlu, Demand.Way.of(new Demand.Use(Bus.B, read, null, Demand.Load.NONE)));
    }

    private AluOp keepingFlags(AluOp operation, Clause clause) {
        if (operation == AluOp.A || operation == AluOp.B) {
            return operation == AluOp.A ? AluOp.A_KEEP_FLAGS : AluOp.B_KEEP_FLAGS;
        }
        if (computes != null && operation.flags() != AluOp.Flags.KEPT) {
            throw mistake(
                    clause,
                    "in PB format only alu = X can keep the flags, not " + computes.text(),
                    "save cc in a register, and write it back afterwards");
        }
        return operation;
    }

    private void checkWrites(Instruction instruction) {
        if (shifts != null && r0Shift != R0Shift.SWAP && instruction.writes(Operand.R0)) {
            throw mistake(shifts, "one line cannot both load and shift r0", TWO_LINES);
        }
        if (computes != null && instruction.writes(Operand.CC) && instruction.flags() != AluOp.Flags.KEPT) {
            throw mistake(
                    computes.clause(),
                    "one line cannot write cc while " + computes.text() + " sets the flags",
                    TWO_LINES);
        }
    }

    private static Operand bSource(@Nullable Input source) {
        if (source instanceof Input.Literal literal && literal.value() instanceof Value.Constant known) {
            return Operand.literal((int) known.value());
        }
        return source instanceof Input.Read read ? read.operand() : Operand.NULL;
    }

    private static Operand orNull(@Nullable Operand destination) {
        return destination == null ? Operand.NULL : destination;
    }

    private String text(Clause clause) {
        return Term.text(clause.span(), clause.parts(), slot.scope);
    }

    private Mistake mistake(Clause clause, String message, String help) {
        return new Mistake(slot.scope.origin(clause.span()).error(message).withHelp(help));
    }
}
