package i750.compiler.emit;

import i750.compiler.ir.Addressable;
import i750.compiler.ir.CallGraph;
import i750.compiler.ir.Helper;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.Storage;
import i750.compiler.ir.WholeProgram;
import i750.isa.Operand;
import i750.isa.image.Origin;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What a procedure's lines may refer to outside it: other procedures, the run-time library and the stack. */
final class Surroundings {
    static final String OVERFLOW = "__stack_overflow";

    final CallGraph graph;
    /** The build gives these: the ends of the data RAM that nothing else uses. */
    final Addressable stackLimit;

    final Addressable stackTop;
    final Map<Helper, Procedure> helpers = new EnumMap<>(Helper.class);
    private final Origin origin;
    private final Storage stackPointer;
    private final Addressable indirectCall;
    private final Map<Procedure, Convention> conventions = new HashMap<>();
    /** Those that run during a call that has to keep r14 and r15. */
    private final Set<Procedure> keepers = new HashSet<>();

    boolean callsIndirectly;

    Surroundings(WholeProgram program, Origin origin) {
        this.origin = origin;
        graph = new CallGraph(program);
        stackLimit = new Addressable("__stack_limit", origin);
        stackTop = new Addressable("__stack_top", origin);
        indirectCall = new Addressable("__call_pointer", origin);
        stackPointer = new Storage(ProgramText.STACK_POINTER, origin, 1, false);
        stackPointer.escapes = false;
        for (Procedure procedure : program.procedures) {
            if (isOpen(procedure) || procedure.role == Procedure.Role.ROUTINE) {
                keepers.add(procedure);
                keepers.addAll(graph.reachedFrom(procedure));
            }
        }
    }

    private boolean isOpen(Procedure procedure) {
        return graph.isOpen(procedure) || graph.recurses(procedure);
    }

    /** The general registers that a procedure may use. */
    Set<Operand> registersFor(Procedure procedure) {
        return EnumSet.range(Operand.R0, keepers.contains(procedure) ? Operand.R13 : Operand.R15);
    }

    Convention conventionOf(Procedure callee) {
        if (callee.helper != null) {
            helpers.putIfAbsent(callee.helper, callee);
            return RuntimeLibrary.conventionOf(callee.helper);
        }
        return conventions.getOrDefault(callee, Convention.OPEN);
    }

    void settle(Procedure procedure, Convention convention) {
        conventions.put(procedure, convention);
    }

    /** Where a procedure is free to choose: a register that none of its calls changes, so that the address can stay in it. */
    Operand linkFor(Procedure procedure) {
        Set<Operand> free = registersFor(procedure);
        free.removeAll(
                EnumSet.range(Operand.R0, Operand.register(Math.max(procedure.parameterCount, procedure.resultCount))));
        for (Instr instr : procedure.instrs()) {
            Procedure callee = instr.helper != null ? helper(instr.helper) : instr.callee();
            if (instr.isCall()) {
                free.removeAll((callee == null ? Convention.OPEN : conventionOf(callee)).overwrites());
            }
        }
        return isOpen(procedure) || free.isEmpty()
                ? Convention.OPEN.link()
                : free.iterator().next();
    }

    Procedure helper(Helper helper) {
        return helpers.computeIfAbsent(helper, key -> {
            Procedure procedure = new Procedure(helper.label(), origin);
            procedure.helper = helper;
            return procedure;
        });
    }

    boolean reachesStack(Procedure procedure) {
        return graph.reachedFrom(procedure).stream().anyMatch(graph::recurses);
    }

    Storage stackPointer() {
        return stackPointer;
    }

    Addressable indirectCall() {
        callsIndirectly = true;
        return indirectCall;
    }
}
