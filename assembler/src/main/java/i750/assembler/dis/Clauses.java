package i750.assembler.dis;

import i750.assembler.syntax.Shifts;
import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.R0Shift;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The ways to write what a word does, its jump aside. */
final class Clauses {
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
    Clauses(Instruction word, String literal) {
        this.word = word;
        aSource = word.hasLiteral() ? literal : word.aSource().spelling();
        bSource = word.bSource().spelling();
    }

    /** The spelling that leaves the assembler no choice. */
    List<String> exact() {
        return clauses(new Style(false, true), new Style(false, true), false);
    }

    /** Shorter spellings, most readable first, which may or may not give the same word. */
    Set<List<String>> shorter(boolean mayFoldA, boolean mayFoldB) {
        AluOp operation = word.operation();
        boolean foldsA = mayFoldA && word.latchesA() && operation.readsA();
        boolean foldsB = mayFoldB && word.latchesB() && operation.readsB();
        Set<List<String>> spellings = new LinkedHashSet<>();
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

    private List<String> clauses(Style a, Style b, boolean terse) {
        List<String> clauses = new ArrayList<>();
        boolean shifts = terse && word.aDestination().isShifter();
        if (shifts) {
            clauses.add("shift = " + bSource + " " + Shifts.sign(word.aDestination()) + " " + aSource);
        } else {
            transfer(clauses, word.aDestination(), aSource, word.latchesA(), terse, a.pinned() ? " via a" : "");
        }
        transfer(clauses, word.bDestination(), bSource, word.latchesB() || shifts, terse, b.pinned() ? " via b" : "");
        if (word.latchesA() && !a.folded()) {
            clauses.add("a = " + aSource);
        }
        if (word.latchesB() && !b.folded()) {
            clauses.add("b = " + bSource);
        }
        alu(clauses, a.folded() ? aSource : "a", b.folded() ? bSource : "b");
        if (word.r0Shift() == R0Shift.LEFT || word.r0Shift() == R0Shift.RIGHT) {
            clauses.add(word.r0Shift() == R0Shift.LEFT ? "r0 <<= 1" : "r0 >>= 1");
        }
        if (word.decrements()) {
            clauses.add(word.counter().spelling() + "--");
        } else if (word.counter() == Operand.CNT2 && word.condition() != Condition.COUNTER_ZERO) {
            clauses.add("use cnt2");
        }
        return clauses;
    }

    /** Adds the clause for one bus's destination. A source that is {@code taken} stands in another clause too. */
    private void transfer(
            List<String> clauses, Operand destination, String source, boolean taken, boolean terse, String via) {
        boolean idle = source.equals(Operand.NULL.spelling());

        if (destination.isSkip() && (idle || (taken && terse))) {
            clauses.add(destination.spelling() + via);
        } else if (destination == Operand.R0 && word.r0Shift() == R0Shift.SWAP) {
            clauses.add("r0 = swap(" + source + ")" + via);
        } else if (destination != Operand.NULL || !(idle || taken)) {
            clauses.add(destination.spelling() + " = " + source + via);
        }
    }

    private void alu(List<String> clauses, String a, String b) {
        AluOp operation = word.operation();
        if (operation.writesResult()) {
            StringBuilder text = new StringBuilder("alu = ");
            for (String token : operation.spelling().split("\\b", -1)) {
                text.append(token.equals("a") ? a : token.equals("b") ? b : token);
            }
            clauses.add(text.toString());
            if (word.keepsFlags() || operation == AluOp.A_KEEP_FLAGS || operation == AluOp.B_KEEP_FLAGS) {
                clauses.add("keep cc");
            }
        } else if (operation == AluOp.PROFILE) {
            clauses.add(operation.spelling());
        }
        if (word.interrupts()) {
            clauses.add(AluOp.INTERRUPT.spelling());
        }
    }
}
