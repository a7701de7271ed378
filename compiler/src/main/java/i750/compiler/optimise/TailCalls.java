package i750.compiler.optimise;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.Storage;
import i750.compiler.ir.WholeProgram;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a procedure's call of itself into a jump, where nothing is left to do after it. Data RAM holds few frames. */
final class TailCalls {
    private TailCalls() {}

    static void run(Procedure procedure) {
        List<Instr> calls = procedure.instrs().stream()
                .filter(call ->
                        call.callee() == procedure && call.inputs().size() == procedure.parameterCount && isLast(call))
                .toList();
        // The callee might be given the address of a local, which its own would then overwrite.
        if (calls.isEmpty()
                || WholeProgram.named(procedure, false).stream()
                        .anyMatch(named -> named instanceof Storage local && local.isLocal && local.escapes)) {
            return;
        }
        BasicBlock top = procedure.entry();
        BasicBlock entry = procedure.newBlock("", top.rank);
        procedure.blocks.add(0, procedure.blocks.remove(procedure.blocks.size() - 1));
        entry.end(new Instr(Op.JUMP, procedure.point), top);
        top.name = "again";
        List<Instr> parameters =
                top.body.stream().filter(instr -> instr.op == Op.PARAMETER).toList();
        for (Instr parameter : parameters) {
            parameter.replaceWith(top.addPhi(new Instr(Op.PHI, parameter.point, entry.add(parameter.blank()))));
        }
        for (Instr call : calls) {
            BasicBlock block = call.block();
            block.body.subList(block.body.indexOf(call), block.body.size()).clear();
            block.next.forEach(next -> next.forget(block));
            block.next.clear();
            block.end(new Instr(Op.JUMP, call.point));
            block.next.add(top);
            top.accept(
                    block,
                    parameters.stream()
                            .map(parameter -> call.in(parameter.value))
                            .toList());
        }
        procedure.tidy();
    }

    /** Whether the procedure does no more than return what {@code call} gives. */
    private static boolean isLast(Instr call) {
        BasicBlock block = call.block();
        List<Instr> rest = block.body.subList(block.body.indexOf(call) + 1, block.body.size());
        List<Instr> results = rest.stream().allMatch(instr -> instr.op == Op.RESULT) ? returned(block) : null;
        for (int i = 0; results != null && i < results.size(); i++) {
            if (!rest.contains(results.get(i)) || results.get(i).value != i) {
                return false;
            }
        }
        return results != null;
    }

    /** What is returned after {@code block}, in its own terms. Null if anything else happens first. */
    private static @Nullable List<Instr> returned(BasicBlock block) {
        if (block.exit().op == Op.RETURN) {
            return new ArrayList<>(block.exit().inputs());
        }
        BasicBlock next = block.exit().op == Op.JUMP ? block.next.get(0) : block;
        List<Instr> results = next.index > block.index && next.body.isEmpty() ? returned(next) : null;
        if (results != null) {
            results.replaceAll(value -> next.phis.contains(value) ? value.in(next.previous.indexOf(block)) : value);
        }
        return results;
    }
}
