package i750.packer.flow;

import i750.isa.Operand;
import i750.packer.model.Datum;
import i750.packer.model.Held;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;

/** Numbers everything that holds a value: the processor's places first, so that a set of them is an int, then variables. */
public final class Places {
    public static final int NONE = -1;
    public static final int R0 = 0;
    public static final int CNT = 16;
    public static final int CNT2 = 17;
    public static final int DRAM1 = 18;
    public static final int ALU = 22;
    public static final int SHIFT = 23;
    public static final int A = 24;
    public static final int B = 25;
    public static final int FLAGS = 26;

    /** How many the processor has. */
    public static final int FIXED = 27;

    public static final int REGISTERS = 0xFFFF;
    public static final int COUNTERS = 3 << CNT;
    public static final int POINTERS = 15 << DRAM1;
    public static final int HELD = 31 << ALU;

    private static final Operand[] OPERANDS = new Operand[FIXED];
    private static final List<Operand> DATA_WORDS = List.copyOf(EnumSet.range(Operand.AT_DRAM1, Operand.AT_DRAM4_DEC));
    private static final int[] BY_OPERAND = new int[Operand.values().length];

    static {
        Arrays.setAll(OPERANDS, place -> switch (place) {
            case CNT -> Operand.CNT;
            case CNT2 -> Operand.CNT2;
            case ALU -> Operand.ALU;
            case SHIFT -> Operand.SHIFT;
            case A, B -> Operand.NULL;
            case FLAGS -> Operand.CC;
            default -> place < CNT ? Operand.register(place) : Operand.pointer(place - DRAM1);
        });
        Arrays.fill(BY_OPERAND, NONE);
        for (int place = 0; place < FIXED; place++) {
            BY_OPERAND[OPERANDS[place].index()] = OPERANDS[place] == Operand.NULL ? NONE : place;
        }
    }

    private Places() {}

    /** The place that {@code datum} names, or {@link #NONE} for a constant, a unit or a data RAM word. */
    public static int of(Datum datum) {
        if (datum instanceof Datum.Var variable) {
            return FIXED + variable.index();
        }
        if (datum instanceof Datum.Latch latch) {
            return latch == Datum.Latch.A ? A : B;
        }
        return datum instanceof Datum.Fixed fixed ? of(fixed.operand()) : NONE;
    }

    public static int of(Operand operand) {
        return BY_OPERAND[operand.index()];
    }

    public static int of(Held held) {
        return switch (held) {
            case A -> A;
            case B -> B;
            case ALU -> ALU;
            case SHIFT -> SHIFT;
            case FLAGS -> FLAGS;
        };
    }

    /** The pointer that a data RAM word goes through. */
    public static int pointerOf(Operand dataWord) {
        return DRAM1 + dataWord.pointerNumber();
    }

    /** The data RAM word at {@code pointer}, with an access that adds {@code step} to it. */
    public static Operand dataWord(int pointer, int step) {
        return DATA_WORDS.get((step == 0 ? 0 : step > 0 ? 4 : 8) + pointer - DRAM1);
    }

    public static int maskOf(Collection<Operand> operands) {
        return operands.stream().mapToInt(operand -> 1 << of(operand)).reduce(0, (x, y) -> x | y);
    }

    /** The processor's places among {@code places}. */
    public static int maskOf(BitSet places) {
        return places.get(0, FIXED).stream().map(place -> 1 << place).sum();
    }

    /** How a bus names one of the processor's places; {@link Operand#NULL} for a latch. */
    public static Operand operand(int place) {
        return OPERANDS[place];
    }

    public static Datum datum(int place) {
        if (place >= FIXED) {
            return new Datum.Var(place - FIXED);
        }
        return place == A ? Datum.Latch.A : place == B ? Datum.Latch.B : Datum.of(OPERANDS[place]);
    }

    public static boolean isIn(int mask, int place) {
        return place >= 0 && place < FIXED && (mask >> place & 1) != 0;
    }
}
