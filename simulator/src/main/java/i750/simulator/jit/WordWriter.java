package i750.simulator.jit;

import static org.objectweb.asm.Opcodes.I2S;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;

import i750.isa.AluOp;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.simulator.pb.Operands;
import i750.simulator.pb.Pb;
import java.util.List;
import org.objectweb.asm.Label;

/** Writes what one word does, in the order of the interpreter's steps. {@link RegionWriter} writes where it goes. */
final class WordWriter {
    /** The value last written to {@code pc}. */
    final Local jump = Local.temporary();

    /** Not 0 when this word's store has changed a word of the region, or its interrupt is awaited. */
    final Local mustLeave = Local.temporary();

    final DecoderWriter decoder;
    final InterpolatorWriter interpolator;

    private final MethodFrame frame;
    private final Bytecode code;
    private final Pb pb;
    private final boolean[] members;
    private final AluWriter alu;
    private final FifoWriter in1;
    private final FifoWriter in2;
    private final FifoWriter out1;
    private final FifoWriter out2;
    private final Local aBus = Local.temporary();
    private final Local bBus = Local.temporary();
    private final Local[] noted = {Local.temporary(), Local.temporary(), Local.temporary(), Local.temporary()};

    /** {@code members} are the addresses in the region. */
    WordWriter(MethodFrame frame, boolean[] members) {
        this.frame = frame;
        this.members = members;
        code = frame.code;
        pb = frame.board.pb;
        alu = new AluWriter(frame);
        in1 = new FifoWriter(frame, Control.IN1, pb.in1);
        in2 = new FifoWriter(frame, Control.IN2, pb.in2);
        out1 = new FifoWriter(frame, Control.OUT1, pb.out1);
        out2 = new FifoWriter(frame, Control.OUT2, pb.out2);
        decoder = new DecoderWriter(frame);
        interpolator = new InterpolatorWriter(frame);
    }

    /** The variables that mean nothing once a word is over. */
    List<Local> scratch() {
        return List.of(aBus, bBus, noted[0], noted[1], noted[2], noted[3]);
    }

    /** Works out the state that compiled code keeps in a form of its own. */
    void enter() {
        decoder.enter();
        interpolator.enter();
    }

    void leave() {
        decoder.leave();
        interpolator.leave();
    }

    /** Goes to {@code otherwise} unless {@code control} is what {@code user} takes it to be. */
    void guardSetting(WordNode user, Control control, Label otherwise) {
        int setting = user.setting(control);
        code.load(frame.register(control.register)).and(control.bits).push(setting & control.bits);
        code.jump(IF_ICMPNE, otherwise);
        if (user.isRoomy(control) && control == Control.STAT) {
            decoder.guardRoom(otherwise);
        } else if (user.isRoomy(control)) {
            fifo(control).guardRoom(setting, otherwise);
        }
    }

    /** The writer of a FIFO's control. */
    FifoWriter fifo(Control control) {
        return List.of(in1, in2, out1, out2).get(control.index());
    }

    /** Tests, before the word has any effect, all that could make it the interpreter's job. */
    void guard(Instruction word) {
        guard(in1, word.reads(Operand.IN1));
        guard(in2, word.reads(Operand.IN2));
        guard(out1, word.writes(Operand.OUT1));
        guard(out2, word.writes(Operand.OUT2));
        if (frame.node.lacksRoom(Control.STAT)) {
            decoder.guard(word.reads(Operand.STAT));
        }
    }

    private static void guard(FifoWriter fifo, boolean accessed) {
        if (accessed) {
            fifo.guard();
        }
    }

    /** Pushes a value that tells the word's condition, and gives the jump that is taken on it when that is true. */
    int test(Instruction word) {
        switch (word.condition()) {
            case COUNTER_ZERO -> code.load(frame.register(word.counter()));
            case LSB -> code.load(frame.register(Operand.R0)).and(1);
            case MSB -> code.load(frame.register(Operand.R0)).and(0x8000);
            default -> alu.test(word.condition());
        }
        return switch (word.condition()) {
            case COUNTER_ZERO, ZERO -> IFEQ;
            default -> IFNE;
        };
    }

    /** Writes the word's effects. Those on the flags are left out unless {@code flagsLive}. */
    void write(Instruction word, boolean flagsLive) {
        notePointers(word);
        Local a = aBus;
        if (word.hasLiteral()) {
            code.push(word.literal()).store(aBus);
        } else if (word.aSource() != Operand.NULL || word.latchesA() || word.aDestination() != Operand.NULL) {
            a = read(word.aSource(), aBus, word);
        }
        boolean shared = word.bSource() == word.aSource() && word.aSource() != Operand.NULL;
        Local b = shared ? a : word.usesB() ? read(word.bSource(), bBus, word) : bBus;
        if (word.latchesA()) {
            code.load(a).store(alu.a);
        }
        if (word.latchesB()) {
            code.load(b).store(alu.b);
        }
        write(word.aDestination(), a, b);
        write(word.bDestination(), b, b);
        if (word.decrements()
                && (frame.counted == null
                        || word.counter() != frame.counted.count().counter())) {
            Local counter = frame.register(word.counter());
            code.load(counter).op(IADD, -1).and(0xFFFF).store(counter);
        }
        shiftR0(word);
        alu.write(word.operation(), flagsLive && word.flags() != AluOp.Flags.KEPT);
        if (word.interrupts()) {
            code.object(frame.board).call(BoundBoard.class, "interrupt");
            (Words.storesCode(word) ? code.op(IOR, mustLeave) : code).store(mustLeave);
        }
    }

