package i750.simulator.jit;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;

import i750.isa.Operand;
import i750.simulator.pb.Interpolator;
import org.objectweb.asm.Label;

/**
 * Writes the pixel interpolator's accesses. It follows {@link Interpolator}, but keeps the state in a quicker form.
 *
 * <p>The queue runs from {@code head} to {@code tail}, which only count up; results that a full queue has lost are
 * dropped at the next read. The last pair is kept as its {@code left} and {@code right} columns.
 */
final class InterpolatorWriter {
    private static final int RING = Interpolator.QUEUE - 1;

    private final MethodFrame frame;
    private final Bytecode code;
    private final Interpolator unit;
    private final Local top;
    private final Local head = Local.temporary();
    private final Local tail = Local.temporary();
    private final Local left = Local.temporary();
    private final Local right = Local.temporary();
    private final Local pair = Local.temporary();

    InterpolatorWriter(MethodFrame frame) {
        this.frame = frame;
        code = frame.code;
        unit = frame.board.pb.interpolator;
        top = Local.field(unit, "top");
    }

    void enter() {
        if (tail.isUsed()) {
            fetch();
        }
    }

    void leave() {
        if (tail.isUsed()) {
            code.object(unit).load(head).load(tail).load(left).load(right).call(Intrinsics.class, "putBack");
        }
    }

    private void fetch() {
        code.object(unit).field(GETFIELD, unit, "head", int.class).op(DUP).store(head);
        code.object(unit).field(GETFIELD, unit, "count", int.class).op(IADD).store(tail);
        code.object(unit).call(Intrinsics.class, "leftColumn").store(left);
        code.object(unit).call(Intrinsics.class, "rightColumn").store(right);
    }

    void control(Local value) {
        Local control = frame.register(Operand.PIXINT_C);
        Label kept = new Label();
        code.load(control).op(IOR, value).and(Interpolator.RESET).jump(IFEQ, kept);
        code.object(unit).load(control).load(value).call(Interpolator.class, "control");
        code.fetch(top).store(top);
        fetch();
        code.place(kept).load(value).store(control);
    }

    void write(Local value) {
        Label whole = new Label();
        Label own = new Label();
        Label done = new Label();
        code.load(top).jump(IFGE, whole).load(value).store(top).jump(GOTO, done).place(whole);
        code.load(value).op(ISHL, 16).op(IOR, top).store(pair);
        if (unless(Interpolator.SEQUENTIAL, own)) {
            code.load(left).jump(IFLT, own);
            code.load(pair).and(Intrinsics.COLUMN).store(left);
            add(right, left);
        }
        code.place(own);
        code.load(pair).and(Intrinsics.COLUMN).store(left);
        code.load(pair).op(ISHR, 8).and(Intrinsics.COLUMN).store(right);
        add(left, right);
        code.push(Interpolator.NONE).store(top).place(done);
    }

    void read(Local into) {
        Label fits = new Label();
        Label done = new Label();
        code.push(0).store(into).load(left).jump(IFLT, done);
        code.load(tail).op(ISUB, head).push(Interpolator.QUEUE).jump(IF_ICMPLE, fits);
        code.load(tail).op(ISUB, Interpolator.QUEUE).store(head).place(fits);
        take(into, 0, done);
        if (unless(Interpolator.PACK, done)) {
            take(into, 8, done);
        }
        code.place(done);
    }

    /** Jumps to {@code skip} unless a control bit in {@code mode} is set, and says whether one can be. */
    private boolean unless(int mode, Label skip) {
        int setting = frame.setting(Control.PIXINT);
        if (setting == Observations.VARIES) {
            frame.control(Control.PIXINT).and(mode).jump(IFEQ, skip);
        }
        return setting == Observations.VARIES || (setting & mode) != 0;
    }

    private void add(Local first, Local second) {
        code.object(unit.queue).load(tail).and(RING);
        frame.control(Control.PIXINT).load(first).load(second).call(Intrinsics.class, "weigh");
        code.op(IASTORE).increment(tail, 1);
    }

    private void take(Local into, int shift, Label empty) {
        code.load(head).load(tail).jump(IF_ICMPEQ, empty);
        code.object(unit.queue).load(head).and(RING).op(IALOAD);
        code.op(ISHL, shift).op(IOR, into).store(into).increment(head, 1);
    }
}
