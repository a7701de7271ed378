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
import static org.objectweb.asm.Opcodes.IUSHR;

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

    /** What the two columns are multiplied by, where the weights vary. */
    private final Local[] factors = {Local.temporary(), Local.temporary()};

    /** In a walk the queue is in these variables. */
    private final Local[] results = new Local[DEEPEST_WALK];

    /** Whether a walk is being written, and at this place in it the results queued and taken, and the pair's state. */
    private boolean walking;

    private int depth;
    private int taken;
    private boolean midPair;

    /** Whether the walk may have had no whole pair since a reset. */
    private boolean fresh;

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
        findFactors();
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
        findFactors();
    }

    private void findFactors() {
        for (int side = 0; side < factors.length && factors[side].isUsed(); side++) {
            code.load(frame.register(Operand.PIXINT_C))
                    .push(side)
                    .call(Intrinsics.class, "factor")
                    .store(factors[side]);
        }
    }

    /**
     * Starts a walk if {@code loop} leaves the unit in the state that it was mostly seen in at the head. Then the
     * queue's length is known at each access. In any other state it goes to {@code otherwise}. A written-out loop can
     * also follow a reset. A sequential first pair then gives one result fewer, so the queue must hold one more.
     */
    void startWalk(CountedLoop loop, Label otherwise) {
        WordNode first = loop.head();
        depth = first.queued;
        midPair = first.midPair;
        taken = 0;
        walking = loop.uses(Control.PIXINT) > 0 && isSteady(loop, first.setting(Control.PIXINT));
        if (!walking) {
            return;
        }
        fresh = loop.isWrittenOut() && pairsBeforeReading(loop);
        if (!fresh) {
            code.load(left).jump(IFLT, otherwise);
        }
        int extra = fresh && (first.setting(Control.PIXINT) & Interpolator.SEQUENTIAL) != 0 ? 1 : 0;
        code.load(top).jump(midPair ? IFLT : IFGE, otherwise);
        code.load(tail).op(ISUB, head).load(left).op(ISHR, 31).and(extra).op(ISUB);
        code.push(depth).jump(IF_ICMPNE, otherwise);
        for (int i = 0; i < depth + extra; i++) {
            slot(head, i).op(IALOAD).store(results[i]);
        }
    }

    void endWalk(Local passes) {
        if (walking) {
            code.load(passes).op(IMUL, taken).op(IADD, head).store(head);
            code.load(head).op(IADD, depth).store(tail);
            for (int i = 0; i < depth; i++) {
                slot(head, i).load(results[i]).op(IASTORE);
            }
            walking = false;
        }
    }

    private static boolean pairsBeforeReading(CountedLoop loop) {
        int writes = 0;
        for (WordNode node : loop.words()) {
            if (writes < 2 && node.word.reads(Operand.PIXINT)) {
                return false;
            }
            writes += node.word.writes(Operand.PIXINT) ? 1 : 0;
        }
        return writes >= 2;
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
            if (!walking || fresh) {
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
        fresh = false;
    }

    void read(Local into) {
        if (walking) {
            readInWalk(into);
            return;
        }
        Label done = new Label();
        Label fits = new Label();
        code.push(0).store(into).load(left).jump(IFLT, done);
        code.load(tail).op(ISUB, head).push(Interpolator.QUEUE).jump(IF_ICMPLE, fits);
        code.load(tail).op(ISUB, Interpolator.QUEUE).store(head).place(fits);
        take(into, 0, done);
        if (unless(Interpolator.PACK, done)) {
            take(into, 8, done);
        }
        code.place(done);
    }

    private void readInWalk(Local into) {
        int count = (frame.setting(Control.PIXINT) & Interpolator.PACK) != 0 ? 2 : 1;
        code.load(results[0]);
        if (count == 2) {
            code.load(results[1]).op(ISHL, 8).op(IOR);
        }
        code.store(into);
        depth -= count;
        taken += count;
        for (int i = 0; i < depth; i++) {
            code.load(results[i + count]).store(results[i]);
        }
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
        factor(0).op(IMUL, first);
        return factor(1).op(IMUL, second).op(IADD).op(IUSHR, 24);
    }

    private Bytecode factor(int side) {
        int setting = frame.setting(Control.WEIGHTS);
        return setting == Observations.VARIES ? code.load(factors[side]) : code.push(Intrinsics.factor(setting, side));
    }

    private void take(Local into, int shift, Label empty) {
        code.load(head).load(tail).jump(IF_ICMPEQ, empty);
        slot(head, 0).op(IALOAD).increment(head, 1);
        code.op(ISHL, shift).op(IOR, into).store(into);
    }

    /** Pushes the ring, and the index that is {@code n} past one of the queue's ends. */
    private Bytecode slot(Local end, int n) {
        return code.object(unit.queue).load(end).op(IADD, n).and(RING);
    }
}
