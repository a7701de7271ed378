package i750.isa;

import java.util.List;

/**
 * What one word does, in the same terms for both formats.
 *
 * @param literal the constant on the A bus, or {@link #NO_LITERAL}. With one, {@code aSource} is {@link Operand#NULL}
 *     and {@code condition} is never.
 * @param keepsFlags PA format only: the FLAGS bit is clear. The PB has operations that say so.
 * @param interruptBit PA format only: the INT bit is set. The PB has an operation for it.
 * @param counter {@link Operand#CNT} or {@link Operand#CNT2}
 */
public record Instruction(
        Operand aSource,
        int literal,
        Operand aDestination,
        Operand bSource,
        Operand bDestination,
        boolean latchesA,
        boolean latchesB,
        AluOp operation,
        boolean keepsFlags,
        boolean interruptBit,
        R0Shift r0Shift,
        Operand counter,
        boolean decrements,
        Condition condition,
        int next) {

    public static final int NO_LITERAL = -1;

    private static final int DUAL = 1;
    private static final int WITH_CARRY = 3;

    /** Any 48 bits decode. Reserved codes become what the processor does with them. */
    public static Instruction decode(Format format, long word) {
        boolean pa = format == Format.PA;
        boolean hasLiteral = format.get(Field.LIT, word) == 1;
        int latches = format.get(Field.ALUSS, word);
        return new Instruction(
                hasLiteral ? Operand.NULL : operand(Port.A_SOURCE, format, word),
                hasLiteral ? format.get(Field.LITERAL, word) : NO_LITERAL,
                operand(Port.A_DESTINATION, format, word),
                operand(Port.B_SOURCE, format, word),
                operand(Port.B_DESTINATION, format, word),
                (latches & 2) != 0,
                (latches & 1) != 0,
                pa ? paOperation(word) : AluOp.of(format.get(Field.ALUOP, word)),
                pa && format.get(Field.FLAGS, word) == 0,
                pa && format.get(Field.INT, word) == 1,
                R0Shift.of(format.get(Field.SHFT, word)),
                format.get(Field.LC, word) == 1 ? Operand.CNT2 : Operand.CNT,
                format.get(Field.CNT, word) == 1,
                hasLiteral ? Condition.NEVER : Condition.of(format.get(Field.CFSEL, word)),
                format.get(Field.NADDR, word));
    }

    /** Whether {@code word}, standing at {@code address}, goes to itself and does nothing else. */
    public static boolean isHalt(Format format, long word, int address) {
        long withoutEffect = format == Format.PA ? Format.PA.bits(Field.FLAGS).set(word, 0) : word;
        return withoutEffect == address && address < format.capacity();
    }

    /**
     * The word for this instruction.
     *
     * @throws IllegalArgumentException if {@code format} cannot hold it
     */
    public long encode(Format format) {
        long word = format == Format.PA ? paFields() : pbFields();
        if (hasLiteral()) {
            require(aSource == Operand.NULL && condition == Condition.NEVER, "a literal with an A source or condition");
            word = format.bits(Field.LIT).set(word, 1);
            word = format.bits(Field.LITERAL).set(word, literal);
        } else {
            word = withOperand(word, Port.A_SOURCE, format, aSource);
            word = format.bits(Field.CFSEL).set(word, condition.code());
        }
        word = withOperand(word, Port.A_DESTINATION, format, aDestination);
        word = withOperand(word, Port.B_SOURCE, format, bSource);
        word = withOperand(word, Port.B_DESTINATION, format, bDestination);
        word = format.bits(Field.ALUSS).set(word, (latchesA ? 2 : 0) | (latchesB ? 1 : 0));
        word = format.bits(Field.SHFT).set(word, r0Shift.code());
        word = format.bits(Field.LC).set(word, counter == Operand.CNT2 ? 1 : 0);
        word = format.bits(Field.CNT).set(word, decrements ? 1 : 0);
        return format.bits(Field.NADDR).set(word, next);
    }

    public boolean hasLiteral() {
        return literal != NO_LITERAL;
    }

    public boolean reads(Operand source) {
        return aSource == source || bSource == source;
    }

    public boolean writes(Operand destination) {
        return aDestination == destination || bDestination == destination;
    }

    public boolean interrupts() {
        return interruptBit || operation == AluOp.INTERRUPT;
    }

    /** Where the word goes if its condition holds: to the even address of {@link #next}'s pair. */
    public int whenTrue() {
        return next & ~1;
    }

    /** The addresses that the word may go to, the false way last. */
    public List<Integer> targets() {
        return condition == Condition.NEVER ? List.of(next) : List.of(whenTrue(), next);
    }

    /** Whether the A bus has a source or a taker. */
    public boolean usesA() {
        return hasLiteral() || aSource != Operand.NULL || aDestination != Operand.NULL || latchesA;
    }

    /** Whether the B bus has a source or a taker. The barrel shifter is one. */
    public boolean usesB() {
        return bSource != Operand.NULL || bDestination != Operand.NULL || latchesB() || aDestination.isShifter();
    }

    /** What the ALU does to the flags. */
    public AluOp.Flags flags() {
        return keepsFlags ? AluOp.Flags.KEPT : operation.flags();
    }

    /** One cycle, or two for a write of {@code maddr} [M]. */
    public int cycles() {
        return aDestination == Operand.MADDR ? 2 : 1;
    }

    private static Operand operand(Port port, Format format, long word) {
        return port.operand(format, format.get(port.field(), word));
    }

    private static long withOperand(long word, Port port, Format format, Operand operand) {
        return format.bits(port.field()).set(word, port.code(format, operand));
    }

    private static AluOp paOperation(long word) {
        AluOp base = AluOp.of(Format.PA.get(Field.ALUOP, word));
        int control = Format.PA.get(Field.ALUC, word);
        if (base == AluOp.A_PLUS_B && control == DUAL) {
            return AluOp.DUAL_ADD;
        }
        if (base == AluOp.A_PLUS_B && control == WITH_CARRY) {
            return AluOp.A_PLUS_B_CARRY;
        }
        if (base == AluOp.A_MINUS_B && control == WITH_CARRY) {
            return AluOp.A_MINUS_B_BORROW;
        }
        return base.code() <= AluOp.B_MINUS_1.code() ? base : AluOp.NONE;
    }

    private long pbFields() {
        require(!keepsFlags && !interruptBit, "a PA bit in a PB word");
        return Format.PB.bits(Field.ALUOP).set(0, operation.code());
    }

    private long paFields() {
        require(operation.existsIn(Format.PA), "a PB operation in a PA word");
        int control = operation == AluOp.DUAL_ADD ? DUAL : operation == AluOp.A_PLUS_B_CARRY ? WITH_CARRY : 0;
        long word = Format.PA.bits(Field.ALUOP).set(0, (control == 0 ? operation : AluOp.A_PLUS_B).code());
        word = Format.PA.bits(Field.ALUC).set(word, control);
        word = Format.PA.bits(Field.FLAGS).set(word, keepsFlags ? 0 : 1);
        return Format.PA.bits(Field.INT).set(word, interruptBit ? 1 : 0);
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
