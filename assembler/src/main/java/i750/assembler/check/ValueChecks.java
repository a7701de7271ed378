package i750.assembler.check;

import i750.isa.Condition;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.effects.Footprint;
import i750.isa.effects.Part;

/** Warns where a word uses a flag, latch or result that may not hold what the programmer thinks. */
final class ValueChecks {
    private static final String FROM_HERE = "the path starts here";

    private final Findings findings;
    private final int number;
    private final Instruction word;
    private final Footprint does;
    private final Hazards hazards;

    private ValueChecks(Findings findings, int number, DecodedProgram code, Hazards hazards) {
        this.findings = findings;
        this.number = number;
        word = code.instruction(number);
        does = code.footprint(number);
        this.hazards = hazards;
    }

    static void run(Findings findings, int number, DecodedProgram code, Hazards hazards) {
        ValueChecks checks = new ValueChecks(findings, number, code, hazards);
        checks.flags();
        checks.latch(Part.A, Hazards.A_UNSET, Hazards.A_CHOSEN, Hazards.A_REPLACED);
        checks.latch(Part.B, Hazards.B_UNSET, Hazards.B_CHOSEN, Hazards.B_REPLACED);
        checks.result(Part.ALU, Hazards.ALU_UNSET);
        checks.result(Part.SHIFT, Hazards.SHIFT_UNSET);
    }

    private void flags() {
        Condition condition = word.condition();
        boolean stale = condition.isFlag()
                && does.writes(Part.FLAGS)
                && hazards.has(Hazards.FLAGS_OLD)
                && !findings.isSilenced(Warning.STALE_FLAG, number);
        if (stale) {
            findings.add(
                    Warning.STALE_FLAG,
                    number,
                    "this line sets " + condition.spelling() + ", but its test sees the flag from before the line",
                    "to test this line's result, move the test to the next line");
        } else if (condition.isFlag()) {
            flag(condition);
        }
        if (word.operation().readsCarry() && !word.writes(Operand.CC)) {
            flag(Condition.CARRY);
        }
    }

    private void flag(Condition flag) {
        if (hazards.has(Hazards.FLAGS_UNSET)) {
            warn(
                    Warning.UNSET_FLAG,
                    Hazards.FLAGS_UNSET,
                    flag.spelling() + " is used here, but on some path nothing has set the flags",
                    "set them first, as with `alu = r1 - r2`; transfers and `alu = 0` leave them alone",
                    FROM_HERE);
        }
        if ((flag == Condition.CARRY || flag == Condition.OVERFLOW) && hazards.has(Hazards.FLAGS_LOGICAL)) {
            warn(
                    Warning.LOGICAL_CARRY,
                    Hazards.FLAGS_LOGICAL,
                    flag.spelling() + " is used as a logical operation left it, which the real chip may do differently",
                    "take it from an addition or subtraction, or test zero",
                    "this operation leaves only a copy of zero in it");
        }
    }

    private void latch(Part latch, int unset, int chosen, int replaced) {
        if (!does.inputs().has(latch)) {
            return;
        }
        String name = latch.spelling();
        if (hazards.has(chosen)) {
            warn(
                    Warning.IMPLICIT_LATCH,
                    chosen,
                    "latch " + name + " holds whatever the assembler chose to put there for an earlier ALU operation",
                    "load it by name, with `" + name + " = ...`",
                    "the assembler loads " + name + " here");
        }
        if (hazards.has(replaced)) {
            warn(
                    Warning.IMPLICIT_LATCH,
                    replaced,
                    "latch " + name + " no longer holds what was loaded by name: an ALU operation has used it since",
                    "load it again, with `" + name + " = ...`",
                    "this line's input goes through " + name);
        }
        if (hazards.has(unset)) {
            warn(
                    Warning.UNSET_LATCH,
                    unset,
                    "latch " + name + " is used here, but on some path nothing has loaded it",
                    "load it first, with `" + name + " = ...`",
                    FROM_HERE);
        }
    }

    private void result(Part result, int unset) {
        if (does.inputs().has(result) && hazards.has(unset)) {
            warn(
                    Warning.UNSET_ALU,
                    unset,
                    result.spelling() + " is read here, but on some path no earlier line has computed it",
                    "a result can be read from the line after its `" + result.spelling() + " = ...`",
                    FROM_HERE);
        }
    }

    private void warn(Warning warning, int hazard, String message, String help, String note) {
        findings.add(warning, number, message, help, hazards.cause(hazard), note);
    }
}
