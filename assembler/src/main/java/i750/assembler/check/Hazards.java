package i750.assembler.check;

import i750.assembler.object.CodeWord;
import i750.assembler.object.LatchLoad;
import i750.isa.AluOp;
import i750.isa.Instruction;
import i750.isa.effects.Footprint;
import i750.isa.effects.Part;
import i750.isa.effects.StreamUnit;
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

    static final int A_REPLACED = 9;
    static final int B_REPLACED = 10;

    /** No hazards, but what leads to the last two: a line has loaded the latch by name. */
    private static final int A_NAMED = 11;

    private static final int B_NAMED = 12;
    private static final int FIRST_UNIT = 13;
    private static final int COUNT = FIRST_UNIT + 2 * StreamUnit.ALL.size();
    private static final int ABSENT = -1;

    /** Where the way in is unknown, nothing is held against it. */
    static final Hazards NONE = new Hazards(absent());

    private final int[] causes;

    private Hazards(int[] causes) {
        this.causes = causes;
    }

    static int notSetUp(StreamUnit unit) {
        return FIRST_UNIT + 2 * StreamUnit.ALL.indexOf(unit);
    }

    static int highWaiting(StreamUnit unit) {
        return notSetUp(unit) + 1;
    }

    /** The state in which the host starts the program at word {@code entry}. */
    static Hazards atStart(int entry) {
        int[] causes = absent();
        for (int hazard : new int[] {FLAGS_UNSET, FLAGS_OLD, A_UNSET, B_UNSET, ALU_UNSET, SHIFT_UNSET}) {
            causes[hazard] = entry;
        }
        StreamUnit.ALL.forEach(unit -> causes[notSetUp(unit)] = entry);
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
    Hazards after(int number, DecodedProgram code) {
        CodeWord source = code.source(number);
        Instruction word = code.instruction(number);
        Footprint does = code.footprint(number);
        int[] next = causes.clone();
        boolean setsFlags = does.writes(Part.FLAGS);
        next[FLAGS_OLD] = setsFlags ? ABSENT : number;
        if (setsFlags) {
            next[FLAGS_UNSET] = ABSENT;
            next[FLAGS_LOGICAL] = word.flags() == AluOp.Flags.LOGICAL ? number : ABSENT;
        }
        if (does.writes(Part.A)) {
            next[A_UNSET] = ABSENT;
            load(next, number, source.loadA(), A_CHOSEN, A_NAMED, A_REPLACED);
        }
        if (does.writes(Part.B)) {
            next[B_UNSET] = ABSENT;
            load(next, number, source.loadB(), B_CHOSEN, B_NAMED, B_REPLACED);
        }
        if (does.writes(Part.ALU)) {
            next[ALU_UNSET] = ABSENT;
        }
        if (does.writes(Part.SHIFT)) {
            next[SHIFT_UNSET] = ABSENT;
        }
        for (StreamUnit unit : StreamUnit.ALL) {
            if (word.writes(unit.starter)) {
                next[notSetUp(unit)] = ABSENT;
                next[highWaiting(unit)] = ABSENT;
            } else if (unit.high != null && !unit.isOutput() && word.writes(unit.high)) {
                next[highWaiting(unit)] = number;
            }
        }
        return new Hazards(next);
    }

    private void load(int[] next, int number, LatchLoad load, int chosen, int named, int replaced) {
        next[chosen] = load == LatchLoad.CHOSEN ? number : ABSENT;
        next[replaced] = load == LatchLoad.FORCED && has(named) ? number : ABSENT;
        next[named] = load == LatchLoad.NAMED ? number : load == LatchLoad.IMPLIED ? ABSENT : next[named];
    }

    private static int[] absent() {
        int[] causes = new int[COUNT];
        Arrays.fill(causes, ABSENT);
        return causes;
    }
}
