package i750.assembler.dis;

import i750.isa.AluOp;
import i750.isa.Bits;
import i750.isa.Field;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.Port;
import i750.isa.R0Shift;

/** A quick test of whether a programmer might have written a word. About a third of random PB words pass. */
final class Plausibility {
    private static final int ROW = Port.CODES;

    private final Format format;
    private final Bits literalBit;
    private final Bits latches;
    private final Bits shift;
    private final Bits aSource;
    private final Bits aDestination;
    private final Bits bSource;
    private final Bits bDestination;
    private final Operand[] aDestinations = new Operand[ROW];
    private final Operand[] bDestinations = new Operand[ROW];

    /** By whether a latch or the shifter takes the bus, then destination, then source; source {@code ROW} is LIT. */
    private final boolean[][][] aBus = new boolean[2][ROW][ROW + 1];

    private final boolean[][][] bBus = new boolean[2][ROW][ROW + 1];

    /** By the word's top byte, which holds the ALU's operation in both formats. */
    private final boolean[] operations = new boolean[256];

    Plausibility(Format format) {
        this.format = format;
        literalBit = format.bits(Field.LIT);
        latches = format.bits(Field.ALUSS);
        shift = format.bits(Field.SHFT);
        aSource = format.bits(Field.ASRC);
        aDestination = format.bits(Field.ADST);
        bSource = format.bits(Field.BSRC);
        bDestination = format.bits(Field.BDST);
        fill(aBus, aDestinations, Port.A_SOURCE, Port.A_DESTINATION);
        fill(bBus, bDestinations, Port.B_SOURCE, Port.B_DESTINATION);
        for (int top = 0; top < operations.length; top++) {
            long word = (long) top << 40;
            Instruction decoded = Instruction.decode(format, word);
            operations[top] = decoded.encode(format) == word || decoded.operation() == AluOp.A_MINUS_B_BORROW;
        }
    }

    Format format() {
        return format;
    }

    @SuppressWarnings("ShortCircuitBoolean")
    boolean accepts(long word) {
        int latched = latches.get(word);
        int toA = aDestination.get(word);
        int toB = bDestination.get(word);
        int fromA = literalBit.get(word) == 1 ? ROW : aSource.get(word);
        Operand a = aDestinations[toA];
        Operand b = bDestinations[toB];
        int shifted = shift.get(word);
        boolean loadsR0 = a == Operand.R0 || b == Operand.R0;
        // No short cuts: on other data each test is a coin toss, and a mispredicted branch costs more than them all.
        return aBus[latched >> 1][toA][fromA]
                & bBus[a.isShifter() ? 1 : latched & 1][toB][bSource.get(word)]
                & operations[(int) (word >>> 40)]
                & ((a != b) | (toA == 0))
                & ((shifted == R0Shift.NONE.code()) | (loadsR0 == (shifted == R0Shift.SWAP.code())));
    }

    private void fill(boolean[][][] table, Operand[] destinations, Port from, Port to) {
        for (int destination = 0; destination < ROW; destination++) {
            Operand taker = to.operand(format, destination);
            destinations[destination] = taker;
            for (int source = 0; source <= ROW; source++) {
                boolean documented =
                        !to.isReserved(format, destination) && (source == ROW || !from.isReserved(format, source));
                Operand giver = source == ROW ? Operand.LITERAL_0 : from.operand(format, source);
                table[0][destination][source] = documented && isUseful(giver, taker);
                table[1][destination][source] = documented && giver != Operand.NULL;
            }
        }
    }

    /** A bus is idle, moves a value, or has a reason to read or write alone. */
    private static boolean isUseful(Operand source, Operand destination) {
        if (source == Operand.NULL) {
            return destination == Operand.NULL || destination == Operand.OUT1_SKIP || destination == Operand.OUT2_SKIP;
        }
        boolean readHasEffect = source.isDataWord()
                ? source.pointerStep() != 0
                : source.spelling().startsWith("*") || source == Operand.PIXINT || source == Operand.PROF;
        return destination != Operand.NULL || readHasEffect;
    }
}
