package i750.assembler.check;

import i750.assembler.object.LatchLoad;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.effects.Action;
import i750.isa.effects.Footprint;
import i750.isa.effects.Part;

/** Warns of work that cannot be what was meant: a result that is lost, or one read that was written as two. */
final class ResultChecks {
    private final DecodedProgram code;
    private final Paths paths;
    private final Findings findings;

    ResultChecks(DecodedProgram code, Paths paths, Findings findings) {
        this.code = code;
        this.paths = paths;
        this.findings = findings;
    }

    void run() {
        for (int number = 0; number < code.size(); number++) {
            lost(number, Part.ALU);
            lost(number, Part.SHIFT);
            repeated(number, code.instruction(number));
        }
    }

    /** An ALU operation whose flags are used is a comparison. */
    private void lost(int number, Part result) {
        Footprint does = code.footprint(number);
        if (!does.writes(result) || findings.isSilenced(Warning.UNUSED_RESULT, number)) {
            return;
        }
        Fate fate = paths.fate(number, result, true);
        boolean setsFlags =
                result == Part.ALU && Action.ALU.in(code.instruction(number)).writes(Part.FLAGS);
        if (fate.isLost()
                && !(setsFlags && paths.fate(number, Part.FLAGS, true).mayBeUsed())
                && !(result == Part.ALU && leavesALatch(number))) {
            findings.add(
                    Warning.UNUSED_RESULT,
                    number,
                    "this result is overwritten before anything reads " + result.spelling()
                            + (setsFlags ? " or tests the flags" : ""),
                    "read " + result.spelling() + " before the next `" + result.spelling()
                            + " = ...` or on its line, or remove this one",
                    fate.replacers().nextSetBit(0),
                    "it is overwritten here");
        }
    }

    /** Then the operation is there for the latch that it loads. */
    private boolean leavesALatch(int number) {
        return (code.source(number).loadA() != LatchLoad.NAMED
                        && !paths.fate(number, Part.A, true).readers().isEmpty())
                || (code.source(number).loadB() != LatchLoad.NAMED
                        && !paths.fate(number, Part.B, true).readers().isEmpty());
    }

    private void repeated(int number, Instruction word) {
        Operand source = word.aSource();
        boolean bothInputs = word.aDestination().isShifter()
                || (code.source(number).loadA() != LatchLoad.NAMED
                        && code.source(number).loadB() != LatchLoad.NAMED);
        if (source == word.bSource()
                && bothInputs
                && !Footprint.reading(source, word.counter()).writes().isEmpty()) {
            findings.add(
                    Warning.REPEATED_SOURCE,
                    number,
                    source.spelling() + " is named twice but read once, so both inputs are the same value",
                    "for two values, put `" + (word.aDestination().isShifter() ? "r1" : "a") + " = " + source.spelling()
                            + "` on the line before, and use that as one of them");
        }
        copiedInPlace(number, word.aSource(), word.aDestination());
        copiedInPlace(number, word.bSource(), word.bDestination());
    }

    private void copiedInPlace(int number, Operand source, Operand destination) {
        if (source == destination && source.pointerStep() != 0) {
            findings.add(
                    Warning.REPEATED_SOURCE,
                    number,
                    source.spelling() + " is named twice but steps once, so this writes a word back where it was",
                    "copy through two pointers; `null = " + source.spelling() + "` only steps");
        }
    }
}
