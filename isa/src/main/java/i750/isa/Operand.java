package i750.isa;

import static i750.isa.Evidence.C;
import static i750.isa.Evidence.D;
import static i750.isa.Evidence.M;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Everything that can drive a bus or be written from one. {@link Port} has the codes. */
public enum Operand {
    R0("r0", D, "General register, with a one-bit shifter and a byte swap. Branches can test its bits 0 and 15."),
    R1("r1", D, "General register."),
    R2("r2", D, "General register."),
    R3("r3", D, "General register."),
    R4("r4", D, "General register."),
    R5("r5", D, "General register."),
    R6("r6", D, "General register."),
    R7("r7", D, "General register."),
    R8("r8", D, "General register; PB format only."),
    R9("r9", D, "General register; PB format only."),
    R10("r10", D, "General register; PB format only."),
    R11("r11", D, "General register; PB format only."),
    R12("r12", D, "General register; PB format only."),
    R13("r13", D, "General register; PB format only."),
    R14("r14", D, "General register; PB format only."),
    R15("r15", D, "General register; PB format only."),
    CNT("cnt", D, "Loop counter. A word can decrement it and test it for zero."),
    CNT2("cnt2", D, "Second loop counter. A word decrements and tests only one of the two."),
    LCNT("lcnt", C, "Display line counter: the 82750DB increments it each line and clears it each field."),
    ALU("alu", D, "The result of the last ALU operation on an earlier line."),
    SHIFT("shift", M, "The result of the last barrel shift."),
    YEVEN_LO("yeven-lo", D, "Address of the even field's Y or RGB bitmap, low half."),
    YEVEN_HI("yeven-hi", D, "Address of the even field's Y or RGB bitmap, high half."),
    YODD_LO("yodd-lo", D, "Address of the odd field's Y or RGB bitmap, low half."),
    YODD_HI("yodd-hi", D, "Address of the odd field's Y or RGB bitmap, high half."),
    YPITCH("ypitch", D, "Signed step in bytes from one displayed Y line to the next."),
    VU_LO("vu-lo", D, "Address of the chroma bitmap, low half."),
    VU_HI("vu-hi", D, "Address of the chroma bitmap, high half."),
    VUPITCH("vupitch", D, "Signed step in bytes from one chroma row to the next."),
    VPITCH("vpitch", D, "Signed step in bytes from one 82750DB register list to the next."),
    VPTR_LO("vptr-lo", D, "Address of the 82750DB's register list, low half."),
    VPTR_HI("vptr-hi", D, "Address of the 82750DB's register list, high half."),
    IN1_C("in1-c", M, "Input FIFO 1 control: size and direction of its steps."),
    IN1_LO("in1-lo", M, "Low half of input FIFO 1's address. A write sets the pointer."),
    IN1_HI("in1-hi", M, "High half of input FIFO 1's address. It takes effect at the next write of `in1-lo`."),
    IN1("*in1", M, "Reads a word or byte through input FIFO 1, and steps its pointer."),
    IN2_C("in2-c", M, "Input FIFO 2 control: size and direction of its steps."),
    IN2_LO("in2-lo", M, "Low half of input FIFO 2's address. A write sets the pointer."),
    IN2_HI("in2-hi", M, "High half of input FIFO 2's address. It takes effect at the next write of `in2-lo`."),
    IN2("*in2", M, "Reads a word or byte through input FIFO 2, and steps its pointer."),
    OUT1_C("out1-c", M, "Output FIFO 1 control: size and direction of its steps, wrapping and bit forcing."),
    OUT1_LO("out1-lo", M, "Low half of output FIFO 1's address. A write sets the pointer."),
    OUT1_HI("out1-hi", M, "High half of output FIFO 1's address. A write sets the pointer."),
    OUT1("*out1", M, "Writes a word or byte through output FIFO 1, and steps its pointer."),
    OUT1_SKIP("out1++", M, "Steps output FIFO 1's pointer without writing."),
    OUT2_C("out2-c", M, "Output FIFO 2 control: size and direction of its steps, wrapping and bit forcing."),
    OUT2_LO("out2-lo", M, "Low half of output FIFO 2's address. A write sets the pointer."),
    OUT2_HI("out2-hi", M, "High half of output FIFO 2's address. A write sets the pointer."),
    OUT2("*out2", M, "Writes a word or byte through output FIFO 2, and steps its pointer."),
    OUT2_SKIP("out2++", M, "Steps output FIFO 2's pointer without writing."),
    STAT_C("stat-c", M, "Statistical decoder control: table access, end and fixed modes, and polarity."),
    STAT_LO("stat-lo", M, "Low half of the decoder's address. A write starts the stream there, less its low two bits."),
    STAT_HI("stat-hi", M, "High half of the decoder's address. It takes effect at the next write of `stat-lo`."),
    STAT_RAM("stat-ram", M, "Stores its low byte in the decoder's table at the index, and advances the index."),
    STAT("*stat", M, "The next variable-length symbol. The decoder then decodes one more ahead."),
    STAT_LAST("*stat#", M, "The next symbol, with nothing decoded ahead. Use it before changing the table."),
    PIXINT_C("pixint-c", M, "Pixel interpolator control: weights, sequential mode, reset and packing."),
    PIXINT("pixint", M, "Writes are a top and then a bottom pair of pixels. A read takes interpolated results."),
    DRAM1("dram1", D, "Data RAM pointer: 9 bits, wrapping."),
    DRAM2("dram2", D, "Data RAM pointer: 9 bits, wrapping."),
    DRAM3("dram3", D, "Data RAM pointer: 9 bits, wrapping."),
    DRAM4("dram4", D, "Data RAM pointer: 9 bits, wrapping."),
    AT_DRAM1("*dram1", D, "The data RAM word at `dram1`."),
    AT_DRAM2("*dram2", D, "The data RAM word at `dram2`."),
    AT_DRAM3("*dram3", D, "The data RAM word at `dram3`."),
    AT_DRAM4("*dram4", D, "The data RAM word at `dram4`."),
    AT_DRAM1_INC("*dram1++", D, "The data RAM word at `dram1`, which then increments."),
    AT_DRAM2_INC("*dram2++", D, "The data RAM word at `dram2`, which then increments."),
    AT_DRAM3_INC("*dram3++", D, "The data RAM word at `dram3`, which then increments."),
    AT_DRAM4_INC("*dram4++", D, "The data RAM word at `dram4`, which then increments."),
    AT_DRAM1_DEC("*dram1--", D, "The data RAM word at `dram1`, which then decrements."),
    AT_DRAM2_DEC("*dram2--", D, "The data RAM word at `dram2`, which then decrements."),
    AT_DRAM3_DEC("*dram3--", D, "The data RAM word at `dram3`, which then decrements."),
    AT_DRAM4_DEC("*dram4--", D, "The data RAM word at `dram4`, which then decrements."),
    MCODE1("mcode1", M, "Bits 47:32 of a word for `maddr` to store. A read gives those bits of the word at `pc`."),
    MCODE2("mcode2", M, "Bits 31:16 of a word for `maddr` to store. A read gives those bits of the word at `pc`."),
    MCODE3("mcode3", M, "Bits 15:0 of a word for `maddr` to store. A read gives those bits of the word at `pc`."),
    MADDR("maddr", M, "Stores `mcode1` to `mcode3` at this microcode address. It takes an extra cycle."),
    PC("pc", M, "Reads this word's address. A write jumps there after the next word has run."),
    CC("cc", M, "Carry, overflow, sign and zero in bits 1 to 4. A read adds counter zero and `r0` bits 0 and 15."),
    SHIFT_L("shift-l", M, "Shifts the B bus left by the A bus's low four bits, into `shift`."),
    SHIFT_R("shift-r", M, "Shifts the B bus right with sign by the A bus's low four bits, into `shift`."),
    SHIFT_RL("shift-rl", M, "Shifts the B bus right with zeros by the A bus's low four bits, into `shift`."),
    HWID("hwid", M, "The hardware identity: reads 0xFFFC."),
    PROF("prof", M, "Reads 0 and toggles the profile bit."),
    LITERAL_0("0", D, "The constant 0 on the B bus."),
    LITERAL_1("1", D, "The constant 1 on the B bus."),
    LITERAL_2("2", D, "The constant 2 on the B bus."),
    LITERAL_3("3", D, "The constant 3 on the B bus."),
    LITERAL_4("4", D, "The constant 4 on the B bus."),
    LITERAL_5("5", D, "The constant 5 on the B bus."),
    LITERAL_6("6", D, "The constant 6 on the B bus."),
    LITERAL_7("7", D, "The constant 7 on the B bus."),
    NULL("null", M, "Nothing. As a source it drives 0xFFFF."),
    RESERVED("reserved", M, "A code with no documented meaning. It acts as `null`.");

