package i750.debugger.session;

import i750.common.text.Span;
import i750.compiler.emit.LoweredFunction;
import i750.compiler.ir.SourcePoint;
import i750.compiler.ir.Storage;
import i750.compiler.tree.Entity;
import i750.compiler.tree.Enumerator;
import i750.isa.image.Origin;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The C variables that one frame can name. */
final class CFrame {

    final CProgram program;

    private final CStorage places;

    private final CMemory memory;
    private final SourcePoint point;
    private final Optional<LoweredFunction> function;

    private CFrame(Context context, Activation frame, CProgram program, Origin step, CMemory memory) {
        this.program = program;
        SourcePoint at = program.line(step).point();
        for (int level = frame.path().size() - 1; level > frame.level(); level--) {
            at = Objects.requireNonNull(at.caller());
        }
        point = at;
        function = program.function(Objects.requireNonNull(frame.site()).routine());
        places = new CStorage(context, frame, program, function, step);
        this.memory = memory;
    }

    /** Nothing if the frame is not in C. */
    static Optional<CFrame> of(Context context, Activation frame, CMemory memory) {
        return frame.step()
                .flatMap(step -> context.c(step).map(program -> new CFrame(context, frame, program, step, memory)));
    }

    /** In the order of their declarations. An inner one hides an outer one of its name. */
    Map<String, CObject> locals() {
        Map<String, CObject> locals = new LinkedHashMap<>();
        Stream.concat(function.stream().flatMap(own -> own.variables().stream()), program.globals().stream())
                .filter(this::isInScope)
                .sorted(Comparator.comparing(
                        variable -> entity(variable).origin.span(),
                        Comparator.comparingInt(Span::line).thenComparingInt(Span::column)))
                .forEach(variable -> locals.put(entity(variable).name, places.object(variable, memory)));
        return locals;
    }

    /** Every name in scope: those outside the functions, and then the function's own, which hide them. */
    Map<String, CObject> names() {
        Span at = point.span();
        Map<String, CObject> names = enumerators(program, constant -> constant.lastLine() == 0);
        names.putAll(globals());
        names.putAll(enumerators(
                program,
                constant -> constant.lastLine() == 0 && constant.place().file().equals(at.file())));
        names.putAll(enumerators(
                program,
                constant -> constant.place().file().equals(at.file())
                        && constant.place().line() <= at.line()
                        && at.line() <= constant.lastLine()));
        names.putAll(locals());
        return names;
    }

    static Map<String, CObject> enumerators(CProgram program, Predicate<Enumerator> wanted) {
        Map<String, CObject> constants = new LinkedHashMap<>();
        program.enumerators().stream()
                .filter(wanted)
                .forEach(constant -> constants.put(constant.name(), CObject.of(CObject.NUMBER, constant.value())));
        return constants;
    }

    /** The variables outside the functions. A loop may be keeping one in a register. */
    Map<String, CObject> globals() {
        return globals(program, point.span().file(), global -> places.object(global, memory));
    }

    /** The same, as a frame that is not in C sees them. */
    static Map<String, CObject> globals(CProgram program, CMemory memory) {
        return globals(
                program,
                "",
                global -> program.symbol(global.name)
                        .map(address -> memory.object(entity(global).type, address))
                        .orElse(new CObject(entity(global).type, offset -> Optional.empty(), OptionalInt.empty())));
    }

    /** Of two with one name, that of {@code file} wins. */
    private static Map<String, CObject> globals(CProgram program, String file, Function<Storage, CObject> objects) {
        Map<String, CObject> globals = new LinkedHashMap<>();
        for (Storage storage : program.globals()) {
            Entity entity = storage.entity;
            if (entity != null
                    && !entity.name.isEmpty()
                    && entity.owner == null
                    && (!globals.containsKey(entity.name)
                            || entity.origin.span().file().equals(file))) {
                globals.put(entity.name, objects.apply(storage));
            }
        }
        return globals;
    }

    private boolean isInScope(Storage storage) {
        Entity entity = storage.entity;
        if (entity == null || entity.name.isEmpty()) {
            return false;
        }
        boolean own = storage.isLocal
                ? storage.point != null
                        && storage.point.function().equals(point.function())
                        && Objects.equals(storage.point.caller(), point.caller())
                : entity.owner != null && entity.owner.name.equals(point.function());
        int at = point.span().line();
        return own && at <= entity.lastLine && entity.origin.span().line() <= at;
    }

    private static Entity entity(Storage storage) {
        return Objects.requireNonNull(storage.entity);
    }
}
