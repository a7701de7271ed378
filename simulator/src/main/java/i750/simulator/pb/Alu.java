package i750.simulator.pb;

import i750.isa.AluOp;
import i750.isa.Operand;

/** The ALU's operations, on the two latches. */
public final class Alu {
    public static final int CARRY = 2;
    public static final int OVERFLOW = 4;
    public static final int SIGN = 8;
    public static final int ZERO = 16;
    public static final int FLAGS = CARRY | OVERFLOW | SIGN | ZERO;

    private static final int RESULT = Operand.ALU.index();

    private Alu() {}

    static void run(Pb pb, AluOp operation) {
        int a = pb.a;
        int b = pb.b;
        int carry = (pb.flags & CARRY) / CARRY;
        switch (operation) {
            case NONE -> {}
            case ZERO -> pb.registers[RESULT] = 0;
            case A -> logic(pb, a);
            case B -> logic(pb, b);
            case NOT_A -> logic(pb, ~a);
            case NOT_B -> logic(pb, ~b);
            case A_AND_B -> logic(pb, a & b);
            case NOT_A_AND_B -> logic(pb, ~a & b);
            case A_AND_NOT_B -> logic(pb, a & ~b);
            case A_PLUS_B_PLUS_1 -> add(pb, a, b, 1);
            case A_OR_B -> logic(pb, a | b);
            case A_NOR_B -> logic(pb, ~(a | b));
            case A_XOR_B -> logic(pb, a ^ b);
            case A_MINUS_B_BORROW -> add(pb, a, ~b, carry);
            case A_MINUS_B_MINUS_1 -> add(pb, a, ~b, 0);
            case B_MINUS_A_BORROW -> add(pb, b, ~a, carry);
            case A_PLUS_B -> add(pb, a, b, 0);
            case A_MINUS_B -> add(pb, a, ~b, 1);
            case B_MINUS_A -> add(pb, b, ~a, 1);
            case MINUS_A -> add(pb, 0, ~a, 1);
            case MINUS_B -> add(pb, 0, ~b, 1);
            case A_PLUS_1 -> add(pb, a, 1, 0);
            case B_PLUS_1 -> add(pb, b, 1, 0);
            case A_MINUS_1 -> add(pb, a, 0xFFFF, 0);
            case B_MINUS_1 -> add(pb, b, 0xFFFF, 0);
            case INTERRUPT -> pb.interrupts.fromMicrocode();
            case PROFILE -> pb.profile = !pb.profile;
            case A_KEEP_FLAGS -> pb.registers[RESULT] = a;
            case B_KEEP_FLAGS -> pb.registers[RESULT] = b;
            case A_PLUS_B_CARRY -> add(pb, a, b, carry);
            case DUAL_ADD -> logic(pb, dualAdd(a, b));
            case DUAL_SUBTRACT -> logic(pb, dualSubtract(a, b));
        }
    }

    private static int dualAdd(int a, int b) {
        return clamp((a & 0xFF) + (b & 0xFF) - 128) | clamp((a >> 8) + (b >> 8) - 128) << 8;
    }

    private static int dualSubtract(int a, int b) {
        return clamp((a & 0xFF) - (b & 0xFF) + 128) | clamp((a >> 8) - (b >> 8) + 128) << 8;
    }

    private static void add(Pb pb, int x, int y, int carryIn) {
        int sum = x + (y & 0xFFFF) + carryIn;
        int result = sum & 0xFFFF;
        int overflow = ((x ^ sum) & (y ^ sum)) >> 15 & 1;
        pb.registers[RESULT] = result;
        pb.flags = (sum >> 16) * CARRY | overflow * OVERFLOW | (result >> 15) * SIGN | (result == 0 ? ZERO : 0);
    }

    /** Carry and overflow follow the zero flag [M]. */
    private static void logic(Pb pb, int value) {
        int result = value & 0xFFFF;
        pb.registers[RESULT] = result;
        pb.flags = result == 0 ? CARRY | OVERFLOW | ZERO : (result >> 15) * SIGN;
    }

    private static int clamp(int value) {
        return Math.max(0, Math.min(255, value));
    }
}
