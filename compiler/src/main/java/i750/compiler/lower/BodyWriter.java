package i750.compiler.lower;

import static java.util.Objects.requireNonNull;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Helper;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.SourcePoint;
import i750.compiler.ir.Storage;
import i750.compiler.syntax.CLimits;
import i750.compiler.syntax.CToken;
import i750.compiler.syntax.Complaints;
import i750.compiler.tree.CType;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Appends instructions to a procedure. */
final class BodyWriter {
    /** Longer copies and fills are loops. */
    private static final int MOST_UNROLLED = 8;

    final Procedure procedure;
    BasicBlock block;
    SourcePoint point;
    Set<String> apart = Set.of();
    private int count;
    private int rank;

    BodyWriter(Procedure procedure) {
        this.procedure = procedure;
        point = procedure.point;
        block = procedure.newBlock("", 0);
    }

    void at(Origin origin) {
        point = new SourcePoint(CToken.written(origin), procedure.name, null);
    }

    Instr add(Instr instr) {
        if (++count > CLimits.OPERATIONS) {
            throw Complaints.error(
                    procedure.origin,
                    procedure.name + " has more than " + CLimits.OPERATIONS + " operations",
                    "the chip holds 512 words");
        }
        instr.apart = instr.op.usesChip() || instr.op == Op.CALL ? apart : Set.of();
        return block.add(instr);
    }

    Instr op(Op op, Instr... inputs) {
        return add(new Instr(op, point, inputs));
    }

    Instr op(Op op, Instr input, int constant) {
        return op(op, input, constant(constant));
    }

    Instr constant(int value) {
        return procedure.constant(value);
    }

    Instr chip(Op op, String operand, Instr... inputs) {
        Instr instr = op(op, inputs);
        instr.text = operand;
        return instr;
    }

    /** Results {@code first} to {@code first + count - 1} of a helper. */
    List<Instr> helper(Helper helper, int first, int results, List<Instr> inputs) {
        List<Instr> words = new ArrayList<>();
        for (int index = first; index < first + results; index++) {
            words.add(op(Op.HELPER, inputs.toArray(Instr[]::new)).withValue(index));
            words.get(index - first).helper = helper;
        }
        return words;
    }

    BasicBlock newBlock(String name) {
        return procedure.newBlock(name, 0);
    }

    /** Goes on in {@code next}. The present block must have ended. */
    void start(BasicBlock next) {
        block = next;
        next.rank = ++rank;
    }

    /** Ends the present block. What follows is unreachable, until a block is started. */
    void end(Instr exit, BasicBlock... targets) {
        block.end(exit, targets);
        block = newBlock("");
    }

    void jump(BasicBlock target) {
        end(new Instr(Op.JUMP, point), target);
    }

    void fallInto(BasicBlock target) {
        jump(target);
        start(target);
    }

    void branch(Instr test, BasicBlock yes, BasicBlock no) {
        if (yes == no || test.isConstant()) {
            jump(test.is(0) ? no : yes);
        } else {
            end(new Instr(Op.BRANCH, point, test), yes, no);
        }
    }

    Instr temporary(int size) {
        return procedure.address(Storage.temporary(size, point.span()), 0);
    }

    Instr offset(Instr address, int words) {
        return address.op == Op.ADDRESS
                ? procedure.address(requireNonNull(address.target), address.value + words)
                : words == 0 ? address : op(Op.INDEX, address, words);
    }

    List<Instr> load(Instr address, int size, boolean isVolatile) {
        List<Instr> words = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            words.add(op(Op.LOAD, offset(address, i)));
            words.get(i).isVolatile = isVolatile;
        }
        return words;
    }

    void store(Instr address, List<Instr> words, CType type) {
        for (int i = 0; i < words.size(); i++) {
            Instr store = op(Op.STORE, offset(address, i), words.get(i));
            store.isVolatile = type.holds("volatile");
            store.declared = Passing.values(type);
        }
    }

    /** Copies words or, if there is nowhere to copy {@code from}, clears them. */
    void copy(Instr to, @Nullable Instr from, int size, boolean isVolatile) {
        CType word = isVolatile ? CType.Whole.INT.qualified(Set.of("volatile")) : CType.Whole.INT;
        if (size <= MOST_UNROLLED) {
            for (int i = 0; i < size; i++) {
                store(offset(to, i), from == null ? List.of(constant(0)) : load(offset(from, i), 1, isVolatile), word);
            }
            return;
        }
        Instr counter = temporary(1);
        store(counter, List.of(constant(0)), CType.Whole.INT);
        BasicBlock pass = newBlock("copy");
        BasicBlock after = newBlock("");
        fallInto(pass);
        Instr index = op(Op.LOAD, counter);
        store(
                op(Op.INDEX, to, index),
                from == null ? List.of(constant(0)) : load(op(Op.INDEX, from, index), 1, isVolatile),
                word);
        Instr next = op(Op.ADD, index, 1);
        store(counter, List.of(next), CType.Whole.INT);
        branch(op(Op.BELOW, next, size), pass, after);
        start(after);
    }
}
