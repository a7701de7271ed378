package i750.simulator.jit;

import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.R0Shift;
import i750.isa.effects.Action;
import i750.isa.effects.StreamUnit;

/** What the planner needs to know of a word. */
final class Words {
    private Words() {}

    /**
     * Whether compiled code can run it. It cannot run a word whose second access depends on its first, because no test
     * made before the word could vouch for that.
     */
    static boolean isCompilable(Instruction word) {
        Operand second = word.bDestination();
        boolean chained = (StreamUnit.OUT1.hasPort(second) || StreamUnit.OUT2.hasPort(second))
                && Action.A_DESTINATION
                        .in(word)
                        .writes()
                        .meets(Action.B_DESTINATION.in(word).inputs());
        return !chained && !(word.reads(Operand.STAT) && word.reads(Operand.STAT_LAST));
    }

    static boolean storesCode(Instruction word) {
        return word.aDestination() == Operand.MADDR;
    }

    /** Whether compiled code may have to stop after it. */
    static boolean mayEndRun(Instruction word) {
        return storesCode(word) || word.interrupts();
    }

    private static boolean decodes(Instruction word) {
        return StreamUnit.STAT.isUsedBy(word);
    }

    /** Roughly how many bytes of bytecode it takes, with what HotSpot will inline into it. */
    static int size(Instruction word) {
        int size = 10 + 45 * units(word) + (decodes(word) ? 300 : 0) + (mayEndRun(word) ? 120 : 0);
        size += (word.reads(Operand.PIXINT) ? 60 : 0) + (word.writes(Operand.PIXINT) ? 200 : 0);
        size += size(word.aSource()) + size(word.bSource()) + size(word.aDestination()) + size(word.bDestination());
        size += word.condition() == Condition.NEVER ? 0 : 22;
        size += word.r0Shift() == R0Shift.NONE ? 0 : 7;
        size += word.operation().readsCarry() || word.condition() == Condition.CARRY ? 15 : 0;
        boolean dual = word.operation() == AluOp.DUAL_ADD || word.operation() == AluOp.DUAL_SUBTRACT;
        return size + (dual ? 80 : word.operation() == AluOp.NONE ? 0 : 12);
    }

    /** The same in a counted pass, which has few tests but may move whole words. */
    static int sizeInWalk(Instruction word) {
        int size = size(word) - (decodes(word) ? 100 : 0) - (word.writes(Operand.PIXINT) ? 150 : 0);
        return size + 180 * (units(word) - (StreamUnit.PIXINT.isUsedBy(word) ? 1 : 0));
    }

    private static int size(Operand operand) {
        return operand.isDataWord() ? 14 : operand == Operand.CC ? 60 : 2;
    }

    /** How many FIFOs it uses, the interpolator counting as one. */
    static int units(Instruction word) {
        int units = 0;
        for (StreamUnit unit : StreamUnit.ALL) {
            units += unit != StreamUnit.STAT && unit.isUsedBy(word) ? 1 : 0;
        }
        return units;
    }
}
