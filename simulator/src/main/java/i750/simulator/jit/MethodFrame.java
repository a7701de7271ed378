package i750.simulator.jit;

import i750.isa.Operand;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** What the writers of one region share: the method, the processor's registers as variables, and the word in hand. */
final class MethodFrame {
    private static final int FEW_ACCESSES = 16;

    final Bytecode code = new Bytecode();
    final BoundBoard board;

    /** Whether words move in one access and not two. That is faster, but gives HotSpot much more to inline. */
    final boolean wide;

    /** The {@link Meter}'s reading, apart from what is {@link #owed}. */
    final Local meter = Local.temporary(long.class);

    /** What the words on the way to this place in the method have yet to add to the {@link #meter}. */
    long owed;

    /** The word in hand, and where to go, before it has had any effect, to leave it to the interpreter. */
    WordNode node;

    Label refusal = new Label();

    /** The loop whose counted passes are being written, if any are. */
    @Nullable
    CountedLoop counted;

    private final Local[] registers;

    MethodFrame(BoundBoard board, Graph graph) {
        this.board = board;
        node = graph.nodes.get(0);
        int accesses = 0;
        for (WordNode each : graph.nodes) {
            accesses += Words.units(each.word);
        }
        wide = accesses <= FEW_ACCESSES;
        registers = new Local[board.pb.registers.length];
        for (int i = 0; i < registers.length; i++) {
            registers[i] = Local.element(board.pb.registers, i);
        }
    }

    Local register(Operand held) {
        return registers[held.index()];
    }

    /** Adds the count of bytes on the stack to the {@link #meter}. */
    void countBytes() {
        code.op(Opcodes.I2L).op(Opcodes.LADD, meter).store(meter);
    }

    /** Pushes the 32-bit address that two registers hold. */
    Bytecode pair(Operand high, Operand low) {
        return code.load(register(high)).op(Opcodes.ISHL, 16).op(Opcodes.IOR, register(low));
    }

    /** What this word takes {@code control} to be, or {@link Observations#VARIES}. */
    int setting(Control control) {
        return node.setting(control);
    }

    /** Pushes {@code control}, as a constant if it can. */
    Bytecode control(Control control) {
        return setting(control) == Observations.VARIES
                ? code.load(register(control.register))
                : code.push(setting(control));
    }

    /** Refuses the word if a watcher wants to see the bytes at the address in {@code at}. */
    void guardWatch(Local at, int length, boolean write) {
        if (board.bus.watcher != null) {
            code.object(board).load(at).push(length).push(write ? 1 : 0).call(BoundBoard.class, "isWatched");
            code.jump(Opcodes.IFNE, refusal);
        }
    }
}
