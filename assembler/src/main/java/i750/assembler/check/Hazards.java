package i750.assembler.check;

import i750.assembler.object.CodeWord;
import i750.isa.AluOp;
import i750.isa.Instruction;
import i750.isa.Operand;
import java.util.Arrays;

/**
 * What may be wrong with the processor's state on the way into a word, on at least one path. For each hazard that
 * holds, it keeps a word that caused it. It is never changed once made.
 */
final class Hazards {
    static final int FLAGS_UNSET = 0;
    static final int FLAGS_OLD = 1;
    static final int FLAGS_LOGICAL = 2;
    static final int A_UNSET = 3;
    static final int B_UNSET = 4;
    static final int A_CHOSEN = 5;
    static final int B_CHOSEN = 6;
    static final int ALU_UNSET = 7;
    static final int SHIFT_UNSET = 8;

    private static final int FIRST_UNIT = 9;
    private static final int COUNT = FIRST_UNIT + 2 * Unit.ALL.size();
    private static final int ABSENT = -1;

    /** Where the way in is unknown, nothing is held against it. */
    static final Hazards NONE = new Hazards(absent());

    private final int[] causes;

    private Hazards(int[] causes) {
        this.causes = causes;
    }

    static int notSetUp(Unit unit) {
        return FIRST_UNIT + 2 * Unit.ALL.indexOf(unit);
    }

    static int highWaiting(Unit unit) {
        return notSetUp(unit) + 1;
    }

    /** The state in which the host starts the program at word {@code entry}. */
    static Hazards atStart(int entry) {
        int[] causes = absent();
        for (int hazard : new int[] {FLAGS_UNSET, FLAGS_OLD, A_UNSET, B_UNSET, ALU_UNSET, SHIFT_UNSET}) {
            causes[hazard] = entry;
        }
        Unit.ALL.forEach(unit -> causes[notSetUp(unit)] = entry);
        return new Hazards(causes);
    }

    boolean has(int hazard) {
        return causes[hazard] != ABSENT;
    }

    int cause(int hazard) {
        return causes[hazard];
    }

    /** The hazards of either; this very object if {@code other} adds none. */
    Hazards or(Hazards other) {
        int[] merged = null;
        for (int hazard = 0; hazard < COUNT; hazard++) {
            if (!has(hazard) && other.has(hazard)) {
                merged = merged == null ? causes.clone() : merged;
                merged[hazard] = other.causes[hazard];
            }
        }
        return merged == null ? this : new Hazards(merged);
    }

    /** The hazards once word {@code number} has run. */
    Hazards after(int number, CodeWord source, Instruction word) {
        int[] next = causes.clone();
        boolean setsFlags = setsFlags(word);
        next[FLAGS_OLD] = setsFlags ? ABSENT : number;
        if (setsFlags) {
            next[FLAGS_UNSET] = ABSENT;
            next[FLAGS_LOGICAL] = word.flags() == AluOp.Flags.LOGICAL ? number : ABSENT;
        }
        if (word.latchesA()) {
            next[A_UNSET] = ABSENT;
            next[A_CHOSEN] = source.choseA() ? number : ABSENT;
        }
        if (word.latchesB()) {
            next[B_UNSET] = ABSENT;
            next[B_CHOSEN] = source.choseB() ? number : ABSENT;
        }
        if (word.operation().writesResult()) {
            next[ALU_UNSET] = ABSENT;
        }
        if (word.aDestination().isShifter()) {
            next[SHIFT_UNSET] = ABSENT;
        }
        for (Unit unit : Unit.ALL) {
            if (word.writes(unit.starter)) {
                next[notSetUp(unit)] = ABSENT;
                next[highWaiting(unit)] = ABSENT;
            } else if (unit.waitingHigh != null && word.writes(unit.waitingHigh)) {
                next[highWaiting(unit)] = number;
            }
        }
        return new Hazards(next);
    }

    static boolean setsFlags(Instruction word) {
        return word.flags() != AluOp.Flags.KEPT || word.writes(Operand.CC);
    }

    private static int[] absent() {
        int[] causes = new int[COUNT];
        Arrays.fill(causes, ABSENT);
        return causes;
    }
}
