package i750.compiler.emit;

import i750.compiler.ir.Addressable;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.Storage;
import i750.compiler.ir.WholeProgram;
import i750.isa.Operand;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A procedure on its way to text. */
final class ProcedureDraft {
    /** A loop, with the one way in and the stretches that its ways out lead to. */
    record Circuit(Stretch preheader, Stretch header, Set<Stretch> stretches, List<Circuit> inner) {
        List<Stretch> exits() {
            return stretches.stream()
                    .flatMap(stretch -> stretch.next.stream())
                    .filter(next -> !stretches.contains(next))
                    .toList();
        }

        Stream<Deed> deeds() {
            return stretches.stream().flatMap(stretch -> stretch.deeds.stream());
        }
    }

    final Procedure procedure;
    /** Its locals are on the stack. */
    final boolean recurses;

    final List<Stretch> stretches = new ArrayList<>();
    final List<Circuit> outermost = new ArrayList<>();
    final List<Home> homes = new ArrayList<>();
    /** The address of its frame on the stack. */
    final Home frame;
    /** The number of words of that frame. */
    final Addressable frameSize;
    /** The words in which values wait while something is called. */
    final Storage saved;

    Operand link = Convention.OPEN.link();
    /** What the start leaves in {@code r0}. */
    @Nullable
    Arg result;
    /** All that its own lines may overwrite. */
    final Set<Operand> pool = EnumSet.noneOf(Operand.class);

    private final Map<Operand, Home> registers = new EnumMap<>(Operand.class);

    ProcedureDraft(Procedure procedure, boolean recurses) {
        this.procedure = procedure;
        this.recurses = recurses;
        frame = newHome(Home.Kind.PLAIN);
        frame.role = "frame";
        frameSize = new Addressable("frame", procedure.origin);
        saved = new Storage("saved", procedure.origin, 0, true);
        saved.escapes = false;
    }

    Home newHome(Home.Kind kind) {
        homes.add(new Home(homes.size(), kind));
        return homes.get(homes.size() - 1);
    }

    Home register(Operand register) {
        return registers.computeIfAbsent(register, key -> {
            Home home = newHome(Home.Kind.REGISTER);
            home.register = register;
            return home;
        });
    }

    List<Deed> deeds() {
        return stretches.stream().flatMap(stretch -> stretch.deeds.stream()).toList();
    }

    boolean isOnStack(@Nullable Addressable symbol) {
        return recurses && symbol instanceof Storage storage && storage.isLocal;
    }

    /** The locals that need memory. */
    Set<Storage> locals() {
        Set<Storage> locals = new LinkedHashSet<>();
        for (Addressable named : WholeProgram.named(procedure, false)) {
            if (named instanceof Storage storage && storage.isLocal) {
                locals.add(storage);
            }
        }
        if (saved.size > 0) {
            locals.add(saved);
        }
        return locals;
    }
}
