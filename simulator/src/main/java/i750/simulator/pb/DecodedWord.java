package i750.simulator.pb;

import i750.isa.Condition;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.R0Shift;

/** A word, with the answers to what the {@link Interpreter} asks of it at every step. */
final class DecodedWord {
    /** In place of a register's index: the operand is a constant, or no destination at all. */
    static final int NONE = -1;

    /** Likewise: {@link Operands} has to deal with it. */
    static final int UNIT = -2;

    final Instruction instruction;

    /** Each an index into {@link Pb#registers}, {@link #NONE} or {@link #UNIT}. */
    final int aSource;

    final int bSource;
    final int aDestination;
    final int bDestination;

    /** What each bus carries if its source is {@link #NONE}. */
    final int aConstant;

    final int bConstant;

    final int next;

    /** The index of the counter that it selects. */
    final int counter;

    /** The bit of {@code cc} that makes it branch, or 0. */
    final int condition;

    final boolean usesDataRam;

    /** Whether it shifts {@code r0}, keeps the flags, interrupts or takes two cycles, as few words do. */
    final boolean isUnusual;

    DecodedWord(Instruction word) {
        instruction = word;
        aSource = source(word.aSource());
        bSource = source(word.bSource());
        aDestination = destination(word.aDestination());
        bDestination = destination(word.bDestination());
        aConstant = word.hasLiteral() ? word.literal() : constant(word.aSource());
        bConstant = constant(word.bSource());
        next = word.next();
        counter = word.counter().index();
        condition =
                word.condition() == Condition.NEVER ? 0 : 1 << word.condition().code();
        usesDataRam = word.aSource().isDataWord()
                || word.bSource().isDataWord()
                || word.aDestination().isDataWord()
                || word.bDestination().isDataWord();
        isUnusual = word.r0Shift() != R0Shift.NONE || word.keepsFlags() || word.interrupts() || word.cycles() > 1;
    }

    private static int source(Operand operand) {
        if (Operands.isPlain(operand) || operand.isPointer()) {
            return operand.index();
        }
        return operand.isLiteral() || operand == Operand.NULL ? NONE : UNIT;
    }

    private static int destination(Operand operand) {
        if (Operands.isPlain(operand)
                || operand == Operand.MCODE1
                || operand == Operand.MCODE2
                || operand == Operand.MCODE3) {
            return operand.index();
        }
        return operand == Operand.NULL ? NONE : UNIT;
    }

    private static int constant(Operand source) {
        return source.isLiteral() ? source.literalValue() : Operands.FLOATING;
    }
}
