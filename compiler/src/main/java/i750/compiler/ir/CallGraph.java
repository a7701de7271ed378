package i750.compiler.ir;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Who may call whom. A call through a pointer, or of microcode, may lead to any procedure that can be reached that way. */
public final class CallGraph {
    private final Map<Procedure, Set<Procedure>> callees = new LinkedHashMap<>();
    private final Map<Procedure, List<Instr>> calls = new HashMap<>();
    private final Map<Procedure, Set<Procedure>> reach = new HashMap<>();
    private final Set<Procedure> open = new LinkedHashSet<>();
    private final List<Procedure> order = new ArrayList<>();

    public CallGraph(WholeProgram program) {
        Set<Addressable> addressed = program.addressed();
        program.procedures.stream()
                .filter(procedure -> procedure.isExported || addressed.contains(procedure))
                .forEach(open::add);
        for (Procedure procedure : program.procedures) {
            Set<Procedure> targets = new LinkedHashSet<>();
            for (Instr instr : procedure.instrs()) {
                Procedure callee = instr.callee();
                if (callee != null && callee.isDefined) {
                    targets.add(callee);
                    calls.computeIfAbsent(callee, key -> new ArrayList<>()).add(instr);
                } else if (instr.op == Op.CALL && (callee == null || callee.helper == null)) {
                    targets.addAll(open);
                }
            }
            callees.put(procedure, targets);
        }
        Set<Procedure> seen = new HashSet<>();
        program.procedures.forEach(procedure -> visit(procedure, seen, order));
    }

    private void visit(Procedure procedure, Set<Procedure> seen, Collection<Procedure> done) {
        if (seen.add(procedure)) {
            callees(procedure).forEach(callee -> visit(callee, seen, done));
            done.add(procedure);
        }
    }

    /** Each procedure after those that it calls, as far as recursion allows. */
    public List<Procedure> bottomUp() {
        return order;
    }

    public Set<Procedure> callees(Procedure procedure) {
        return callees.getOrDefault(procedure, Set.of());
    }

    /** The calls that name {@code procedure}. */
    public List<Instr> callsOf(Procedure procedure) {
        return calls.getOrDefault(procedure, List.of());
    }

    /** All that may run during a call of {@code procedure}; itself only if it can recurse. */
    public Set<Procedure> reachedFrom(Procedure procedure) {
        return reach.computeIfAbsent(procedure, key -> {
            Set<Procedure> found = new HashSet<>();
            callees(procedure).forEach(callee -> visit(callee, found, new ArrayList<>()));
            return found;
        });
    }

    public boolean recurses(Procedure procedure) {
        return reachedFrom(procedure).contains(procedure);
    }

    /** Whether it has callers that do not name it, and so keeps to the documented convention. */
    public boolean isOpen(Procedure procedure) {
        return open.contains(procedure);
    }
}
