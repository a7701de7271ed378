package i750.simulator.jit;

import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.BASTORE;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.ISUB;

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

    /** The accesses of a counted pass whose width is known only when it runs. */
    private int uncounted;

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

    /** Goes to {@code otherwise} if this FIFO's passes could come within so many {@code bytes} of an {@code address}. */
    void guardApart(CountedLoop loop, Local address, int bytes, Label otherwise) {
        if (loop.uses(control) > 0) {
            int reach = Control.reach(loop.uses(control)) + bytes;
            code.load(pointer).op(ISUB, address).op(IADD, reach).and(Bus.ADDRESS_MASK);
            code.push(2 * reach).jump(IF_ICMPLE, otherwise);
        }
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
     * Goes to {@code otherwise} unless the passes stay in VRAM. If the loop keeps a roomy setting this starts a walk: the
     * pointer stands still, and each address is worked out from the number of the pass.
     */
    void startWalk(CountedLoop loop, Local passNumber, Local passes, Label otherwise) {
        int setting = loop.head().setting(control);
        int steps = loop.uses(control);
        if (steps > 0 && !loop.head().isRoomy(control)) {
            code.load(pointer).load(passes).op(IMUL, steps).push(vram.length).call(Control.class, "hasRoom");
            code.jump(IFEQ, otherwise);
        } else if (steps > 0 && !(output && (setting & OutputFifo.WRAP) != 0)) {
            pass = passNumber;
            passBytes = steps * (output ? OutputFifo.stride(setting) : InputFifo.stride(setting));
            walked = 0;
            findStart(loop, setting, otherwise);
        }
    }

    /**
     * The limits show HotSpot that all the walk's addresses are in range. Those of a written-out loop are never reached;
     * a longer walk goes to {@code otherwise} if the pointer has left the roomy addresses during this run.
     */
    private void findStart(CountedLoop loop, int setting, Label otherwise) {
        maskedPointer(setting);
        if (!loop.isWrittenOut()) {
            int lowest = Control.lowestRoomy(setting);
            code.push(lowest)
                    .push(lowest + vram.length - Control.REACH)
                    .call(Intrinsics.class, "within")
                    .store(start);
            maskedPointer(setting).load(start).jump(IF_ICMPNE, otherwise);
        } else if (passBytes > 0) {
            code.push(vram.length - passBytes - 2)
                    .call(Intrinsics.class, "atMost")
                    .store(start);
        } else {
            code.push(-passBytes)
                    .push(vram.length - 2)
                    .call(Intrinsics.class, "within")
                    .store(start);
        }
    }

    void endWalk(Local passes) {
        if (uncounted > 0) {
            frame.control(control)
                    .call(Intrinsics.class, "width")
                    .op(IMUL, uncounted)
                    .op(IMUL, passes);
            frame.countBytes();
            uncounted = 0;
        }
        if (pass != null) {
            code.load(passes).op(IMUL, passBytes).op(IADD, pointer).store(pointer);
            pass = null;
        }
    }

    void read(Local into) {
        int setting = address();
        if (setting == Observations.VARIES) {
            frame.control(control).push(mask()).call(Intrinsics.class, "read").store(into);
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
            frame.control(control).push(mask()).call(Intrinsics.class, "write");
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

    /** Where the setting varies, the mask is left to the access. */
    private Bytecode maskedPointer(int setting) {
        code.load(pointer);
        return setting == Observations.VARIES ? code : code.and(isBytes(setting) ? mask() : mask() & ~1);
    }

    /** The narrow mask lets HotSpot drop its own range check. */
    private int mask() {
        return Integer.bitCount(vram.length) == 1 ? vram.length - 1 : Bus.ADDRESS_MASK;
    }

    private void count(int setting) {
        if (setting == Observations.VARIES && frame.counted != null) {
            uncounted++;
        } else if (setting == Observations.VARIES) {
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
