package i750.simulator.jit;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;

import i750.isa.Operand;
import i750.simulator.pb.Interpolator;
import org.objectweb.asm.Label;

/** Writes the pixel interpolator's accesses. It follows {@link Interpolator}, with that one's fields in variables. */
final class InterpolatorWriter {
    private static final int RING = Interpolator.QUEUE - 1;

    private final MethodFrame frame;
    private final Bytecode code;
    private final Interpolator unit;
    private final Local head;
    private final Local count;
    private final Local top;
    private final Local lastTop;
    private final Local lastBottom;
    private final Local columns = Local.temporary();

    InterpolatorWriter(MethodFrame frame) {
        this.frame = frame;
        code = frame.code;
        unit = frame.board.pb.interpolator;
        head = Local.field(unit, "head");
        count = Local.field(unit, "count");
        top = Local.field(unit, "top");
        lastTop = Local.field(unit, "lastTop");
        lastBottom = Local.field(unit, "lastBottom");
    }

    void control(Local value) {
        Local control = frame.register(Operand.PIXINT_C);
        Label kept = new Label();
        code.load(control).op(IOR, value).and(Interpolator.RESET).jump(IFEQ, kept);
        code.object(unit).load(control).load(value).call(Interpolator.class, "control");
        for (Local field : new Local[] {head, count, top, lastTop, lastBottom}) {
            code.fetch(field).store(field);
        }
        code.place(kept).load(value).store(control);
    }

    void write(Local value) {
        Label pair = new Label();
        Label own = new Label();
        Label done = new Label();
        code.load(top).jump(IFGE, pair).load(value).store(top).jump(GOTO, done).place(pair);
        frame.control(Control.PIXINT)
                .load(top)
                .load(value)
                .call(Intrinsics.class, "columns")
                .store(columns);
        if (unless(Interpolator.SEQUENTIAL, own)) {
            code.load(lastTop).jump(IFLT, own);
            beginAdding();
            frame.control(Control.PIXINT)
                    .load(lastTop)
                    .op(ISHR, 8)
                    .load(lastBottom)
                    .op(ISHR, 8);
            code.call(Intrinsics.class, "column").load(columns).op(ISHL, 16).op(IOR);
            finishAdding();
        }
        code.place(own);
        beginAdding();
        code.load(columns);
        finishAdding();
        code.load(top).store(lastTop).load(value).store(lastBottom);
        code.push(Interpolator.NONE).store(top).place(done);
    }

    void read(Local into) {
        Label done = new Label();
        code.push(0).store(into).load(lastTop).jump(IFLT, done);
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

    private void beginAdding() {
        code.object(unit.queue).load(head).op(IADD, count).and(RING);
        frame.control(Control.PIXINT);
    }

    /** Weighs the two columns on the stack, and queues the result. */
    private void finishAdding() {
        Label fits = new Label();
        code.call(Intrinsics.class, "blend").op(IASTORE).increment(count, 1);
        code.load(count).push(Interpolator.QUEUE).jump(IF_ICMPLE, fits);
        drop();
        code.place(fits);
    }

    private void take(Local into, int shift, Label empty) {
        code.load(count).jump(IFEQ, empty);
        code.object(unit.queue)
                .load(head)
                .and(RING)
                .op(IALOAD)
                .op(ISHL, shift)
                .op(IOR, into)
                .store(into);
        drop();
    }

    private void drop() {
        code.load(head).op(IADD, 1).and(RING).store(head).increment(count, -1);
    }
}
