package i750.simulator.pb;

import static i750.isa.Operand.CNT;
import static i750.isa.Operand.IN1_C;
import static i750.isa.Operand.IN1_HI;
import static i750.isa.Operand.IN1_LO;
import static i750.isa.Operand.IN2_C;
import static i750.isa.Operand.IN2_HI;
import static i750.isa.Operand.IN2_LO;
import static i750.isa.Operand.MCODE1;
import static i750.isa.Operand.MCODE2;
import static i750.isa.Operand.MCODE3;
import static i750.isa.Operand.OUT1_C;
import static i750.isa.Operand.OUT1_HI;
import static i750.isa.Operand.OUT1_LO;
import static i750.isa.Operand.OUT2_C;
import static i750.isa.Operand.OUT2_HI;
import static i750.isa.Operand.OUT2_LO;
import static i750.isa.Operand.PIXINT_C;
import static i750.isa.Operand.SHIFT;
import static i750.isa.Operand.STAT_C;
import static i750.isa.Operand.STAT_HI;
import static i750.isa.Operand.STAT_LO;

import i750.isa.Operand;

/** What reading each bus source and writing each destination does. */
public final class Operands {
    /** What a null or reserved source drives. */
    public static final int FLOATING = 0xFFFF;

    public static final int HARDWARE_ID = 0xFFFC;

    /** Operands up to this one are registers and nothing more. */
    private static final int LAST_PLAIN = Operand.VPTR_HI.index();

    private static final int POINTERS = Operand.DRAM1.index();

    private final Pb pb;
    private final int[] registers;

    public Operands(Pb pb) {
        this.pb = pb;
        this.registers = pb.registers;
    }

    static boolean isPlain(Operand operand) {
        return operand.index() <= LAST_PLAIN;
    }

    /** The host's read, between instructions. */
    int read(Operand source) {
        return read(source, notePointers(), CNT);
    }

    /** The host's write, between instructions. It loads {@code pc} at once. */
    public void write(Operand destination, int value) {
        if (destination == Operand.PC) {
            pb.goTo(value);
        } else {
            write(destination, value, notePointers(), FLOATING);
        }
    }

    /** What a read would give, without its side effects. */
    public int peek(Operand source) {
        if (source.isDataWord()) {
            return pb.data[registers[POINTERS + source.pointerNumber()]];
        }
        return switch (source) {
            case IN1 -> pb.in1.peek(pb.get(IN1_C));
            case IN2 -> pb.in2.peek(pb.get(IN2_C));
            case STAT, STAT_LAST -> pb.decoder.peek(pb.get(STAT_C));
            case PIXINT -> pb.interpolator.peek(pb.get(PIXINT_C));
            case PROF -> 0;
            default -> read(source);
        };
    }

    /** The four data RAM pointers, 16 bits apart. An instruction uses these values throughout. */
    long notePointers() {
        return registers[POINTERS]
                | (long) registers[POINTERS + 1] << 16
                | (long) registers[POINTERS + 2] << 32
                | (long) registers[POINTERS + 3] << 48;
    }

    /** The commonest units come before the switch, which is too large for the JVM to inline. */
    int read(Operand source, long noted, Operand counter) {
        if (source == Operand.IN1) {
            return pb.in1.read(pb.get(IN1_C));
        }
        if (source == Operand.IN2) {
            return pb.in2.read(pb.get(IN2_C));
        }
        return source.isDataWord() ? pb.data[dataAddress(source, noted)] : readOther(source, counter);
    }

    void write(Operand destination, int value, long noted, int bBus) {
        if (destination == Operand.OUT1) {
            pb.out1.write(pb.get(OUT1_C), value);
        } else if (destination.isDataWord()) {
            pb.data[dataAddress(destination, noted)] = value;
        } else {
            writeOther(destination, value, bBus);
        }
    }

