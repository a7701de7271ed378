package i750.compiler.lower;

import i750.compiler.ir.Addressable;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.WholeProgram;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Decides how procedures are entered: as the program's start, from a command list, from microcode, or only from C. */
public final class Entries {
    private Entries() {}

    /**
     * Gives each procedure its role.
     *
     * @param startsAtMain nothing else in the build says where the program starts
     * @param isWanted whether something that the compiler does not see may call the external function of that name
     */
    public static void mark(WholeProgram program, boolean startsAtMain, Predicate<String> isWanted) {
        for (Procedure procedure : program.procedures) {
            if (procedure.isExternal
                    && procedure.name.equals("main")
                    && startsAtMain
                    && procedure.role == Procedure.Role.CALLED) {
                procedure.role = Procedure.Role.START;
            }
        }
        Set<Addressable> named = new HashSet<>(program.addressed());
        program.procedures.forEach(procedure -> named.addAll(WholeProgram.named(procedure, true)));
        for (Procedure procedure : List.copyOf(program.procedures)) {
            if (procedure.role == Procedure.Role.CALLED) {
                boolean isOverlayEntry = !procedure.overlay.isEmpty() && !named.contains(procedure);
                procedure.isExported = procedure.isExternal && (isWanted.test(procedure.name) || isOverlayEntry);
            } else {
                takeParameters(named.contains(procedure) ? wrap(program, procedure) : procedure);
            }
        }
        // With no entry, a program starts at its first word, and a command list's RUN does too.
        program.procedures.sort(Comparator.comparing(procedure -> procedure.role != Procedure.Role.ROUTINE));
    }

    /** One that C also calls gets a wrapper, which takes over its name and its role. */
    private static Procedure wrap(WholeProgram program, Procedure procedure) {
        Procedure wrapper = new Procedure(procedure.name, procedure.origin);
        wrapper.isDefined = true;
        wrapper.isExternal = procedure.isExternal;
        wrapper.role = procedure.role;
        wrapper.overlay = procedure.overlay;
        wrapper.parameterCount = procedure.parameterCount;
        wrapper.resultCount = procedure.resultCount;
        procedure.isExternal = false;
        procedure.role = Procedure.Role.CALLED;
        BodyWriter out = new BodyWriter(wrapper);
        Instr call = out.op(
                Op.CALL,
                IntStream.range(0, wrapper.parameterCount)
                        .mapToObj(i -> out.op(Op.PARAMETER).withValue(i))
                        .toArray(Instr[]::new));
        call.target = procedure;
        out.end(new Instr(
                Op.RETURN,
                out.point,
                IntStream.range(0, wrapper.resultCount)
                        .mapToObj(i -> out.op(Op.RESULT, call).withValue(i))
                        .toArray(Instr[]::new)));
        wrapper.tidy();
        program.procedures.add(program.procedures.indexOf(procedure), wrapper);
        return wrapper;
    }

    /** A routine reads its parameters from the list. Those of {@code main} are zero. */
    private static void takeParameters(Procedure procedure) {
        for (Instr instr : procedure.entry().body) {
            if (instr.op == Op.PARAMETER && procedure.role == Procedure.Role.START) {
                instr.replaceWith(procedure.constant(0));
            } else if (instr.op == Op.PARAMETER) {
                instr.op = Op.READ;
                instr.text = "*in1";
            }
        }
        procedure.parameterCount = 0;
        procedure.tidy();
    }
}
