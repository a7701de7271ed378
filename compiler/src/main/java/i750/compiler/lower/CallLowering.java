package i750.compiler.lower;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Helper;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import i750.compiler.syntax.COperator;
import i750.compiler.syntax.Complaints;
import i750.compiler.tree.CExpr;
import i750.compiler.tree.CType;
import i750.compiler.tree.ChipFunction;
import i750.compiler.tree.Entity;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.List;

/** Lowers calls, and the functions of {@code <i750.h>}. */
final class CallLowering {
    private final ProgramLowering program;
    private final BodyWriter out;
    private final ExpressionLowering expressions;

    CallLowering(ProgramLowering program, BodyWriter out, ExpressionLowering expressions) {
        this.program = program;
        this.out = out;
        this.expressions = expressions;
    }

    /** Gives the result's words, or none if it is a large structure: that goes to {@code resultAddress}. */
    List<Instr> call(CExpr.Called called, Instr resultAddress) {
        Entity function = called.function();
        Instr pointer = function == null ? expressions.words(called.callee()).get(0) : null;
        List<Instr> words = arguments(called, resultAddress);
        out.at(called.origin());
        ChipFunction chip = ChipFunction.of(function);
        if (chip != null) {
            return chip(chip, words, called.origin());
        }
        Procedure callee = function == null ? null : (Procedure) program.of(function);
        if (callee != null && callee.isDefined) {
            if (words.size() != callee.parameterCount) {
                throw Complaints.clash(
                        called.origin(),
                        "these arguments do not match the parameters of " + callee.name,
                        callee.origin);
            }
            if (!callee.overlay.isEmpty()
                    && !out.procedure.overlay.isEmpty()
                    && !callee.overlay.equals(out.procedure.overlay)) {
                throw Complaints.error(
                        called.origin(),
                        "overlay " + out.procedure.overlay + " cannot call " + callee.name + ", which is in overlay "
                                + callee.overlay,
                        "they share their addresses: make it resident, with #pragma i750 resident before it");
            }
        }
        if (pointer != null) {
            words.add(0, pointer);
        }
        Instr call = out.op(Op.CALL, words.toArray(Instr[]::new));
        call.target = callee;
        List<Instr> results = new ArrayList<>();
        for (int i = 0; i < Passing.resultWords(called.type()); i++) {
            results.add(out.op(Op.RESULT, call).withValue(i));
            results.get(i).declared = Passing.values(called.type());
        }
        if (function != null && function.neverReturns) {
            BasicBlock stop = out.newBlock("returned");
            out.fallInto(stop);
            out.jump(stop);
        }
        return results;
    }

    private List<Instr> arguments(CExpr.Called called, Instr resultAddress) {
        List<Instr> words = new ArrayList<>();
        if (Passing.isIndirect(called.type())) {
            words.add(resultAddress);
        }
        for (CExpr argument : called.arguments()) {
            if (Passing.isIndirect(argument.type())) {
                words.add(out.temporary(argument.type().size()));
                expressions.assign(words.get(words.size() - 1), argument.type(), argument);
            } else {
                words.addAll(expressions.words(argument));
            }
        }
        if (words.size() > Passing.MOST_WORDS) {
            List<Instr> rest = words.subList(Passing.MOST_WORDS - 1, words.size());
            Instr block = out.temporary(rest.size());
            out.store(block, rest, CType.Whole.INT);
            rest.clear();
            words.add(block);
        }
        return words;
    }

    private List<Instr> chip(ChipFunction function, List<Instr> words, Origin origin) {
        Instr[] inputs = words.toArray(Instr[]::new);
        Instr instr = switch (function.action()) {
            case READ -> out.chip(Op.READ, function.operand());
            case WRITE -> out.chip(Op.WRITE, function.operand(), inputs);
            case CLAUSE -> out.chip(Op.CLAUSE, function.operand());
            case POINT -> {
                out.chip(Op.WRITE, function.operand() + "-hi", inputs[1]);
                yield out.chip(Op.WRITE, function.operand() + "-lo", inputs[0]);
            }
            case ADD_BYTES -> out.op(Op.ADD_BYTES, inputs);
            case SUB_BYTES -> out.op(Op.SUB_BYTES, inputs);
            case SWAP_BYTES -> out.op(Op.SWAP, inputs);
            case LOAD_OVERLAY -> {
                // The segments follow a header of ten bytes.
                List<Instr> segments = expressions.scalars.operate(
                        COperator.ADD,
                        CType.Whole.LONG,
                        words.subList(0, 2),
                        List.of(out.constant(10), out.constant(0)));
                out.chip(Op.WRITE, "in1-c", out.constant(0));
                chip(new ChipFunction(ChipFunction.Action.POINT, "in1"), segments, origin);
                Instr call = out.op(Op.CALL, inputs[2]);
                call.target = program.helper(Helper.LOAD_OVERLAY, origin);
                yield call;
            }
        };
        return instr.op == Op.READ || instr.op.isPure() ? List.of(instr) : List.of();
    }
}
