package i750.debugger.session;

import i750.common.text.Backticks;
import i750.compiler.emit.LoweredFunction;
import i750.compiler.emit.LoweredLine;
import i750.compiler.ir.SourcePoint;
import i750.compiler.ir.Storage;
import i750.compiler.ir.VariableWord;
import i750.compiler.tree.CType;
import i750.compiler.tree.Entity;
import i750.debugger.trace.Site;
import i750.isa.Operand;
import i750.isa.image.DebugInfo;
import i750.isa.image.Origin;
import i750.isa.image.PackedBlock;
import i750.simulator.board.Board;
import i750.simulator.board.Location;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The C variables that one frame can name, and where each of their words is. */
final class CFrame {
    private static final String STACK_POINTER = "__stack_pointer";

    final CProgram program;

    private final Context context;
    private final Activation frame;
    private final LoweredLine line;
    private final SourcePoint point;
    private final Optional<LoweredFunction> function;

    private CFrame(Context context, Activation frame, CProgram program, Origin step) {
        this.context = context;
        this.frame = frame;
        this.program = program;
        line = program.line(step);
        SourcePoint at = line.point();
        for (int level = frame.path().size() - 1; level > frame.level(); level--) {
            at = Objects.requireNonNull(at.caller());
        }
        point = at;
        function = program.function(Objects.requireNonNull(frame.site()).routine());
    }

    /** Nothing if the frame is not in C. */
    static Optional<CFrame> of(Context context, Activation frame) {
        return frame.step().flatMap(step -> context.c(step).map(program -> new CFrame(context, frame, program, step)));
    }

    /** In the order of their declarations. An inner one hides an outer one of its name. */
    Map<String, CObject> locals() {
        Map<String, CObject> locals = new LinkedHashMap<>();
        Stream.concat(function.stream().flatMap(own -> own.variables().stream()), program.globals().stream())
                .filter(this::isInScope)
                .sorted(Comparator.comparingInt((Storage storage) ->
                                entity(storage).origin.span().line())
                        .thenComparingInt(
                                storage -> entity(storage).origin.span().column()))
                .forEach(storage -> locals.put(
                        entity(storage).name,
                        storage.isLocal ? local(storage) : global(program, storage, context.board())));
        return locals;
    }

    /** The variables of {@code program} that are outside its functions. Of two with one name, that of {@code file} wins. */
    static Map<String, CObject> globals(CProgram program, String file, Board board) {
        Map<String, CObject> globals = new LinkedHashMap<>();
        for (Storage storage : program.globals()) {
            Entity entity = storage.entity;
            if (entity != null
                    && !entity.name.isEmpty()
                    && entity.owner == null
                    && (!globals.containsKey(entity.name)
                            || entity.origin.span().file().equals(file))) {
                globals.put(entity.name, global(program, storage, board));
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

    private static CObject global(CProgram program, Storage storage, Board board) {
        return inMemory(storage, program.symbol(storage.name), board);
    }

    private static CObject inMemory(Storage storage, Optional<Integer> address, Board board) {
        CType type = entity(storage).type;
        return address.map(at -> CObject.at(type, at, board))
                .orElse(new CObject(type, offset -> Optional.empty(), OptionalInt.empty()));
    }

    private CObject local(Storage storage) {
        LoweredFunction whole = function.orElseThrow();
        if (whole.inMemory().contains(storage)) {
            Optional<Integer> base = whole.usesStack() ? frameAddress(whole) : Optional.of(0);
            return inMemory(
                    storage,
                    base.flatMap(at -> program.symbol(storage.name).map(offset -> at + offset)),
                    context.board());
        }
        return new CObject(
                entity(storage).type, offset -> held(new VariableWord(storage, offset)), OptionalInt.empty());
    }

    /** The stack pointer is below the frame's caller's by the frame's size, whether or not it has been moved yet. */
    private Optional<Integer> frameAddress(LoweredFunction whole) {
        List<Unwinder.Caller> callers = context.callers();
        return program.symbol(STACK_POINTER)
                .flatMap(pointer -> resumed(callers, frame.calls())
                        .flatMap(after ->
                                program.symbol(whole.symbol() + ".frame").map(size -> after.data()[pointer] - size))
                        .or(() -> frame.calls() == 0
                                ? Optional.of(context.board().pb.data[pointer])
                                : resumed(callers, frame.calls() - 1).map(now -> now.data()[pointer])));
    }

    private static Optional<Unwinder.Resumed> resumed(List<Unwinder.Caller> callers, int index) {
        return index < callers.size() ? Optional.ofNullable(callers.get(index).resumed()) : Optional.empty();
    }

    private Optional<Location> held(VariableWord word) {
        Optional<LoweredLine.Held> held =
                line.held().stream().filter(each -> each.word().equals(word)).findFirst();
        if (frame.calls() == 0) {
            return held.flatMap(home -> home.isRegister()
                    ? context.cells().location(home.home())
                    : homeOf(home.home(), frame.site())
                            .flatMap(at -> at instanceof PackedBlock.Known known
                                    ? Optional.of(CObject.fixed(known.value()))
                                    : new BlockVariables(context).location(at)));
        }
        return resumed(context.callers(), frame.calls() - 1)
                .flatMap(after -> held.flatMap(home -> kept(home, after)))
                .map(CObject::fixed);
    }

    /** The value that a word will have when the call returns, if it is kept across the call. */
    private Optional<Integer> kept(LoweredLine.Held held, Unwinder.Resumed after) {
        Site site = context.site(after.address()).orElse(null);
        if (site == null
                || site.lines().stream()
                        .noneMatch(step ->
                                program.holds(step) && program.line(step).held().contains(held))) {
            return Optional.empty();
        }
        Optional<PackedBlock.Home> home = held.isRegister()
                ? Operand.named(held.home()).map(PackedBlock.InOperand::new)
                : homeOf(held.home(), site);
        return home.map(at -> {
            if (at instanceof PackedBlock.InOperand in && in.operand().index() < after.registers().length) {
                return after.registers()[in.operand().index()];
            }
            if (at instanceof PackedBlock.Spilled spilled) {
                return after.data()[
                        Objects.requireNonNull(site.packed()).block().spillsAt() + spilled.offset()];
            }
            return at instanceof PackedBlock.Known known ? (Integer) known.value() : null;
        });
    }

    private static Optional<PackedBlock.Home> homeOf(String variable, @Nullable Site site) {
        DebugInfo.Packed packed = site == null ? null : site.packed();
        if (packed == null) {
            return Optional.empty();
        }
        List<String> names = packed.block().variables().stream()
                .map(PackedBlock.Variable::name)
                .toList();
        return Optional.ofNullable(packed.work().homes().get(names.indexOf(Backticks.removed(variable))));
    }
}
