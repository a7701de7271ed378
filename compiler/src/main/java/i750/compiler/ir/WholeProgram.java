package i750.compiler.ir;

import static java.util.Objects.requireNonNull;

import i750.compiler.tree.Enumerator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** All the C of one build. */
public final class WholeProgram {
    /** Those that have bodies. */
    public final List<Procedure> procedures = new ArrayList<>();
    /** The objects that last for the whole run, and that the C sources define. */
    public final List<Storage> globals = new ArrayList<>();
    /** For debuggers. */
    public final List<Enumerator> enumerators = new ArrayList<>();

    /** The procedures and objects whose addresses are taken, in code or in data. */
    public Set<Addressable> addressed() {
        Set<Addressable> found = new LinkedHashSet<>();
        procedures.forEach(procedure -> found.addAll(named(procedure, false)));
        globals.forEach(global -> found.addAll(named(global, false)));
        return found;
    }

    /** Drops what nothing can reach. The host can reach every external object. */
    public void prune() {
        Set<Addressable> reached = new HashSet<>();
        Deque<Addressable> work = new ArrayDeque<>();
        procedures.stream()
                .filter(procedure -> procedure.isExported || procedure.role != Procedure.Role.CALLED)
                .forEach(work::add);
        globals.stream().filter(global -> global.isExternal).forEach(work::add);
        while (!work.isEmpty()) {
            Addressable next = work.pop();
            if (reached.add(next)) {
                work.addAll(named(next, true));
            }
        }
        procedures.retainAll(reached);
        globals.retainAll(reached);
    }

    /** What the code or the contents of {@code user} name. */
    public static Set<Addressable> named(Addressable user, boolean withCalls) {
        Set<Addressable> found = new LinkedHashSet<>();
        if (user instanceof Storage storage) {
            storage.contents.stream()
                    .map(Storage.Initial::base)
                    .filter(Objects::nonNull)
                    .forEach(found::add);
        } else if (user instanceof Procedure procedure) {
            for (Instr instr : procedure.instrs()) {
                if (withCalls && instr.op == Op.CALL && instr.target != null) {
                    found.add(instr.target);
                }
                instr.inputs().stream()
                        .filter(input -> input.op == Op.ADDRESS)
                        .forEach(input -> found.add(requireNonNull(input.target)));
            }
        }
        return found;
    }
}
