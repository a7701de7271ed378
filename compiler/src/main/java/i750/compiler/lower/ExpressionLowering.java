package i750.compiler.lower;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Op;
import i750.compiler.ir.SourcePoint;
import i750.compiler.ir.Storage;
import i750.compiler.syntax.COperator;
import i750.compiler.syntax.CToken;
import i750.compiler.tree.CExpr;
import i750.compiler.tree.CType;
import i750.compiler.tree.Entity;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Lowers expressions. A scalar or a small structure is a list of words; a large structure is reached by its address. */
final class ExpressionLowering {
    final ScalarLowering scalars;
    private final ProgramLowering program;
    private final BodyWriter out;
    private final CallLowering calls;
    private final Map<Entity, Storage> locals = new HashMap<>();
    /** For each assignment that is being lowered, innermost first: reads its target. */
    private final Deque<Supplier<List<Instr>>> formers = new ArrayDeque<>();

    ExpressionLowering(ProgramLowering program, BodyWriter out) {
        this.program = program;
        this.out = out;
        scalars = new ScalarLowering(out);
        calls = new CallLowering(program, out, this);
    }

    Instr address(Entity entity) {
        if (entity.home != Entity.Home.AUTOMATIC) {
            return out.procedure.address(program.of(entity), 0);
        }
        return out.procedure.address(locals.computeIfAbsent(entity, this::local), 0);
    }

    private Storage local(Entity entity) {
        Storage storage = ProgramLowering.storage(entity);
        if (!entity.name.isEmpty()) {
            storage.point = new SourcePoint(CToken.written(entity.origin), out.procedure.name, null);
            out.procedure.variables.add(storage);
        }
        return storage;
    }

    void discard(CExpr expression) {
        if (Passing.isIndirect(expression.type())) {
            place(expression);
        } else {
            words(expression);
        }
    }

    /** The address of an object, or of a structure's value. */
    Instr place(CExpr expression) {
        if (expression instanceof CExpr.Named named) {
            return address(named.entity());
        } else if (expression instanceof CExpr.Pointed pointed) {
            return words(pointed.pointer()).get(0);
        } else if (expression instanceof CExpr.Selected selected) {
            return out.offset(place(selected.structure()), selected.offset());
        } else if (expression instanceof CExpr.Converted converted) {
            return place(converted.operand());
        } else if (expression instanceof CExpr.Sequence sequence) {
            discard(sequence.first());
            return place(sequence.second());
        } else if (expression instanceof CExpr.Built built) {
            initialise(address(built.entity()), built.type(), built.parts());
            return address(built.entity());
        } else if (expression instanceof CExpr.Assigned assigned) {
            Instr target = place(assigned.target());
            assign(target, assigned.target().type(), assigned.value());
            return target;
        }
        Instr temporary = out.temporary(expression.type().size());
        if (expression instanceof CExpr.Chosen chosen) {
            choose(chosen, temporary);
        } else {
            out.store(temporary, calls.call((CExpr.Called) expression, temporary), CType.Whole.INT);
        }
        return temporary;
    }

    void assign(Instr target, CType type, CExpr value) {
        if (Passing.isIndirect(type)) {
            Instr source = place(value);
            boolean isVolatile = type.holds("volatile")
                    || (value instanceof CExpr.Converted read
                            && read.operand().type().holds("volatile"));
            out.copy(target, source, type.size(), isVolatile);
        } else {
            out.store(target, words(value), type);
        }
    }

    void initialise(Instr home, CType type, List<CExpr.Part> parts) {
        BitSet unset = new BitSet();
        unset.set(0, type.size());
        parts.forEach(part ->
                unset.clear(part.offset(), part.offset() + part.value().type().size()));
        for (int from = unset.nextSetBit(0); from >= 0; from = unset.nextSetBit(unset.nextClearBit(from))) {
            out.copy(out.offset(home, from), null, unset.nextClearBit(from) - from, type.holds("volatile"));
        }
        for (CExpr.Part part : parts) {
            assign(out.offset(home, part.offset()), part.value().type().qualified(type.qualifiers()), part.value());
        }
    }

