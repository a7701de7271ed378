package i750.packer.check;

import i750.isa.Operand;
import i750.packer.model.Block;
import i750.packer.model.Held;
import java.util.ArrayList;
import java.util.List;

/** Numbers the places of a processor's state: first the operands, then what has no operand, then variables or spills. */
final class Slots {
    private static final Operand[] OPERANDS = Operand.values();
    private static final List<String> OTHERS =
            List.of("latch a", "latch b", "carry", "overflow", "sign", "zero", "data RAM");

    static final int A = OPERANDS.length;
    static final int B = A + 1;
    static final int CARRY = A + 2;
    static final int OVERFLOW = A + 3;
    static final int SIGN = A + 4;
    static final int ZERO = A + 5;
    static final int MEMORY = A + 6;
    static final int VARIABLES = A + OTHERS.size();

    private Slots() {}

    /** Where a side keeps what a step's branch tests, while the other side has yet to get there. */
    static int tested(int step) {
        return -1 - step;
    }

    /** Whether a read of {@code operand} gives the last write, and has no effect. */
    static boolean isPlain(Operand operand) {
        return isOwn(operand) || isSetting(operand);
    }

    /** Plain, and a write has no effect either. */
    static boolean isOwn(Operand operand) {
        return switch (operand) {
            case CNT, CNT2, ALU, SHIFT -> true;
            default -> operand.isRegister() || operand.isPointer();
        };
    }

    private static boolean isSetting(Operand operand) {
        return switch (operand) {
            case IN1_C, IN1_LO, IN1_HI, IN2_C, IN2_LO, IN2_HI, STAT_C, STAT_LO, STAT_HI -> true;
            case OUT1_C, OUT1_LO, OUT1_HI, OUT2_C, OUT2_LO, OUT2_HI -> true;
            default -> false;
        };
    }

    /** The bits that a slot has, or 0 if it holds nothing when a block is entered. */
    static int bits(int slot) {
        if (slot < A) {
            return OPERANDS[slot].isPointer() ? Algebra.ADDRESS : isPlain(OPERANDS[slot]) ? Terms.ALL : 0;
        }
        return slot >= CARRY && slot <= ZERO ? 1 : Terms.ALL;
    }

    /** What must be right at every exit and every {@code int}. */
    static List<Integer> promised(Block block) {
        List<Integer> slots = new ArrayList<>(List.of(MEMORY));
        for (Operand operand : OPERANDS) {
            if (isOwn(operand)
                    && operand != Operand.ALU
                    && operand != Operand.SHIFT
                    && !block.scratch().contains(operand)) {
                slots.add(operand.index());
            }
        }
        return slots;
    }

    static List<Integer> of(Held held) {
        return switch (held) {
            case A -> List.of(A);
            case B -> List.of(B);
            case ALU -> List.of(Operand.ALU.index());
            case SHIFT -> List.of(Operand.SHIFT.index());
            case FLAGS -> List.of(CARRY, OVERFLOW, SIGN, ZERO);
        };
    }

    static String name(int slot) {
        return slot < A ? OPERANDS[slot].spelling() : OTHERS.get(slot - A);
    }
}
