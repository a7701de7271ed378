package i750.compiler.optimise;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.CallGraph;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.Storage;
import i750.compiler.ir.WholeProgram;
import java.util.List;

/** Trims the parameters and results of procedures whose every call is known. */
final class CallTrimming {
    private CallTrimming() {}

    static void run(WholeProgram program) {
        CallGraph graph = new CallGraph(program);
        for (Procedure procedure : program.procedures) {
            List<Instr> calls = graph.callsOf(procedure);
            if (procedure.role == Procedure.Role.CALLED
                    && !graph.isOpen(procedure)
                    && !calls.isEmpty()
                    && calls.stream().allMatch(call -> call.inputs().size() == procedure.parameterCount)) {
                for (int index = procedure.parameterCount - 1; index >= 0; index--) {
                    trimParameter(procedure, index, calls);
                }
                trimResults(procedure, calls);
            }
        }
    }

    /** Drops a parameter that is unused, or that is always the same constant or global's address. */
    private static void trimParameter(Procedure procedure, int index, List<Instr> calls) {
        List<Instr> parameters = procedure.entry().body.stream()
                .filter(instr -> instr.op == Op.PARAMETER)
                .toList();
        Instr parameter = parameters.stream()
                .filter(instr -> instr.value == index)
                .findFirst()
                .orElse(null);
        if (parameter != null) {
            List<Instr> given = calls.stream()
                    .map(call -> call.in(index))
                    .filter(value -> value != parameter)
                    .map(value -> value.isFloating() ? procedure.floating(value.op, value.target, value.value) : value)
                    .distinct()
                    .toList();
            if (given.size() != 1
                    || !given.get(0).isFloating()
                    || (given.get(0).target instanceof Storage storage && storage.isLocal)) {
                return;
            }
            parameter.replaceWith(given.get(0));
            procedure.entry().body.remove(parameter);
        }
        calls.forEach(call -> call.inputs().remove(index));
        parameters.stream().filter(instr -> instr.value > index).forEach(instr -> instr.value--);
        procedure.parameterCount--;
    }

    private static void trimResults(Procedure procedure, List<Instr> calls) {
        int used = calls.stream()
                .flatMap(call ->
                        call.block().body.stream().filter(instr -> instr.op == Op.RESULT && instr.in(0) == call))
                .mapToInt(result -> result.value + 1)
                .max()
                .orElse(0);
        procedure.resultCount = Math.min(used, procedure.resultCount);
        for (BasicBlock block : procedure.blocks) {
            if (block.exit().op == Op.RETURN) {
                block.exit()
                        .inputs()
                        .subList(procedure.resultCount, block.exit().inputs().size())
                        .clear();
            }
        }
    }
}
