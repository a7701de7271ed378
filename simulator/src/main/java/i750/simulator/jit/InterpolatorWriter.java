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
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;

import i750.isa.Operand;
import i750.simulator.pb.Interpolator;
import java.util.List;
import org.objectweb.asm.Label;

/**
 * Writes the pixel interpolator's accesses. It follows {@link Interpolator}, but keeps the state in a quicker form.
 *
 * <p>The queue runs from {@code head} to {@code tail}, which only count up; results that a full queue has lost are
 * dropped at the next read. The last pair is kept as its {@code left} and {@code right} columns.
 */
final class InterpolatorWriter {
    private static final int RING = Interpolator.QUEUE - 1;

    /** The longest delay after a reset, and the two results of a pair. */
    private static final int DEEPEST_WALK = 9;

    private final MethodFrame frame;
    private final Bytecode code;
    private final Interpolator unit;
    private final Local top;
    private final Local head = Local.temporary();
    private final Local tail = Local.temporary();
    private final Local left = Local.temporary();
    private final Local right = Local.temporary();
    private final Local pair = Local.temporary();

    /** In a walk the queue is in these variables. */
    private final Local[] results = new Local[DEEPEST_WALK];

    /** Whether a walk is being written, and at this place in it the results queued and taken, and the pair's state. */
    private boolean walking;

    private int depth;
    private int taken;
    private boolean midPair;

    InterpolatorWriter(MethodFrame frame) {
        this.frame = frame;
        code = frame.code;
        unit = frame.board.pb.interpolator;
        top = Local.field(unit, "top");
        for (int i = 0; i < results.length; i++) {
            results[i] = Local.temporary();
        }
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

    /**
     * Starts a walk if {@code loop} leaves the unit in the state that it was mostly seen in at the head. Then the
     * queue's length is known at each access. In any other state it goes to {@code otherwise}.
     */
    void startWalk(CountedLoop loop, Label otherwise) {
        WordNode first = loop.head();
        depth = first.queued;
        midPair = first.midPair;
        taken = 0;
        walking = loop.uses(Control.PIXINT) > 0 && isSteady(loop, first.setting(Control.PIXINT));
        if (walking) {
            code.load(left).jump(IFLT, otherwise).load(top).jump(midPair ? IFLT : IFGE, otherwise);
            code.load(tail).op(ISUB, head).push(depth).jump(IF_ICMPNE, otherwise);
            for (int i = 0; i < depth; i++) {
                slot(head, i).op(IALOAD).store(results[i]);
            }
        }
    }

    void endWalk(Local passes) {
        if (walking) {
            for (Local end : List.of(head, tail)) {
                code.load(passes).op(IMUL, taken).op(IADD, end).store(end);
            }
            for (int i = 0; i < depth; i++) {
                slot(head, i).load(results[i]).op(IASTORE);
            }
            walking = false;
        }
    }

    private boolean isSteady(CountedLoop loop, int setting) {
        int length = depth;
        boolean half = midPair;
        boolean fits = setting != Observations.VARIES && length <= DEEPEST_WALK;
        for (WordNode node : loop.words()) {
            length -= !node.word.reads(Operand.PIXINT) ? 0 : (setting & Interpolator.PACK) != 0 ? 2 : 1;
            fits &= length >= 0;
            for (Operand destination : List.of(node.word.aDestination(), node.word.bDestination())) {
                if (destination == Operand.PIXINT) {
                    length += !half ? 0 : (setting & Interpolator.SEQUENTIAL) != 0 ? 2 : 1;
                    half = !half;
                }
            }
            fits &= length <= DEEPEST_WALK;
        }
        return fits && length == depth && half == midPair;
    }

    void write(Local value) {
        if (!walking) {
            Label whole = new Label();
            Label done = new Label();
            code.load(top)
                    .jump(IFGE, whole)
                    .load(value)
                    .store(top)
                    .jump(GOTO, done)
                    .place(whole);
            completePair(value);
            code.place(done);
        } else if (midPair) {
            completePair(value);
        } else {
            code.load(value).store(top);
        }
        midPair = !midPair;
    }

    private void completePair(Local bottom) {
        Label own = new Label();
        code.load(bottom).op(ISHL, 16).op(IOR, top).store(pair);
        if (unless(Interpolator.SEQUENTIAL, own)) {
            if (!walking) {
                code.load(left).jump(IFLT, own);
            }
            code.load(pair).and(Intrinsics.COLUMN).store(left);
            add(right, left);
        }
        code.place(own);
        code.load(pair).and(Intrinsics.COLUMN).store(left);
        code.load(pair).op(ISHR, 8).and(Intrinsics.COLUMN).store(right);
        add(left, right);
        code.push(Interpolator.NONE).store(top);
    }

    void read(Local into) {
        Label done = new Label();
        code.push(0).store(into);
        if (!walking) {
            Label fits = new Label();
            code.load(left).jump(IFLT, done);
            code.load(tail).op(ISUB, head).push(Interpolator.QUEUE).jump(IF_ICMPLE, fits);
            code.load(tail).op(ISUB, Interpolator.QUEUE).store(head).place(fits);
        }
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
        if (walking) {
            weigh(first, second).store(results[depth++]);
        } else {
            slot(tail, 0);
            weigh(first, second).op(IASTORE).increment(tail, 1);
        }
    }

    private Bytecode weigh(Local first, Local second) {
        return frame.control(Control.WEIGHTS).load(first).load(second).call(Intrinsics.class, "weigh");
    }

    private void take(Local into, int shift, Label empty) {
        if (walking) {
            code.load(results[0]);
            depth--;
            taken++;
            for (int i = 0; i < depth; i++) {
                code.load(results[i + 1]).store(results[i]);
            }
        } else {
            code.load(head).load(tail).jump(IF_ICMPEQ, empty);
            slot(head, 0).op(IALOAD).increment(head, 1);
        }
        code.op(ISHL, shift).op(IOR, into).store(into);
    }

    /** Pushes the ring, and the index that is {@code n} past one of the queue's ends. */
    private Bytecode slot(Local end, int n) {
        return code.object(unit.queue).load(end).op(IADD, n).and(RING);
    }
}
