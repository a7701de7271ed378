package i750.simulator.pb;

import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.image.Image;
import i750.simulator.chip.Wiring;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.util.Arrays;
import java.util.List;

/** All of the processor's state. The engines and the host port act on it. */
public final class Pb implements Stateful {
    public static final String TITLE = "82750PB";
    public static final int ADDRESS_MASK = Format.RAM_WORDS - 1;
    public static final int NO_JUMP = -1;

    /** The bits of {@link #refresh} that say how many cycles each of the 82750DB's requests gets [C]. */
    public static final int REFRESH_COUNT = 0xF;

    /** The operands that hold a value: a register, or what was last written. */
    public static final List<Operand> HELD = Arrays.stream(Operand.values())
            .filter(operand -> operand.compareTo(Operand.MCODE3) <= 0
                    && !operand.spelling().startsWith("*"))
            .filter(operand -> !List.of(Operand.OUT1_SKIP, Operand.OUT2_SKIP, Operand.STAT_RAM, Operand.PIXINT)
                    .contains(operand))
            .toList();

    public final Microcode code = new Microcode();
    public final int[] data = new int[Format.RAM_WORDS];

    /** The {@link #HELD} operands' values, by {@link Operand#index}. */
    public final int[] registers = new int[Operand.MCODE3.index() + 1];

    /** The ALU's input latches. */
    public int a;

    public int b;

    /** Carry, overflow, sign and zero, placed as in {@code cc}. */
    public int flags;

    public int pc;

    /** What the previous instruction wrote to {@code pc}, or {@link #NO_JUMP}. */
    public int jump = NO_JUMP;

    public boolean profile;

    /** The host port's halt bit, and its request for one instruction. */
    public boolean halted = true;

    public boolean singleStep;

    /** Instructions executed since the board was made. */
    public long executed;

    /** The refresh register, and the refresh cycles made since the board was. */
    public int refresh = 0x3FFF;

    public long refreshes;

    public final InputFifo in1;
    public final InputFifo in2;
    public final OutputFifo out1;
    public final OutputFifo out2;
    public final Decoder decoder;
    public final Interpolator interpolator = new Interpolator();
    public final Interrupts interrupts = new Interrupts();

    public Pb(Wiring wiring) {
        in1 = new InputFifo(wiring.bus());
        in2 = new InputFifo(wiring.bus());
        out1 = new OutputFifo(wiring.bus());
        out2 = new OutputFifo(wiring.bus());
        decoder = new Decoder(wiring);
    }

    public int get(Operand held) {
        return registers[held.index()];
    }

    /** Sets a {@link #HELD} operand with none of a write's side effects. */
    public void put(Operand held, int value) {
        registers[held.index()] = value & 0xFFFF;
    }

    /** The 32-bit address that two registers hold. */
    public int pair(Operand high, Operand low) {
        return get(high) << 16 | get(low);
    }

    /** The 8-byte groups that the input FIFOs and the decoder have entered. */
    public long groupsRead() {
        return in1.groups(get(Operand.IN1_C)) + in2.groups(get(Operand.IN2_C)) + decoder.groups();
    }

    public long groupsWritten() {
        return out1.groups(get(Operand.OUT1_C)) + out2.groups(get(Operand.OUT2_C));
    }

    /** What {@code cc} reads in a word that selects {@code counter}. */
    public int conditions(Operand counter) {
        return conditionsFor(get(counter));
    }

    int conditionsFor(int count) {
        int r0 = get(Operand.R0);
        return flags | (count == 0 ? 1 << 5 : 0) | (r0 & 1) << 6 | (r0 >> 15) << 7;
    }

    /** 1 if the condition of {@code word}, which is about to run, is true, and otherwise 0. */
    public int taken(Instruction word) {
        return conditions(word.counter()) >> word.condition().code() & 1;
    }

    /** Whether the next word is {@code halt}, with no load of {@code pc} pending. */
    public boolean isAtHalt() {
        return code.isHalt(pc) && jump == NO_JUMP;
    }

    /** Loads {@code pc} at once, as the host does. */
    public void goTo(int address) {
        pc = address & ADDRESS_MASK;
        jump = NO_JUMP;
    }

    /** Loads an image's resident part, and takes its format and entry. */
    public void load(Image image) {
        code.setFormat(image.format());
        load(image, Image.RESIDENT);
        goTo(image.entry());
    }

    /** Stores the words of one overlay. */
    public void load(Image image, int overlay) {
        for (Image.Segment segment : image.segments()) {
            for (int i = 0; segment.overlay() == overlay && i < segment.words().size(); i++) {
                long word = segment.words().get(i);
                if (segment.memory() == Image.Memory.CODE) {
                    code.store(segment.address() + i, word);
                } else {
                    data[segment.address() + i] = (int) word;
                }
            }
        }
    }

    @Override
    public void state(State state) {
        state.part("code", code);
        state.of("data", data);
        for (Operand held : HELD) {
            put(held, state.of(held.spelling(), get(held)));
        }
        a = state.of("a", a);
        b = state.of("b", b);
        flags = state.of("flags", flags);
        pc = state.of("pc", pc);
        jump = state.of("jump", jump);
        profile = state.of("profile", profile);
        halted = state.of("halted", halted);
        singleStep = state.of("singleStep", singleStep);
        executed = state.of("executed", executed);
        refresh = state.of("refresh", refresh);
        refreshes = state.of("refreshes", refreshes);
        in1.state(state, "in1");
        in2.state(state, "in2");
        out1.state(state, "out1");
        out2.state(state, "out2");
        state.part("decoder", decoder);
        state.part("interpolator", interpolator);
        state.part("interrupts", interrupts);
    }
}
