package i750.compiler.ir;

import i750.compiler.syntax.CToken;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A function. Its parameters and its result are words. */
public final class Procedure extends Addressable {
    /** How it is entered and left. */
    public enum Role {
        CALLED,
        /** The program starts here, and halts when it returns. */
        START,
        /** A command list calls it. */
        ROUTINE
    }

    /** The entry first; after {@link #tidy}, each block before those that it leads forward to. */
    public final List<BasicBlock> blocks = new ArrayList<>();
    /** The variables that it and the bodies inlined in it declare. */
    public final List<Storage> variables = new ArrayList<>();

    public Role role = Role.CALLED;
    public int parameterCount;
    public int resultCount;
    /** Empty if it is resident. */
    public String overlay = "";
    /** Code that the compiler does not see may call it. */
    public boolean isExported;
    /** Its author asks for it to be inlined. */
    public boolean isInline;
    /** Fewer words matter more than fewer cycles. */
    public boolean isSmall;
    /** Each statement is finished before the next begins. */
    public boolean isPlain;
    /** It is this routine of the run-time library. */
    public @Nullable Helper helper;

    public final SourcePoint point;
    /** Its closing brace. */
    public SourcePoint end;

    private final Map<List<Object>, Instr> floating = new HashMap<>();

    public Procedure(String name, Origin origin) {
        super(name, origin);
        point = new SourcePoint(CToken.written(origin), name, null);
        end = point;
    }

    public BasicBlock entry() {
        return blocks.get(0);
    }

    public BasicBlock newBlock(String label, int rank) {
        BasicBlock block = new BasicBlock(label, rank);
        blocks.add(block);
        return block;
    }

    public Instr constant(int value) {
        return floating(Op.CONSTANT, null, value);
    }

    public Instr address(Addressable target, int offset) {
        return floating(Op.ADDRESS, target, offset);
    }

    public Instr unset() {
        return floating(Op.UNSET, null, 0);
    }

    public Instr floating(Op op, @Nullable Addressable target, int value) {
        return floating.computeIfAbsent(List.of(target == null ? op : target, value & 0xFFFF), key -> {
            Instr instr = new Instr(op, point).withValue(value & 0xFFFF);
            instr.target = target;
            return instr;
        });
    }

    /** Puts an empty block on an edge. */
    public BasicBlock split(BasicBlock from, BasicBlock to) {
        BasicBlock between = newBlock("", to.rank);
        between.end(new Instr(Op.JUMP, from.exit().point));
        from.next.set(from.next.indexOf(to), between);
        to.previous.set(to.previous.indexOf(from), between);
        between.previous.add(from);
        between.next.add(to);
        return between;
    }

    public List<Instr> instrs() {
        List<Instr> all = new ArrayList<>();
        blocks.forEach(block -> all.addAll(block.all()));
        return all;
    }

    /** Who uses each value. A user is listed once for each use. */
    public Map<Instr, List<Instr>> users() {
        Map<Instr, List<Instr>> users = new HashMap<>();
        for (Instr instr : instrs()) {
            instr.inputs()
                    .forEach(input -> users.computeIfAbsent(input, key -> new ArrayList<>())
                            .add(instr));
        }
        return users;
    }

    /** Drops what is replaced or cannot be reached, puts the blocks in order, and finds their dominators. */
    public void tidy() {
        List<BasicBlock> order = new ArrayList<>();
        Set<BasicBlock> reached = new HashSet<>();
        visit(entry(), reached, order);
        Collections.reverse(order);
        blocks.clear();
        for (BasicBlock block : order) {
            block.index = blocks.size();
            blocks.add(block);
            block.previous.stream()
                    .filter(source -> !reached.contains(source))
                    .toList()
                    .forEach(block::forget);
            block.phis.removeIf(Instr::isReplaced);
            block.body.removeIf(Instr::isReplaced);
        }
        Dominators.find(blocks);
    }

    private static void visit(BasicBlock block, Set<BasicBlock> reached, List<BasicBlock> order) {
        if (reached.add(block)) {
            List<BasicBlock> targets = new ArrayList<>(block.next);
            targets.sort((x, y) -> y.rank - x.rank);
            targets.forEach(target -> visit(target, reached, order));
            order.add(block);
        }
    }
}
