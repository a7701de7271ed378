package i750.simulator.jit;

import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.BASTORE;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.IMUL;

import i750.isa.Operand;
import i750.simulator.bus.Bus;
import i750.simulator.pb.Fifo;
import i750.simulator.pb.InputFifo;
import i750.simulator.pb.OutputFifo;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Writes one FIFO's accesses. They go straight to VRAM; a word that would reach anything else is refused. */
final class FifoWriter {
    private final MethodFrame frame;
    private final Bytecode code;
    private final Control control;
    private final Fifo fifo;
    private final boolean output;
    private final byte[] vram;
    private final Local pointer;
    private final Local at = Local.temporary();

    /** In a walk: where it began in VRAM, the number of the pass, and the bytes of a pass and of this one so far. */
    private final Local start = Local.temporary();

    private @Nullable Local pass;
    private int passBytes;
    private int walked;

    FifoWriter(MethodFrame frame, Control control, Fifo fifo) {
        this.fifo = fifo;
        this.frame = frame;
        this.code = frame.code;
        this.control = control;
        output = fifo instanceof OutputFifo;
        vram = frame.board.bus.vram;
        pointer = Local.field(fifo, "pointer");
    }

    /** Goes to {@code otherwise} unless the pointer is {@link Control#CLEAR_OF_ENDS}. */
    void guardRoom(int setting, Label otherwise) {
        code.load(pointer).op(IADD, -Control.lowestRoomy(setting)).and(Bus.ADDRESS_MASK);
        code.push(vram.length - Control.REACH).jump(IF_ICMPGE, otherwise);
    }

    /** Refuses the word unless the next access is to plain VRAM that nobody watches. */
    void guard() {
        if (frame.node.isRoomy(control)) {
            return;
        }
        if (Integer.bitCount(vram.length) == 1) {
            code.load(pointer).and(Bus.ADDRESS_MASK & -vram.length).jump(IFNE, frame.refusal);
        } else {
            code.load(pointer).and(Bus.ADDRESS_MASK).push(vram.length).jump(IF_ICMPGE, frame.refusal);
        }
        if (frame.board.bus.watcher != null) {
            code.load(pointer).and(Bus.ADDRESS_MASK & ~1).store(at);
            frame.guardWatch(at, 2, output);
        }
    }

    /** Goes to {@code otherwise} unless so many steps, in any mode, stay in VRAM. */
    void guardSteps(Local passes, int stepsEachPass, Label otherwise) {
        code.load(pointer)
                .load(passes)
                .op(IMUL, stepsEachPass)
                .push(vram.length)
                .call(Control.class, "hasRoom");
        code.jump(IFEQ, otherwise);
    }

    void point(Operand high, Operand low) {
        code.object(fifo);
        frame.pair(high, low).load(pointer).load(frame.register(control.register));
        code.call(Fifo.class, "reload").store(pointer);
    }

    /** Comes before a write of the control register. */
    void settle() {
        code.object(fifo).load(pointer).load(frame.register(control.register)).call(Fifo.class, "settle");
    }

    /**
     * Starts a walk, if a loop keeps a roomy setting. The pointer stands still, and each address is worked out from the
     * number of the pass. It goes to {@code otherwise} if the pointer has left the roomy addresses during this run; put
     * as a limit, that test also shows HotSpot that all the walk's addresses are in range.
     */
    void startWalk(CountedLoop loop, Local passNumber, Label otherwise) {
        int setting = loop.head().setting(control);
        if (loop.uses(control) > 0 && loop.head().isRoomy(control) && !(output && (setting & OutputFifo.WRAP) != 0)) {
            pass = passNumber;
            passBytes = loop.uses(control) * (output ? OutputFifo.stride(setting) : InputFifo.stride(setting));
            walked = 0;
            int lowest = Control.lowestRoomy(setting);
            maskedPointer(setting).push(lowest).push(lowest + vram.length - Control.REACH);
            code.call(Intrinsics.class, "within").store(start);
            maskedPointer(setting).load(start).jump(IF_ICMPNE, otherwise);
        }
    }

    void endWalk(Local passes) {
        if (pass != null) {
            code.load(passes).op(IMUL, passBytes).op(IADD, pointer).store(pointer);
            pass = null;
        }
    }

    void read(Local into) {
        int setting = address();
        if (setting == Observations.VARIES) {
            frame.control(control).call(Intrinsics.class, "read").store(into);
            code.load(pointer);
            frame.control(control).call(InputFifo.class, "stride").op(IADD).store(pointer);
        } else {
            (isBytes(setting) ? code.op(BALOAD).and(0xFF) : code.call(Intrinsics.class, frame.wide ? "word" : "pair"))
                    .store(into);
            step(InputFifo.stride(setting));
        }
        count(setting);
    }

    void write(Local value) {
        int setting = address();
        code.load(value);
        if (setting == Observations.VARIES || (setting & OutputFifo.FORCE) != 0) {
            frame.control(control).call(OutputFifo.class, "forced");
        }
        if (setting == Observations.VARIES) {
            frame.control(control).call(Intrinsics.class, "write");
        } else if (isBytes(setting)) {
            code.op(BASTORE);
        } else {
            code.call(Intrinsics.class, frame.wide ? "putWord" : "putPair");
        }
        skip();
        count(setting);
    }

    void skip() {
        int setting = frame.setting(control);
        if (setting == Observations.VARIES || (setting & OutputFifo.WRAP) != 0) {
            code.object(fifo).load(pointer);
            frame.control(control).call(OutputFifo.class, "stepped").store(pointer);
        } else {
            step(OutputFifo.stride(setting));
        }
    }

    private void step(int stride) {
        if (pass != null) {
            walked += stride;
        } else {
            code.increment(pointer, stride);
        }
    }

    /** Pushes VRAM and an index, and gives the setting. */
    private int address() {
        int setting = frame.setting(control);
        code.object(vram);
        if (pass != null) {
            code.load(pass).op(IMUL, passBytes).load(start).op(IADD, walked).op(IADD);
        } else {
            maskedPointer(setting);
        }
        return setting;
    }

    /** The narrow mask lets HotSpot drop its own range check. */
    private Bytecode maskedPointer(int setting) {
        int mask = Integer.bitCount(vram.length) == 1 ? vram.length - 1 : Bus.ADDRESS_MASK;
        return code.load(pointer).and(setting == Observations.VARIES || isBytes(setting) ? mask : mask & ~1);
    }

    private void count(int setting) {
        if (setting == Observations.VARIES) {
            frame.control(control).call(Intrinsics.class, "width");
            frame.countBytes();
        } else {
            frame.owed += Intrinsics.width(setting);
        }
    }

    private static boolean isBytes(int setting) {
        return Intrinsics.width(setting) == 1;
    }
}
