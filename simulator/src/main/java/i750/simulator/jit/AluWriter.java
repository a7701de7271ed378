package i750.simulator.jit;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Operand;
import i750.simulator.pb.Pb;

/**
 * Writes the ALU's operations. The flags stay in two variables, in the form that an addition leaves them.
 *
 * <p>{@code sum} is the result with the carry in bit 16. {@code mix} is the addends' exclusive or, from which and the
 * sum the overflow follows. Only a write of {@code cc} can set both sign and zero, and it puts the sign in bit 17.
 * A logical operation leaves {@code mix} alone and sets bit 18, which says that carry and overflow copy zero.
 */
final class AluWriter {
    private static final int SIGN_BITS = (1 << 15) | (1 << 17);

    final Local a;
    final Local b;

    private final MethodFrame frame;
    private final Bytecode code;
    private final Pb pb;
    private final Local result;
    private final Local sum;
    private final Local mix;

    /** An input of the adder. */
    private enum Addend {
        A,
        B,
        NOT_A,
        NOT_B,
        ZERO,
        ONES
    }

    private enum CarryIn {
        NONE,
        ONE,
        FLAG
    }

    AluWriter(MethodFrame frame) {
        this.frame = frame;
        code = frame.code;
        pb = frame.board.pb;
        a = Local.field(pb, "a");
        b = Local.field(pb, "b");
        result = frame.register(Operand.ALU);
        sum = Local.field(frame.board, "sum");
        mix = Local.field(frame.board, "mix");
    }

    /** Pushes the flags, placed as in {@code cc}. */
    Bytecode flags() {
        return code.load(sum).load(mix).call(Intrinsics.class, "flags");
    }

    /** Sets the flags from the value of {@code cc} on the stack. */
    void setFlags() {
        code.op(DUP).call(Intrinsics.class, "sumOf").store(sum);
        code.call(Intrinsics.class, "mixOf").store(mix);
    }

    /** Pushes a value that is not 0 when {@code flag} is set, except for the zero flag, where it is the reverse. */
    void test(Condition flag) {
        code.load(sum);
        switch (flag) {
            case CARRY -> carry();
            case OVERFLOW -> code.load(mix).call(Intrinsics.class, "overflow");
            case SIGN -> code.and(SIGN_BITS);
            default -> code.and(0xFFFF);
        }
    }

    void toggleProfile() {
        code.object(pb).op(DUP).field(GETFIELD, pb, "profile", boolean.class).op(IXOR, 1);
        code.field(PUTFIELD, pb, "profile", boolean.class);
    }

    /** Writes {@code operation}, and with {@code flags} also its effect on the flags. */
    void write(AluOp operation, boolean flags) {
        switch (operation) {
            case NONE, INTERRUPT -> {}
            case PROFILE -> toggleProfile();
            case ZERO -> code.push(0).store(result);
            case A, A_KEEP_FLAGS -> logic(push(Addend.A), flags);
            case B, B_KEEP_FLAGS -> logic(push(Addend.B), flags);
            case NOT_A -> logic(push(Addend.NOT_A), flags);
            case NOT_B -> logic(push(Addend.NOT_B), flags);
            case A_AND_B -> logic(code.load(a).op(IAND, b), flags);
            case NOT_A_AND_B -> logic(push(Addend.NOT_A).op(IAND, b), flags);
            case A_AND_NOT_B -> logic(push(Addend.NOT_B).op(IAND, a), flags);
            case A_OR_B -> logic(code.load(a).op(IOR, b), flags);
            case A_NOR_B -> logic(code.load(a).op(IOR, b).op(IXOR, 0xFFFF), flags);
            case A_XOR_B -> logic(code.load(a).op(IXOR, b), flags);
            case DUAL_ADD -> logic(code.load(a).load(b).call(Intrinsics.class, "dualAdd"), flags);
            case DUAL_SUBTRACT -> logic(code.load(a).load(b).call(Intrinsics.class, "dualSubtract"), flags);
            case A_PLUS_B -> add(Addend.A, Addend.B, CarryIn.NONE, flags);
            case A_PLUS_B_PLUS_1 -> add(Addend.A, Addend.B, CarryIn.ONE, flags);
            case A_PLUS_B_CARRY -> add(Addend.A, Addend.B, CarryIn.FLAG, flags);
            case A_MINUS_B -> add(Addend.A, Addend.NOT_B, CarryIn.ONE, flags);
            case A_MINUS_B_MINUS_1 -> add(Addend.A, Addend.NOT_B, CarryIn.NONE, flags);
            case A_MINUS_B_BORROW -> add(Addend.A, Addend.NOT_B, CarryIn.FLAG, flags);
            case B_MINUS_A -> add(Addend.B, Addend.NOT_A, CarryIn.ONE, flags);
            case B_MINUS_A_BORROW -> add(Addend.B, Addend.NOT_A, CarryIn.FLAG, flags);
            case MINUS_A -> add(Addend.ZERO, Addend.NOT_A, CarryIn.ONE, flags);
            case MINUS_B -> add(Addend.ZERO, Addend.NOT_B, CarryIn.ONE, flags);
            case A_PLUS_1 -> add(Addend.A, Addend.ZERO, CarryIn.ONE, flags);
            case B_PLUS_1 -> add(Addend.B, Addend.ZERO, CarryIn.ONE, flags);
            case A_MINUS_1 -> add(Addend.A, Addend.ONES, CarryIn.NONE, flags);
            case B_MINUS_1 -> add(Addend.B, Addend.ONES, CarryIn.NONE, flags);
        }
    }

    /** Takes the value that {@code pushed} left. */
    private void logic(Bytecode pushed, boolean flags) {
        pushed.store(result);
        if (flags) {
            code.load(result).op(IADD, Intrinsics.LOGICAL).store(sum);
        }
    }

    private void add(Addend x, Addend y, CarryIn carry, boolean flags) {
        push(x);
        if (y == Addend.NOT_A || y == Addend.NOT_B) {
            // The same, but the result then waits for one operation and not three.
            code.op(ISUB, y == Addend.NOT_A ? a : b).op(IADD, 0xFFFF);
        } else {
            push(y).op(IADD);
        }
        switch (carry) {
            case NONE -> {}
            case ONE -> code.op(IADD, 1);
            case FLAG -> {
                code.load(sum);
                carry().op(IADD);
            }
        }
        if (flags) {
            code.op(DUP).store(sum);
            push(x);
            push(y).op(IXOR).store(mix);
        }
        code.and(0xFFFF).store(result);
    }

    /** Turns {@code sum}, on the stack, into the carry. */
    private Bytecode carry() {
        boolean plain = frame.node.afterAddition && !frame.node.word.writes(Operand.CC);
        return plain ? code.op(ISHR, 16) : code.call(Intrinsics.class, "carry");
    }

    private Bytecode push(Addend addend) {
        return switch (addend) {
            case A -> code.load(a);
            case B -> code.load(b);
            case NOT_A -> code.load(a).op(IXOR, 0xFFFF);
            case NOT_B -> code.load(b).op(IXOR, 0xFFFF);
            case ZERO -> code.push(0);
            case ONES -> code.push(0xFFFF);
        };
    }
}
