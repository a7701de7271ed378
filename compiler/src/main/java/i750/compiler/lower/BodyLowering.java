package i750.compiler.lower;

import static java.util.Objects.requireNonNull;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import i750.compiler.syntax.CWarning;
import i750.compiler.tree.CExpr;
import i750.compiler.tree.CStatement;
import i750.compiler.tree.CType;
import i750.compiler.tree.Entity;
import i750.compiler.tree.TranslationUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Lowers one function's statements. Every variable starts out in memory. */
final class BodyLowering {
    private final ProgramLowering program;
    private final Procedure procedure;
    private final BodyWriter out;
    private final ExpressionLowering expressions;
    private final Map<CStatement.Label, BasicBlock> blocks = new HashMap<>();

    BodyLowering(ProgramLowering program, Procedure procedure) {
        this.program = program;
        this.procedure = procedure;
        out = new BodyWriter(procedure);
        expressions = new ExpressionLowering(program, out);
    }

    void lower(TranslationUnit.Defined function) {
        CType result = ((CType.Callable) function.entity().type).result();
        Instr resultAddress = receive(function, result);
        BasicBlock shared = null;
        for (CStatement statement : function.body()) {
            // Labels in a row are one block, named for the last of them.
            shared = statement instanceof CStatement.Label ? (shared == null ? out.newBlock("") : shared) : null;
            if (statement instanceof CStatement.Label label && shared != null) {
                shared.name = label.name;
                blocks.put(label, shared);
            }
        }
        for (CStatement statement : function.body()) {
            lower(statement, resultAddress);
        }
        out.at(function.end());
        procedure.end = out.point;
        BasicBlock last = out.block;
        boolean isMain = procedure.isExternal && procedure.name.equals("main");
        leave(Collections.nCopies(procedure.resultCount, isMain ? out.constant(0) : procedure.unset()));
        procedure.tidy();
        if (!result.isVoid() && !isMain && procedure.blocks.contains(last)) {
            program.complaints()
                    .add(CWarning.MISSING_RETURN.at(
                            function.end(),
                            procedure.name + " can end here without returning " + result.spelling(),
                            null));
        }
        UnsetVariables.check(procedure, program.complaints());
    }

    /** Stores the parameters, and gives the address for a large result. */
    private Instr receive(TranslationUnit.Defined function, CType result) {
        int total = Passing.argumentWords(
                result,
                function.parameters().stream().map(parameter -> parameter.type).toList());
        List<Instr> words = new ArrayList<>();
        for (int i = 0; i < procedure.parameterCount; i++) {
            words.add(out.op(Op.PARAMETER).withValue(i));
        }
        if (total > words.size()) {
            Instr rest = words.remove(words.size() - 1);
            words.addAll(out.load(rest, total - words.size(), false));
        }
        int next = Passing.isIndirect(result) ? 1 : 0;
        boolean isConverted = ((CType.Callable) function.entity().type).hasPrototype() && !function.isRoutine();
        for (Entity parameter : function.parameters()) {
            Instr home = expressions.address(parameter);
            if (Passing.isIndirect(parameter.type)) {
                out.copy(home, words.get(next++), parameter.type.size(), false);
                continue;
            }
            List<Instr> value = words.subList(next, next + parameter.type.size());
            next += value.size();
            if (parameter.type.isInteger() && parameter.type.whole().bits() < 16) {
                if (isConverted) {
                    value.get(0).declared = Passing.values(parameter.type);
                } else {
                    value = expressions.scalars.convert(value, CType.Whole.INT, parameter.type);
                }
            }
            out.store(home, value, parameter.type);
        }
        return Passing.isIndirect(result) ? words.get(0) : procedure.unset();
    }

    private BasicBlock block(CStatement.Label label) {
        return requireNonNull(blocks.get(label));
    }

    private void lower(CStatement statement, Instr resultAddress) {
        if (statement instanceof CStatement.Label label) {
            if (out.block != block(label)) {
                out.fallInto(block(label));
            }
        } else if (statement instanceof CStatement.Evaluate evaluate) {
            expressions.discard(evaluate.expression());
        } else if (statement instanceof CStatement.Declare declare) {
            out.at(declare.variable().origin);
            Instr home = expressions.address(declare.variable());
            if (declare.parts() != null) {
                expressions.initialise(home, declare.variable().type, declare.parts());
            }
        } else if (statement instanceof CStatement.Goto jump) {
            out.at(jump.origin());
            out.jump(block(jump.target()));
        } else if (statement instanceof CStatement.Branch branch) {
            expressions.branch(branch.test(), block(branch.yes()), block(branch.no()));
        } else if (statement instanceof CStatement.Switch choice) {
            NavigableMap<Long, BasicBlock> cases = new TreeMap<>();
            choice.cases().forEach((value, label) -> cases.put(value, block(label)));
            new SwitchLowering(out, block(choice.otherwise())).lower(expressions.words(choice.selector()), cases);
        } else if (statement instanceof CStatement.Apart apart) {
            Set<String> pairs = new TreeSet<>(out.apart);
            pairs.add(apart.first() + ", " + apart.second());
            out.apart = pairs;
        } else if (statement instanceof CStatement.Return exit) {
            out.at(exit.origin());
            CExpr value = exit.value();
            if (value != null && Passing.isIndirect(value.type())) {
                expressions.assign(resultAddress, value.type(), value);
            }
            leave(value == null || Passing.isIndirect(value.type()) ? List.of() : expressions.words(value));
        }
    }

    private void leave(List<Instr> results) {
        out.end(new Instr(Op.RETURN, out.point, results.toArray(Instr[]::new)));
    }
}
