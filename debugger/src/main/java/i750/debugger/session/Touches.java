package i750.debugger.session;

import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.R0Shift;
import java.util.HashSet;
import java.util.Set;

/** The registers that a word reads and writes, by name, including those that it does not mention. */
final class Touches {
    final Set<String> reads = new HashSet<>();
    final Set<String> writes = new HashSet<>();

    static Touches of(Instruction word) {
        Touches touches = new Touches();
        touches.source(word.aSource());
        touches.source(word.bSource());
        touches.destination(word.aDestination());
        touches.destination(word.bDestination());
        AluOp operation = word.operation();
        Condition condition = word.condition();
        boolean shifts = word.r0Shift() == R0Shift.LEFT || word.r0Shift() == R0Shift.RIGHT;
        touches.use("a", operation.readsA(), word.latchesA());
        touches.use("b", operation.readsB(), word.latchesB());
        touches.use("alu", false, operation.writesResult());
        touches.use("flags", operation.readsCarry() || condition.isFlag(), word.flags() != AluOp.Flags.KEPT);
        touches.use("r0", shifts || condition == Condition.LSB || condition == Condition.MSB, shifts);
        touches.use(
                word.counter().spelling(), word.decrements() || condition == Condition.COUNTER_ZERO, word.decrements());
        return touches;
    }

    void source(Operand operand) {
        reads.add(operand == Operand.CC ? "flags" : operand == Operand.STAT_LAST ? "*stat" : operand.spelling());
        through(operand);
    }

    void destination(Operand operand) {
        writes.add(operand.spelling());
        through(operand);
        switch (operand) {
            case CC -> writes.add("flags");
            case SHIFT_L, SHIFT_R, SHIFT_RL -> writes.add("shift");
            case MADDR -> reads.addAll(Set.of("mcode1", "mcode2", "mcode3"));
            case IN1_HI, IN2_HI, STAT_HI -> {}
            default -> {
                if (operand.spelling().endsWith("-lo") || operand.spelling().endsWith("-hi")) {
                    writes.add(
                            operand.spelling().substring(0, operand.spelling().indexOf('-')));
                }
            }
        }
    }

    /** The pointer that an operand goes through. */
    private void through(Operand operand) {
        if (operand.isDataWord()) {
            use(Operand.pointer(operand.pointerNumber()).spelling(), true, operand.pointerStep() != 0);
        }
        switch (operand) {
            case IN1 -> use("in1", true, true);
            case IN2 -> use("in2", true, true);
            case OUT1, OUT1_SKIP -> use("out1", true, true);
            case OUT2, OUT2_SKIP -> use("out2", true, true);
            case STAT, STAT_LAST -> use("stat", true, true);
            default -> {}
        }
    }

    private void use(String name, boolean read, boolean written) {
        if (read) {
            reads.add(name);
        }
        if (written) {
            writes.add(name);
        }
    }
}
