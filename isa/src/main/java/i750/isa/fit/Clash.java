package i750.isa.fit;

import i750.isa.AluOp;
import i750.isa.Operand;
import i750.isa.R0Shift;
import i750.isa.effects.StreamUnit;
import org.jspecify.annotations.Nullable;

/** Two accesses that a word can encode, but that the real chip may not carry out together. */
public enum Clash {
    WRITTEN_TWICE,
    /** One bus writes or skips through an output FIFO, and the other writes to that FIFO too. */
    FIFO_FROM_BOTH_BUSES,
    POINTER_USED_AND_WRITTEN,
    /** Such as {@code *dram1} and {@code *dram1++}. */
    POINTER_USED_TWO_WAYS,
    BOTH_DECODER_READS,
    R0_LOADED_AND_SHIFTED,
    CC_WRITTEN_AND_SET;

    /** The first clash of an access of {@code x} with one of {@code y}, or null. */
    public static @Nullable Clash between(PartialWord x, PartialWord y) {
        Clash clash = between(x.a(), y.a());
        clash = clash != null ? clash : between(x.a(), y.b());
        clash = clash != null ? clash : between(x.b(), y.a());
        clash = clash != null ? clash : between(x.b(), y.b());
        clash = clash != null ? clash : offTheBuses(x, y);
        return clash != null ? clash : offTheBuses(y, x);
    }

    /** The first clash among the accesses of one clause, or null. */
    public static @Nullable Clash within(PartialWord word) {
        Clash clash = between(word.a().operand(), false, word.a().destination(), true);
        clash = clash != null
                ? clash
                : between(word.b().operand(), false, word.b().destination(), true);
        return clash != null ? clash : between(word.a(), word.b());
    }

    /** The clash of two accesses, each a read or a write, or null. */
    public static @Nullable Clash between(
            @Nullable Operand one, boolean writesOne, @Nullable Operand two, boolean writesTwo) {
        if (one == null || two == null) {
            return null;
        }
        if (one == two) {
            return writesOne && writesTwo ? WRITTEN_TWICE : null;
        }
        if (one.isRegister() || two.isRegister()) {
            return null;
        }
        Clash clash = ordered(one, writesOne, two, writesTwo);
        return clash != null ? clash : ordered(two, writesTwo, one, writesOne);
    }

    private static @Nullable Clash between(Lane x, Lane y) {
        if (x.isIdle() || y.isIdle()) {
            return null;
        }
        Clash clash = between(x.operand(), false, y.operand(), false);
        clash = clash != null ? clash : between(x.destination(), true, y.operand(), false);
        clash = clash != null ? clash : between(x.operand(), false, y.destination(), true);
        return clash != null ? clash : between(x.destination(), true, y.destination(), true);
    }

    private static @Nullable Clash ordered(Operand one, boolean writesOne, Operand two, boolean writesTwo) {
        if (one.isDataWord() && (two.isDataWord() || two.isPointer()) && one.pointerNumber() == two.pointerNumber()) {
            return two.isDataWord() ? POINTER_USED_TWO_WAYS : writesTwo ? POINTER_USED_AND_WRITTEN : null;
        }
        if (writesOne && writesTwo && (shares(StreamUnit.OUT1, one, two) || shares(StreamUnit.OUT2, one, two))) {
            return FIFO_FROM_BOTH_BUSES;
        }
        return one == Operand.STAT && two == Operand.STAT_LAST ? BOTH_DECODER_READS : null;
    }

    private static boolean shares(StreamUnit fifo, Operand one, Operand two) {
        return fifo.hasPort(one) && (fifo.hasPort(two) || fifo.hasRegister(two));
    }

    private static @Nullable Clash offTheBuses(PartialWord x, PartialWord y) {
        if ((x.r0Shift() == R0Shift.LEFT || x.r0Shift() == R0Shift.RIGHT) && y.writes(Operand.R0)) {
            return R0_LOADED_AND_SHIFTED;
        }
        boolean setsFlags = !x.keepsFlags() && x.operation().flags() != AluOp.Flags.KEPT;
        return setsFlags && y.writes(Operand.CC) ? CC_WRITTEN_AND_SET : null;
    }
}