    /** The most places that the barrel shifter shifts by. */
    public static final int LONGEST_SHIFT = 15;

    private static final Operand[] ALL = values();
    private static final Map<String, Operand> BY_SPELLING = new HashMap<>();

    static {
        for (Operand operand : ALL) {
            if (operand != RESERVED) {
                BY_SPELLING.put(operand.spelling, operand);
            }
        }
    }

    private final String spelling;
    private final Evidence evidence;
    private final String doc;

    Operand(String spelling, Evidence evidence, String doc) {
        this.spelling = spelling;
        this.evidence = evidence;
        this.doc = doc;
    }

    /** The operand with this spelling, in any case and with {@code _} for {@code -}. */
    public static Optional<Operand> named(String name) {
        return Optional.ofNullable(BY_SPELLING.get(name.toLowerCase(Locale.ROOT).replace('_', '-')));
    }

    /** Register {@code r0} to {@code r15}. */
    public static Operand register(int number) {
        return ALL[R0.index() + number];
    }

    /** The B bus's constant 0 to 7. */
    public static Operand literal(int value) {
        return ALL[LITERAL_0.index() + value];
    }

    /** Data RAM pointer {@code dram1} to {@code dram4}, counted from 0. */
    public static Operand pointer(int number) {
        return ALL[DRAM1.index() + number];
    }