    private void notePointers(Instruction word) {
        int done = 0;
        for (Operand operand :
                new Operand[] {word.aSource(), word.bSource(), word.aDestination(), word.bDestination()}) {
            if (operand.isDataWord() && (done & (1 << operand.pointerNumber())) == 0) {
                done |= 1 << operand.pointerNumber();
                code.load(pointer(operand)).and(Pb.ADDRESS_MASK).store(noted[operand.pointerNumber()]);
            }
        }
    }

    /** Gives the variable that holds what {@code source} drives: {@code bus}, or a register that outlasts the word's reads. */
    private Local read(Operand source, Local bus, Instruction word) {
        if ((source.isRegister() || source == Operand.ALU) && word.aDestination() != source) {
            return frame.register(source);
        }
        switch (source) {
            case IN1 -> in1.read(bus);
            case IN2 -> in2.read(bus);
            case STAT, STAT_LAST -> decoder.read(bus, source == Operand.STAT);
            case PIXINT -> interpolator.read(bus);
            default -> push(source, word).store(bus);
        }
        return bus;
    }

    private Bytecode push(Operand source, Instruction word) {
        long bits = pb.code.word(frame.node.address);
        return switch (source) {
            case NULL, RESERVED -> code.push(Operands.FLOATING);
            case HWID -> code.push(Operands.HARDWARE_ID);
            case PC -> code.push(frame.node.address);
            case MCODE1 -> code.push((char) (bits >> 32));
            case MCODE2 -> code.push((char) (bits >> 16));
            case MCODE3 -> code.push((char) bits);
            case CC -> {
                alu.flags().load(frame.register(word.counter())).load(frame.register(Operand.R0));
                yield code.call(Intrinsics.class, "conditions").op(IOR);
            }
            case PROF -> {
                alu.toggleProfile();
                yield code.push(0);
            }
            default -> {
                if (source.isDataWord()) {
                    yield dataAddress(source).op(IALOAD);
                }
                yield source.isLiteral() ? code.push(source.literalValue()) : code.load(frame.register(source));
            }
        };
    }

    private void write(Operand destination, Local value, Local b) {
        switch (destination) {
            case NULL, RESERVED -> {}
            case OUT1 -> out1.write(value);
            case OUT2 -> out2.write(value);
            case OUT1_SKIP -> out1.skip();
            case OUT2_SKIP -> out2.skip();
            case STAT_RAM -> decoder.storeEntry(value);
            case PIXINT -> interpolator.write(value);
            case PIXINT_C -> interpolator.control(value);
            case DRAM1, DRAM2, DRAM3, DRAM4 ->
                code.load(value).and(Pb.ADDRESS_MASK).store(frame.register(destination));
            case SHIFT_L -> shift(code.load(b), ISHL, value);
            case SHIFT_R -> shift(code.load(b).op(I2S), ISHR, value);
            case SHIFT_RL -> shift(code.load(b), ISHR, value);
            case PC -> code.load(value).and(Pb.ADDRESS_MASK).store(jump);
            case CC -> {
                code.load(value);
                alu.setFlags();
            }
            case MADDR -> storeWord(value);
            default -> {
                if (destination.isDataWord()) {
                    dataAddress(destination).load(value).op(IASTORE);
                } else {
                    writeRegister(destination, value);
                }
            }
        }
    }

    private void writeRegister(Operand destination, Local value) {
        switch (destination) {
            case IN1_C -> in1.settle();
            case IN2_C -> in2.settle();
            case OUT1_C -> out1.settle();
            case OUT2_C -> out2.settle();
            default -> {}
        }
        code.load(value).store(frame.register(destination));
        switch (destination) {
            case IN1_LO -> in1.point(Operand.IN1_HI, Operand.IN1_LO);
            case IN2_LO -> in2.point(Operand.IN2_HI, Operand.IN2_LO);
            case OUT1_LO, OUT1_HI -> out1.point(Operand.OUT1_HI, Operand.OUT1_LO);
            case OUT2_LO, OUT2_HI -> out2.point(Operand.OUT2_HI, Operand.OUT2_LO);
            case STAT_LO -> decoder.start();
            case STAT_C -> decoder.control(value);
            default -> {}
        }
    }

    private void storeWord(Local address) {
        code.object(pb).object(pb.code).object(members).load(address).and(Pb.ADDRESS_MASK);
        code.load(frame.register(Operand.MCODE1));
        frame.pair(Operand.MCODE2, Operand.MCODE3)
                .call(Intrinsics.class, "store")
                .store(mustLeave);
    }

    private void shift(Bytecode pushed, int opcode, Local count) {
        pushed.load(count).and(15).op(opcode).and(0xFFFF).store(frame.register(Operand.SHIFT));
    }

    private void shiftR0(Instruction word) {
        Local r0 = frame.register(Operand.R0);
        switch (word.r0Shift()) {
            case NONE -> {}
            case RIGHT -> code.load(r0).op(I2S).op(ISHR, 1).and(0xFFFF).store(r0);
            case LEFT -> code.load(r0).op(ISHL, 1).and(0xFFFF).store(r0);
            case SWAP -> {
                if (word.writes(Operand.R0)) {
                    code.load(r0)
                            .op(ISHL, 8)
                            .load(r0)
                            .op(ISHR, 8)
                            .op(IOR)
                            .and(0xFFFF)
                            .store(r0);
                }
            }
        }
    }

    /** Steps the operand's pointer, and pushes the data RAM and the address that was noted. */
    private Bytecode dataAddress(Operand operand) {
        Local address = noted[operand.pointerNumber()];
        if (operand.pointerStep() != 0) {
            code.load(address)
                    .op(IADD, operand.pointerStep())
                    .and(Pb.ADDRESS_MASK)
                    .store(pointer(operand));
        }
        return code.object(pb.data).load(address);
    }

    private Local pointer(Operand dataWord) {
        return frame.register(Operand.pointer(dataWord.pointerNumber()));
    }
}
