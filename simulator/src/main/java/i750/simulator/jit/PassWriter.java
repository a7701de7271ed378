package i750.simulator.jit;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LMUL;

import java.util.List;
import org.objectweb.asm.Label;

/** Writes the passes of a {@link CountedLoop} that its counter and the budget are sure to allow. */
final class PassWriter {
    private static final List<Control> FIFOS = List.of(Control.IN1, Control.IN2, Control.OUT1, Control.OUT2);

    private final MethodFrame frame;
    private final Bytecode code;
    private final WordWriter words;
    private final ForkWriter forks;
    private final Local wanted = Local.temporary();
    private final Local passes = Local.temporary();
    private final Local pass = Local.temporary();

    PassWriter(MethodFrame frame, WordWriter words, ForkWriter forks) {
        this.frame = frame;
        this.words = words;
        this.forks = forks;
        code = frame.code;
    }

    /**
     * This follows the head's budget check, and leaves what that check promised still in hand. It goes to
     * {@code head} for a pass of the plain kind, and goes on only if the loop is over.
     */
    void write(CountedLoop loop, Label head) {
        Local counter = frame.register(loop.count().counter());
        code.load(counter).op(IADD, loop.count().first() ? -1 : 0).and(0xFFFF);
        code.op(IADD, loop.endsWithTest() ? 1 : 0).op(DUP).store(wanted);
        code.load(frame.meter)
                .push(loop.cycles())
                .call(Meter.class, "passes")
                .op(DUP)
                .store(passes);
        code.jump(IFEQ, head);
        guard(loop, head);

        long owed = frame.owed;
        frame.owed = 0;
        frame.counted = loop;
        words.interpolator.startWalk(loop, head);
        for (Control control : FIFOS) {
            words.fifo(control).startWalk(loop, pass, head);
        }
        repeat(loop);
        for (Control control : FIFOS) {
            words.fifo(control).endWalk(passes);
        }
        words.interpolator.endWalk(passes);
        code.load(counter).op(ISUB, passes).and(0xFFFF).store(counter);
        code.load(passes).op(I2L).push(Math.toIntExact(frame.owed)).op(I2L).op(LMUL);
        code.op(LADD, frame.meter).store(frame.meter);
        frame.counted = null;
        frame.owed = owed;
        frame.node = loop.head();
        if (loop.endsWithTest()) {
            code.load(passes).load(wanted).jump(IF_ICMPNE, head);
        }
    }

    /** Tests for all the passes what their words would each test. */
    private void guard(CountedLoop loop, Label otherwise) {
        for (Control control : FIFOS) {
            if (loop.uses(control) > 0 && !loop.head().isRoomy(control)) {
                words.fifo(control).guardSteps(passes, loop.uses(control), otherwise);
            }
        }
        if (loop.keepsDecodingAhead()) {
            words.decoder.guardAhead(otherwise);
        }
    }

    private void repeat(CountedLoop loop) {
        Label again = new Label();
        code.push(0).store(pass).place(again);
        for (WordNode node : loop.words()) {
            frame.node = node;
            int whenTrue = node.fork == null ? 0 : forks.test(node);
            words.write(node.word, node.flagsLiveAfter());
            frame.owed -= Meter.CYCLE;
            if (node.fork != null) {
                forks.writeBothArms(node.fork, whenTrue);
            }
        }
        code.increment(pass, 1).load(pass).load(passes).jump(IF_ICMPLT, again);
    }
}