    private int readOther(Operand source, Operand counter) {
        return switch (source) {
            case NULL, RESERVED -> FLOATING;
            case STAT -> pb.decoder.read(pb.get(STAT_C), true);
            case STAT_LAST -> pb.decoder.read(pb.get(STAT_C), false);
            case PIXINT -> pb.interpolator.read(pb.get(PIXINT_C));
            case MCODE1 -> (int) (pb.code.word(pb.pc) >> 32) & 0xFFFF;
            case MCODE2 -> (int) (pb.code.word(pb.pc) >> 16) & 0xFFFF;
            case MCODE3 -> (int) pb.code.word(pb.pc) & 0xFFFF;
            case PC -> pb.pc;
            case CC -> pb.conditions(counter);
            case HWID -> HARDWARE_ID;
            case PROF -> {
                pb.profile = !pb.profile;
                yield 0;
            }
            default -> source.isLiteral() ? source.literalValue() : pb.get(source);
        };
    }

    private void writeOther(Operand destination, int value, int bBus) {
        switch (destination) {
            case NULL, RESERVED -> {}
            case OUT2 -> pb.out2.write(pb.get(OUT2_C), value);
            case OUT1_SKIP -> pb.out1.skip(pb.get(OUT1_C));
            case OUT2_SKIP -> pb.out2.skip(pb.get(OUT2_C));
            case STAT_RAM -> pb.decoder.store(value);
            case PIXINT -> pb.interpolator.write(pb.get(PIXINT_C), value);
            case DRAM1, DRAM2, DRAM3, DRAM4 -> pb.put(destination, value & Pb.ADDRESS_MASK);
            case SHIFT_L -> pb.put(SHIFT, bBus << (value & 15));
            case SHIFT_R -> pb.put(SHIFT, (short) bBus >> (value & 15));
            case SHIFT_RL -> pb.put(SHIFT, bBus >> (value & 15));
            case PC -> pb.jump = value & Pb.ADDRESS_MASK;
            case CC -> pb.flags = value & Alu.FLAGS;
            case MADDR -> pb.code.store(value & Pb.ADDRESS_MASK, heldWord());
            default -> writeSetting(destination, value);
        }
    }

    /** A register that reads back what was written, and may also set its unit going. */
    private void writeSetting(Operand destination, int value) {
        int before = pb.get(destination);
        pb.put(destination, value);
        switch (destination) {
            case IN1_C -> pb.in1.settle(pb.in1.pointer, before);
            case IN2_C -> pb.in2.settle(pb.in2.pointer, before);
            case OUT1_C -> pb.out1.settle(pb.out1.pointer, before);
            case OUT2_C -> pb.out2.settle(pb.out2.pointer, before);
            case IN1_LO -> pb.in1.pointAt(pb.pair(IN1_HI, IN1_LO), pb.get(IN1_C));
            case IN2_LO -> pb.in2.pointAt(pb.pair(IN2_HI, IN2_LO), pb.get(IN2_C));
            case OUT1_LO, OUT1_HI -> pb.out1.pointAt(pb.pair(OUT1_HI, OUT1_LO), pb.get(OUT1_C));
            case OUT2_LO, OUT2_HI -> pb.out2.pointAt(pb.pair(OUT2_HI, OUT2_LO), pb.get(OUT2_C));
            case STAT_LO -> pb.decoder.start(pb.pair(STAT_HI, STAT_LO) & ~3);
            case STAT_C -> pb.decoder.control(value);
            case PIXINT_C -> pb.interpolator.control(before, value);
            default -> {}
        }
    }

    private long heldWord() {
        return (long) pb.get(MCODE1) << 32 | Integer.toUnsignedLong(pb.pair(MCODE2, MCODE3));
    }

    /** The address that a data RAM operand uses. It steps the pointer if the operand says so. */
    private int dataAddress(Operand word, long noted) {
        int number = word.pointerNumber();
        int address = (int) (noted >> (16 * number)) & Pb.ADDRESS_MASK;
        int step = word.pointerStep();
        if (step != 0) {
            registers[POINTERS + number] = (address + step) & Pb.ADDRESS_MASK;
        }
        return address;
    }
}
