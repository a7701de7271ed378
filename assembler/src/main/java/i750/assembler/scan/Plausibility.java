package i750.assembler.scan;

import i750.isa.AluOp;
import i750.isa.Field;
import i750.isa.FieldBits;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.Port;
import i750.isa.R0Shift;

/** A quick test of whether a programmer might have written a word. About a third of random PB words pass. */
final class Plausibility {
    /** In a bus's table: the fields make no sense. Any other entry is the destination's index and these marks. */
    private static final int REFUSED = 1 << 10;

    private static final int LOADS_R0_BIT = 9;
    private static final int SHIFTS_BIT = 8;

    /** In both formats, the ALU's operation and SHFT lie at or above this bit. */
    private static final int CONTROL_AT = 36;

    private final Format format;
    private final int literalAt;
    private final int latchesAt;
    private final Bus aBus;
    private final Bus bBus;

    /** By those bits: bit 0 refuses a word that does not load {@code r0}, and bit 1 one that does. */
    private final byte[] controls = new byte[1 << (48 - CONTROL_AT)];

    /** One bus's table, by whether it carries a literal, whether a latch takes it, and its two adjacent fields. */
    private static final class Bus {
        final int at;
        final int mask;
        final short[] entries = new short[1 << 14];

        Bus(Format format, Port from, Port to) {
            FieldBits source = format.bits(from.field());
            FieldBits destination = format.bits(to.field());
            at = source.low();
            mask = (2 << (destination.high() - at)) - 1;
            for (int index = 0; index < entries.length; index++) {
                long word = (long) (index & mask) << at;
                boolean literal = index >> 13 == 1;
                boolean latched = (index >> 12 & 1) == 1;
                Operand giver = literal ? Operand.LITERAL_0 : from.operand(format, source.get(word));
                Operand taker = to.operand(format, destination.get(word));
                boolean sound = taker != Operand.RESERVED
                        && (literal || !from.isReserved(format, source.get(word)))
                        && (latched ? giver != Operand.NULL : isUseful(giver, taker));
                // Two idle buses must not look like one destination written twice.
                int identity = taker == Operand.NULL ? 0x80 + at : taker.index();
                int marks = (taker == Operand.R0 ? 1 << LOADS_R0_BIT : 0) | (taker.isShifter() ? 1 << SHIFTS_BIT : 0);
                entries[index] = (short) (sound ? identity | marks : REFUSED);
            }
        }

        int entry(long word, int literal, int latched) {
            return entries[(literal << 13) | (latched << 12) | ((int) (word >>> at) & mask)];
        }
    }

    Plausibility(Format format) {
        this.format = format;
        literalAt = format.bits(Field.LIT).low();
        latchesAt = format.bits(Field.ALUSS).low();
        aBus = new Bus(format, Port.A_SOURCE, Port.A_DESTINATION);
        bBus = new Bus(format, Port.B_SOURCE, Port.B_DESTINATION);
        for (int top = 0; top < controls.length; top++) {
            long word = (long) top << CONTROL_AT;
            Instruction decoded = Instruction.decode(format, word);
            boolean documented = decoded.encode(format) == word || decoded.operation() == AluOp.A_MINUS_B_BORROW;
            R0Shift shift = decoded.r0Shift();
            controls[top] = (byte) (!documented ? 3 : shift == R0Shift.NONE ? 0 : shift == R0Shift.SWAP ? 1 : 2);
        }
    }

    Format format() {
        return format;
    }

    boolean accepts(long word) {
        int latches = (int) (word >>> latchesAt);
        int a = aBus.entry(word, (int) (word >>> literalAt) & 1, (latches >> 1) & 1);
        int b = bBus.entry(word, 0, (latches | (a >> SHIFTS_BIT)) & 1);
        int control = controls[(int) (word >>> CONTROL_AT)];
        int sameDestination = ((a ^ b) - 1) >>> 31;
        // No branches: on other data each test is a coin toss, and a wrong guess costs more than them all.
        return (((a | b) & REFUSED) | sameDestination | ((control >> (((a | b) >> LOADS_R0_BIT) & 1)) & 1)) == 0;
    }

    /** A bus is idle, moves a value, or has a reason to read or write alone. */
    private static boolean isUseful(Operand source, Operand destination) {
        if (source == Operand.NULL) {
            return destination == Operand.NULL || destination.isSkip();
        }
        boolean readHasEffect = source.isDataWord()
                ? source.pointerStep() != 0
                : source.spelling().startsWith("*") || source == Operand.PIXINT || source == Operand.PROF;
        return destination != Operand.NULL || readHasEffect;
    }
}
