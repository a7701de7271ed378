package i750.assembler.dis;

import i750.assembler.syntax.Shifts;
import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.DataBus;
import i750.isa.Field;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.R0Shift;
import i750.isa.effects.Action;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The ways to write what a word does, its jump aside. */
final class Spellings {
    /**
     * How one bus is written.
     *
     * @param folded its latch is loaded in the ALU clause, as in {@code alu = r1 + b}
     * @param pinned its clause ends with {@code via}
     */
    private record Style(boolean folded, boolean pinned) {}

    private final Instruction word;
    private final String aSource;
    private final String bSource;

    /** Starts on {@code word}, whose constant on the A bus, if it has one, is written {@code literal}. */
    Spellings(Instruction word, String literal) {
        this.word = word;
        aSource = word.hasLiteral() ? literal : word.aSource().spelling();
        bSource = word.bSource().spelling();
    }

    /** The spelling that leaves the assembler no choice. */
    List<WordClause> exact() {
        return clauses(new Style(false, true), new Style(false, true), false);
    }

    /** Shorter spellings, most readable first, which may or may not give the same word. */
    Set<List<WordClause>> shorter(boolean mayFoldA, boolean mayFoldB) {
        AluOp operation = word.operation();
        // Named twice in one clause, a source that moves on would look like two reads.
        boolean shared = word.aSource() == word.bSource()
                && word.latchesB()
                && !Action.A_SOURCE.in(word).writes().isEmpty();
        boolean foldsA = mayFoldA && !shared && word.latchesA() && operation.readsA();
        boolean foldsB = mayFoldB && word.latchesB() && operation.readsB();
        Set<List<WordClause>> spellings = new LinkedHashSet<>();
        for (int pins = 0; pins < 4; pins++) {
            for (int unfolded = 0; unfolded < 4; unfolded++) {
                spellings.add(clauses(
                        new Style(foldsA && (unfolded & 2) == 0, (pins & 2) != 0),
                        new Style(foldsB && (unfolded & 1) == 0, (pins & 1) != 0),
                        true));
            }
        }
        return spellings;
    }

    /** The spelling that loads a latch, or writes the shifter, by name only where {@code subjects} do. */
    List<WordClause> naming(List<String> subjects) {
        return clauses(
                new Style(word.latchesA() && !subjects.contains("a"), false),
                new Style(word.latchesB() && !subjects.contains("b"), false),
                subjects.contains("shift"));
    }

    /** The jump of {@code word}, written {@code text}. */
    static WordClause jump(Instruction word, String text) {
        return new WordClause(
                WordClause.JUMP,
                text,
                switch (word.condition()) {
                    case NEVER -> Set.of(Field.NADDR);
                    case COUNTER_ZERO -> Set.of(Field.NADDR, Field.CFSEL, Field.LC);
                    default -> Set.of(Field.NADDR, Field.CFSEL);
                });
    }

    private List<WordClause> clauses(Style a, Style b, boolean terse) {
        List<WordClause> clauses = new ArrayList<>();
        boolean shifts = terse && word.aDestination().isShifter();
        if (shifts) {
            clauses.add(assignment(
                    "shift",
                    bSource + " " + Shifts.sign(word.aDestination()) + " " + aSource,
                    fields(DataBus.A, Field.ADST, Field.BSRC)));
        } else {
            transfer(clauses, DataBus.A, word.latchesA(), terse, a);
        }
        transfer(clauses, DataBus.B, word.latchesB() || shifts, terse, b);
        if (word.latchesA() && !a.folded()) {
            clauses.add(assignment("a", aSource, fields(DataBus.A, Field.ALUSS)));
        }
        if (word.latchesB() && !b.folded()) {
            clauses.add(assignment("b", bSource, fields(DataBus.B, Field.ALUSS)));
        }
        alu(clauses, a.folded(), b.folded());
        if (word.r0Shift() == R0Shift.LEFT || word.r0Shift() == R0Shift.RIGHT) {
            clauses.add(new WordClause(
                    WordClause.SHIFT_R0, word.r0Shift() == R0Shift.LEFT ? "r0 <<= 1" : "r0 >>= 1", Set.of(Field.SHFT)));
        }
        if (word.decrements()) {
            clauses.add(bare(word.counter().spelling() + "--", Field.CNT, Field.LC));
        } else if (word.counter() == Operand.CNT2 && word.condition() != Condition.COUNTER_ZERO) {
            clauses.add(new WordClause("use", "use cnt2", Set.of(Field.LC)));
        }
        return clauses;
    }

    /** Adds the clause for one bus's destination. A source that is {@code taken} stands in another clause too. */
    private void transfer(List<WordClause> clauses, DataBus bus, boolean taken, boolean terse, Style style) {
        Operand destination = bus == DataBus.A ? word.aDestination() : word.bDestination();
        String source = bus == DataBus.A ? aSource : bSource;
        String via = style.pinned() ? " via " + bus.latch : "";
        Field field = bus.destination.field();
        boolean idle = source.equals(Operand.NULL.spelling());
        if (destination.isSkip() && (idle || (taken && terse))) {
            clauses.add(new WordClause(destination.spelling(), destination.spelling() + via, fields(bus, field)));
        } else if (destination == Operand.R0 && word.r0Shift() == R0Shift.SWAP) {
            clauses.add(assignment("r0", "swap(" + source + ")" + via, fields(bus, field, Field.SHFT)));
        } else if (destination != Operand.NULL || !(idle || taken)) {
            clauses.add(assignment(destination.spelling(), source + via, fields(bus, field)));
        }
    }

    private void alu(List<WordClause> clauses, boolean foldsA, boolean foldsB) {
        AluOp operation = word.operation();
        if (operation.writesResult()) {
            StringBuilder text = new StringBuilder();
            for (String token : operation.spelling().split("\\b", -1)) {
                text.append(token.equals("a") && foldsA ? aSource : token.equals("b") && foldsB ? bSource : token);
            }
            Set<Field> fields = EnumSet.of(Field.ALUOP, Field.ALUC, Field.FLAGS);
            fields.addAll(foldsA ? fields(DataBus.A, Field.ALUSS) : Set.of());
            fields.addAll(foldsB ? fields(DataBus.B, Field.ALUSS) : Set.of());
            clauses.add(assignment("alu", text.toString(), fields));
            if (word.keepsFlags() || operation == AluOp.A_KEEP_FLAGS || operation == AluOp.B_KEEP_FLAGS) {
                clauses.add(new WordClause("keep", "keep cc", Set.of(word.keepsFlags() ? Field.FLAGS : Field.ALUOP)));
            }
        } else if (operation == AluOp.PROFILE) {
            clauses.add(bare(operation.spelling(), Field.ALUOP));
        }
        if (word.interrupts()) {
            clauses.add(bare(AluOp.INTERRUPT.spelling(), word.interruptBit() ? Field.INT : Field.ALUOP));
        }
    }

    /** The fields that give {@code bus} its source, and {@code others}. */
    private Set<Field> fields(DataBus bus, Field... others) {
        Set<Field> fields = bus == DataBus.A && word.hasLiteral()
                ? EnumSet.of(Field.LIT, Field.LITERAL)
                : EnumSet.of(bus.source.field());
        fields.addAll(List.of(others));
        return fields;
    }

    private static WordClause assignment(String place, String value, Set<Field> fields) {
        return new WordClause(place, place + " = " + value, fields);
    }

    private static WordClause bare(String text, Field... fields) {
        return new WordClause(text, text, Set.of(fields));
    }
}
