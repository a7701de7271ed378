package i750.simulator.jit;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.IMUL;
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
     * This follows the head's budget check. It leaves what that check promised still in hand for a pass of the plain
     * kind, unless the loop has none. It goes to {@code head} for such a pass, and goes on only if the loop is over.
     */
    void write(CountedLoop loop, Label head) {
        Local counter = frame.register(loop.count().counter());
        count(loop, counter, head);
        startWalks(loop, head);
        long owed = frame.owed;
        frame.owed = 0;
        if (loop.isWrittenOut()) {
            writeCopies(loop);
        } else {
            repeat(loop);
        }
        endWalks();
        code.load(counter)
                .load(passes)
                .op(IMUL, loop.copies())
                .op(ISUB)
                .and(0xFFFF)
                .store(counter);
        code.load(passes).op(I2L).push(Math.toIntExact(frame.owed)).op(I2L).op(LMUL);
        code.op(LADD, frame.meter).store(frame.meter);
        frame.owed = owed;
        frame.node = loop.head();
        if (loop.endsWithTest()) {
            code.load(passes).load(wanted).jump(IF_ICMPNE, head);
        }
    }

    /** Finds the {@link #wanted} passes and those that can run. All the copies of a written-out loop count as one. */
    private void count(CountedLoop loop, Local counter, Label otherwise) {
        code.load(counter).op(IADD, loop.count().first() ? -1 : 0).and(0xFFFF);
        code.op(IADD, loop.endsWithTest() ? 1 : 0);
        if (loop.isWrittenOut()) {
            code.push(loop.copies()).jump(IF_ICMPNE, otherwise);
            code.load(frame.meter).call(Meter.class, "cyclesLeft");
            code.push(loop.cyclesOfCopies()).jump(IF_ICMPLT, otherwise);
            code.push(1).op(DUP).store(wanted).store(passes);
        } else {
            code.op(DUP).store(wanted).load(frame.meter).push(loop.cycles());
            code.push(loop.standsAlone() ? 1 : 0).call(Meter.class, "passes");
            code.op(DUP).store(passes).jump(IFEQ, otherwise);
        }
    }

    /** Tests for all the passes what their words would each test. The decoder comes last, as it may read ahead. */
    private void startWalks(CountedLoop loop, Label otherwise) {
        frame.counted = loop;
        for (Control control : FIFOS) {
            words.fifo(control).startWalk(loop, pass, passes, otherwise);
        }
        words.interpolator.startWalk(loop, otherwise);
        if (loop.keepsDecodingAhead() && loop.isWrittenOut()) {
            words.decoder.startWalk(loop, List.of(words.fifo(Control.OUT1), words.fifo(Control.OUT2)), otherwise);
        } else if (loop.keepsDecodingAhead()) {
            words.decoder.guardAhead(otherwise);
        }
        code.push(0).store(pass);
    }

    private void endWalks() {
        for (Control control : FIFOS) {
            words.fifo(control).endWalk(passes);
        }
        words.interpolator.endWalk(passes);
        words.decoder.endWalk();
        frame.counted = null;
    }

    private void repeat(CountedLoop loop) {
        Label again = new Label();
        code.place(again);
        writeCopies(loop);
        code.increment(pass, 1).load(pass).load(passes).jump(IF_ICMPLT, again);
    }

    private void writeCopies(CountedLoop loop) {
        for (int copy = 0; copy < loop.copies(); copy++) {
            for (WordNode node : loop.words()) {
                frame.node = node;
                int whenTrue = node.fork == null ? 0 : forks.test(node);
                words.write(node.word, node.flagsLiveAfter());
                frame.owed -= Meter.CYCLE;
                if (node.fork != null) {
                    forks.writeBothArms(node.fork, whenTrue);
                }
            }
        }
    }
}
