package i750.simulator.jit;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LMUL;

import i750.isa.Operand;
import java.util.List;
import org.objectweb.asm.Label;

/** Writes the passes of a {@link CountedLoop} that its counter and the budget are sure to allow. */
final class PassWriter {
    private static final List<Control> FIFOS = List.of(Control.IN1, Control.IN2, Control.OUT1, Control.OUT2);

    private final MethodFrame frame;
    private final Bytecode code;
    private final WordWriter words;
    private final ForkWriter forks;
    private final Local passes = Local.temporary();
    private final Local pass = Local.temporary();

    PassWriter(MethodFrame frame, WordWriter words, ForkWriter forks) {
        this.forks = forks;
        this.frame = frame;
        this.words = words;
        code = frame.code;
    }

    /** This follows the head's budget check, and ends at the head again with what that check promised still in hand. */
    void write(CountedLoop loop) {
        WordNode head = loop.words().get(0);
        Local counter = frame.register(loop.count().counter());
        code.load(counter).op(IADD, loop.count().first() ? -1 : 0).and(0xFFFF);
        code.load(frame.meter).push(loop.cycles()).call(Meter.class, "passes").store(passes);
        words.interpolator.startWalk(loop, passes);
        code.load(counter).op(ISUB, passes).and(0xFFFF).store(counter);

        long owed = frame.owed;
        frame.owed = 0;
        for (Control control : FIFOS) {
            if (loop.uses(control) > 0) {
                words.fifo(control).startWalk(head.setting(control), loop.uses(control), pass);
            }
        }
        frame.countedAhead = loop.count().counter();
        repeat(loop);
        frame.countedAhead = Operand.NULL;
        words.interpolator.endWalk(passes);
        for (Control control : FIFOS) {
            words.fifo(control).endWalk(passes);
        }
        code.load(passes).op(I2L).push(Math.toIntExact(frame.owed)).op(I2L).op(LMUL);
        code.op(LADD, frame.meter).store(frame.meter);
        frame.owed = owed;
        frame.node = head;
    }

    private void repeat(CountedLoop loop) {
        Label again = new Label();
        Label done = new Label();
        code.push(0).store(pass).place(again).load(pass).load(passes).jump(IF_ICMPGE, done);
        for (WordNode node : loop.words()) {
            frame.node = node;
            int whenTrue = node.fork == null ? 0 : forks.test(node);
            words.write(node.word, node.flagsLiveAfter());
            frame.owed -= Meter.CYCLE;
            if (node.fork != null) {
                forks.writeBothArms(node.fork, whenTrue);
            }
        }
        code.increment(pass, 1).jump(GOTO, again).place(done);
    }
}