    /** A dense number for tables in memory. It is not stable between releases. */
    @SuppressWarnings("EnumOrdinal")
    public int index() {
        return ordinal();
    }

    public String spelling() {
        return spelling;
    }

    public Evidence evidence() {
        return evidence;
    }

    /** What it does, in a sentence or two of Markdown. */
    public String doc() {
        return doc;
    }

    public boolean isRegister() {
        return between(R0, R15);
    }

    public boolean isLiteral() {
        return between(LITERAL_0, LITERAL_7);
    }

    /** The constant that a {@linkplain #isLiteral literal} drives. */
    public int literalValue() {
        return index() - LITERAL_0.index();
    }

    /** Whether this is one of the barrel shifter's three destinations. */
    public boolean isShifter() {
        return between(SHIFT_L, SHIFT_RL);
    }

    /** Whether this is {@code out1++} or {@code out2++}, which take a bus's destination but no value. */
    public boolean isSkip() {
        return this == OUT1_SKIP || this == OUT2_SKIP;
    }

    /** Whether this is one of {@code dram1} to {@code dram4}. */
    public boolean isPointer() {
        return between(DRAM1, DRAM4);
    }

    /** Whether a program can keep a value of its own in this: a general register, counter or data RAM pointer. */
    public boolean holdsValue() {
        return between(R0, CNT2) || isPointer();
    }

    /** Whether this is a data RAM word: {@code *dramN}, {@code *dramN++} or {@code *dramN--}. */
    public boolean isDataWord() {
        return between(AT_DRAM1, AT_DRAM4_DEC);
    }

    /** For a pointer or a data RAM word, which pointer it is or uses, counted from 0. */
    public int pointerNumber() {
        return (index() - DRAM1.index()) % 4;
    }

    /** For a data RAM word, what the access adds to its pointer: 0, 1 or -1. */
    public int pointerStep() {
        return between(AT_DRAM1_INC, AT_DRAM4_INC) ? 1 : between(AT_DRAM1_DEC, AT_DRAM4_DEC) ? -1 : 0;
    }

    private boolean between(Operand first, Operand last) {
        return compareTo(first) >= 0 && compareTo(last) <= 0;
    }
}