    List<Instr> words(CExpr expression) {
        CType type = expression.type();
        out.at(expression.origin());
        if (expression instanceof CExpr.Constant constant) {
            return IntStream.range(0, type.size())
                    .mapToObj(i -> out.constant((int) (constant.value() >> (16 * i))))
                    .toList();
        } else if (expression instanceof CExpr.Converted converted) {
            CExpr operand = converted.operand();
            if (type.isVoid()) {
                discard(operand);
                return List.of();
            }
            return scalars.convert(words(operand), operand.type(), type);
        } else if (expression instanceof CExpr.Operated operated) {
            List<Instr> left = words(operated.left());
            List<Instr> right = words(operated.right());
            out.at(expression.origin());
            return scalars.operate(operated.operator(), operated.left().type(), left, right);
        } else if (expression instanceof CExpr.AddressOf address) {
            return List.of(place(address.object()));
        } else if (expression instanceof CExpr.Moved moved) {
            Instr pointer = words(moved.pointer()).get(0);
            Instr step = words(moved.words()).get(0);
            return List.of(step.isConstant() ? out.offset(pointer, step.value) : out.op(Op.INDEX, pointer, step));
        } else if (expression instanceof CExpr.Assigned assigned) {
            return assigned(assigned);
        } else if (expression instanceof CExpr.Former) {
            return formers.element().get();
        } else if (expression instanceof CExpr.Called called) {
            return calls.call(called, out.procedure.unset());
        } else if (expression instanceof CExpr.Sequence sequence) {
            discard(sequence.first());
            return words(sequence.second());
        }
        return read(place(expression), type);
    }

    private List<Instr> read(Instr address, CType type) {
        List<Instr> words = out.load(address, type.size(), type.holds("volatile"));
        return words.size() == 1 ? List.of(scalars.narrowed(words.get(0), type)) : words;
    }

    private List<Instr> assigned(CExpr.Assigned assigned) {
        CType type = assigned.target().type();
        Instr target = place(assigned.target());
        List<Instr> former = new ArrayList<>();
        formers.push(() -> {
            former.addAll(read(target, type));
            return former;
        });
        List<Instr> value = assigned.isPostfix() ? words(assigned.value()) : update(assigned.value());
        formers.pop();
        out.at(assigned.origin());
        out.store(target, value, type);
        return assigned.isPostfix() ? former : value;
    }

    /** As {@link #words}, but {@code x += f()} reads x after the call, as C11 asks. */
    private List<Instr> update(CExpr value) {
        if (!readsFormer(value)) {
            return words(value);
        }
        if (value instanceof CExpr.Operated operated) {
            List<Instr> right = words(operated.right());
            return scalars.operate(operated.operator(), operated.left().type(), words(operated.left()), right);
        }
        if (value instanceof CExpr.Moved moved) {
            Instr step = words(moved.words()).get(0);
            return List.of(out.op(Op.INDEX, words(moved.pointer()).get(0), step));
        }
        return value instanceof CExpr.Converted cast
                ? scalars.convert(update(cast.operand()), cast.operand().type(), cast.type())
                : words(value);
    }

    private static boolean readsFormer(CExpr value) {
        boolean isStep =
                value instanceof CExpr.Converted || value instanceof CExpr.Operated || value instanceof CExpr.Moved;
        return value instanceof CExpr.Former
                || (isStep && readsFormer(value.operands().get(0)));
    }

    private void choose(CExpr.Chosen chosen, Instr result) {
        BasicBlock yes = out.newBlock("then");
        BasicBlock no = out.newBlock("else");
        BasicBlock after = out.newBlock("endif");
        branch(chosen.test(), yes, no);
        out.start(yes);
        assign(result, chosen.type(), chosen.yes());
        out.jump(after);
        out.start(no);
        assign(result, chosen.type(), chosen.no());
        out.fallInto(after);
    }

    void branch(CExpr test, BasicBlock yes, BasicBlock no) {
        out.at(test.origin());
        if (test instanceof CExpr.Constant constant) {
            out.jump(constant.value() != 0 ? yes : no);
        } else if (test instanceof CExpr.Chosen chosen) {
            BasicBlock first = out.newBlock("and");
            BasicBlock second = out.newBlock("or");
            branch(chosen.test(), first, second);
            out.start(first);
            branch(chosen.yes(), yes, no);
            out.start(second);
            branch(chosen.no(), yes, no);
        } else if (test instanceof CExpr.Operated compared
                && (compared.operator() == COperator.EQUAL || compared.operator() == COperator.UNEQUAL)
                && compared.right() instanceof CExpr.Constant zero
                && zero.value() == 0) {
            boolean isNegated = compared.operator() == COperator.EQUAL;
            branch(compared.left(), isNegated ? no : yes, isNegated ? yes : no);
        } else {
            out.branch(scalars.any(words(test)), yes, no);
        }
    }
}
