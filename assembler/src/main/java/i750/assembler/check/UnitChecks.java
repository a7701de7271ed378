package i750.assembler.check;

import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.effects.StreamUnit;
import java.util.BitSet;
import java.util.List;

/** Warns of FIFOs, the decoder and the interpolator that are set up too late or in the wrong order. */
final class UnitChecks {
    private final DecodedProgram code;
    private final Paths paths;
    private final Findings findings;

    UnitChecks(DecodedProgram code, Paths paths, Findings findings) {
        this.code = code;
        this.paths = paths;
        this.findings = findings;
    }

    void run() {
        for (StreamUnit unit : StreamUnit.ALL) {
            BitSet starters = new BitSet();
            BitSet early = new BitSet();
            for (int number = 0; number < code.size(); number++) {
                Instruction word = code.instruction(number);
                starters.set(number, paths.isReached(number) && word.writes(unit.starter));
                early.set(number, paths.before(number).has(Hazards.notSetUp(unit)) && unit.isUsedBy(word));
            }
            if (!starters.isEmpty() && !early.isEmpty()) {
                setUp(unit, starters, early);
            }
            if (unit.high != null && !unit.isOutput()) {
                order(unit, unit.high, starters);
            }
        }
        for (int number = 0; number < code.size(); number++) {
            readback(number, code.instruction(number));
        }
    }

    /**
     * The host may set a unit up, so an early use is suspect only beside the program's own set-up: one that comes
     * later, or that the path went around. A set-up in the same loop as the use prepares the next pass.
     */
    private void setUp(StreamUnit unit, BitSet starters, BitSet early) {
        BitSet suspect = paths.graph().reachedFrom(starters);
        suspect.xor(paths.graph().leadingTo(starters));
        suspect.and(early);
        if (!suspect.isEmpty()) {
            findings.add(
                    Warning.NOT_SET_UP,
                    suspect.nextSetBit(0),
                    unit.title + " is used here, but on some path the program has not yet set it up",
                    "write " + unit.starter.spelling() + " first, or silence this line if the host sets it up",
                    starters.nextSetBit(0),
                    "the program sets it up here");
        }
    }

    private void order(StreamUnit unit, Operand high, BitSet starters) {
        BitSet beforeLow = paths.graph().leadingTo(starters);
        int hazard = Hazards.highWaiting(unit);
        for (int number = 0; number < code.size(); number++) {
            if (!paths.before(number).has(hazard)) {
                continue;
            }
            Instruction word = code.instruction(number);
            boolean used = unit.isUsedBy(word);
            boolean stops = paths.isPlainlyReached(number)
                    && code.successors(number).equals(List.of(number))
                    && !word.writes(unit.starter);
            // An early exit between the two halves is ordinary, so a stop counts only if no way leads on to -lo.
            int written = paths.before(number).cause(hazard);
            if (used || (stops && !starters.isEmpty() && !beforeLow.get(written))) {
                String low = unit.starter.spelling();
                findings.add(
                        Warning.POINTER_ORDER,
                        written,
                        high.spelling() + " has no effect until " + low + " is written after it",
                        "write " + high.spelling() + " first, then " + low,
                        number,
                        used ? unit.title + " is read here, at its old address" : "the program stops here");
            }
        }
    }

    private void readback(int number, Instruction word) {
        String source = word.bSource().spelling();
        if (paths.isReached(number) && (source.endsWith("-lo") || source.endsWith("-hi"))) {
            findings.add(
                    Warning.POINTER_READBACK,
                    number,
                    source + " reads back the value last written, not the moving pointer; the real chip may differ",
                    "keep the address in a register or in data RAM");
        }
    }
}
