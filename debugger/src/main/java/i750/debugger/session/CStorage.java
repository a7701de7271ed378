package i750.debugger.session;

import i750.compiler.emit.LoweredFunction;
import i750.compiler.emit.LoweredLine;
import i750.compiler.emit.ProgramText;
import i750.compiler.ir.Addressable;
import i750.compiler.ir.Storage;
import i750.compiler.ir.VariableWord;
import i750.isa.image.DebugInfo;
import i750.isa.image.Origin;
import i750.isa.image.PackedBlock;
import i750.simulator.board.Location;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the words of one frame's C variables are. The compiler says which {@code .var} or register has a word at a step, and
 * the packer where that value is at this word. If either cannot say, the word is optimised out.
 */
final class CStorage {
    private final Context context;
    private final Activation frame;
    private final CProgram program;
    private final Optional<LoweredFunction> function;
    private final Optional<DebugInfo.Packed> packed;
    private final Optional<PackedBlock.Sight> sight;
    private final LoweredLine line;

    /** Memory may have yet to get these words' values, or already have the next. */
    private final Set<VariableWord> astray;

    private @Nullable List<Extent> extents;

    private record Extent(Storage storage, int start) {}

    CStorage(Context context, Activation frame, CProgram program, Optional<LoweredFunction> function, Origin step) {
        this.context = context;
        this.frame = frame;
        this.program = program;
        this.function = function;
        packed = Optional.ofNullable(Objects.requireNonNull(frame.site()).packed());
        sight = packed.filter(word -> frame.calls() == 0)
                .flatMap(word -> word.work().sight(step));
        line = program.line(
                sight.map(PackedBlock.Sight::step).filter(program::holds).orElse(step));
        astray = findAstray();
    }

    /**
     * Those of the innermost C function under way, which decides how far data RAM can be believed. The compiler's own routines
     * run while a loop keeps words in registers.
     */
    static Optional<CStorage> innermost(Context context) {
        return !CallFrames.showsMicrocode(context)
                ? Optional.empty()
                : of(context, Activation.running(context, CallFrames.ALL_OPEN).get(0))
                        .or(() -> Activation.all(context, CallFrames.ALL_OPEN).stream()
                                .flatMap(frame -> of(context, frame).stream())
                                .findFirst());
    }

    private static Optional<CStorage> of(Context context, Activation frame) {
        return frame.step()
                .flatMap(step -> context.c(step)
                        .flatMap(c -> c.function(
                                        Objects.requireNonNull(frame.site()).routine())
                                .map(function -> new CStorage(context, frame, c, Optional.of(function), step))));
    }

    /** One of this frame's variables. What a callee does to it through a pointer shows in {@code memory}. */
    CObject object(Storage variable, CMemory memory) {
        // In the heading, the parameters are still on their way.
        boolean isEarly = variable.isLocal
                && function.filter(own -> own.point().equals(line.point())).isPresent();
        Optional<Integer> address = isEarly ? Optional.empty() : address(variable);
        boolean isShared = !variable.isLocal || (variable.escapes && frame.calls() > 0);
        return new CObject(
                Objects.requireNonNull(variable.entity).type,
                offset -> address.isPresent() && isShared && !variable.isUnread
                        ? memory.word(address.get() + offset)
                        : word(new VariableWord(variable, offset), address),
                address.map(OptionalInt::of).orElse(OptionalInt.empty()));
    }

    /** Where the value is that the source gives the word at {@code address}. */
    Optional<Location> at(int address) {
        extents = extents != null ? extents : extents();
        List<Optional<Location>> views = extents.stream()
                .filter(extent -> address >= extent.start && address < extent.start + extent.storage.size)
                .map(extent ->
                        word(new VariableWord(extent.storage, address - extent.start), Optional.of(extent.start)))
                .toList();
        if (views.isEmpty()) {
            VariableWord anywhere = VariableWord.somewhereIn(null);
            return line.held().containsKey(anywhere) || astray.contains(anywhere)
                    ? Optional.empty()
                    : Optional.of(cell(address));
        }
        // Locals may share words, and then there is no telling which is meant.
        return views.stream().map(view -> view.map(Location::name)).distinct().count() == 1
                ? views.get(0)
                : Optional.empty();
    }

    private List<Extent> extents() {
        return Stream.concat(program.globals().stream(), function.stream().flatMap(own -> own.inMemory().stream()))
                .flatMap(storage -> address(storage).map(start -> new Extent(storage, start)).stream())
                .toList();
    }

    private Optional<Location> word(VariableWord word, Optional<Integer> start) {
        if (word.storage().isUnread || word.covers().stream().anyMatch(line.held()::containsKey)) {
            return Optional.empty();
        }
        LoweredLine.Held elsewhere = line.held().get(word);
        if (elsewhere != null) {
            return location(elsewhere);
        }
        return start.filter(
                        at -> !astray.contains(word) && word.covers().stream().noneMatch(astray::contains))
                .map(at -> cell(at + word.offset()));
    }

    private Location cell(int address) {
        return CMemory.cell(context, address);
    }

    private Set<VariableWord> findAstray() {
        return sight.map(seen -> seen.astray().stream())
                .orElseGet(() -> packed.stream()
                        .filter(running -> frame.calls() == 0)
                        .flatMap(running -> running.block().words().stream())
                        .flatMap(work -> work.clauses().values().stream()))
                .filter(program::holds)
                .map(step -> program.line(step).stores())
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    private Optional<Integer> address(Addressable thing) {
        if (!(thing instanceof Storage storage)) {
            return program.function(thing.name).flatMap(code -> program.symbol(code.symbol()));
        }
        if (!storage.isLocal) {
            return program.globals().contains(storage) ? program.symbol(storage.name) : Optional.empty();
        }
        return function.filter(own -> own.inMemory().contains(storage))
                .flatMap(own -> own.usesStack() ? frameAddress(own) : Optional.of(0))
                .flatMap(base -> program.symbol(storage.name).map(offset -> base + offset));
    }

    /** The stack pointer is below the frame's caller's by the frame's size, whether or not it has been moved yet. */
    private Optional<Integer> frameAddress(LoweredFunction whole) {
        return program.symbol(ProgramText.STACK_POINTER)
                .flatMap(pointer -> resumed(frame.calls())
                        .flatMap(after ->
                                program.symbol(whole.symbol() + ".frame").map(size -> after.data()[pointer] - size))
                        .or(() -> frame.calls() == 0
                                ? Optional.of(context.board().pb.data[pointer])
                                : resumed(frame.calls() - 1).map(now -> now.data()[pointer])));
    }

    private Optional<Unwinder.Resumed> resumed(int call) {
        List<Unwinder.Caller> callers = context.callers();
        return call < callers.size() ? Optional.ofNullable(callers.get(call).resumed()) : Optional.empty();
    }

    private Optional<Location> location(LoweredLine.Held held) {
        if (held instanceof LoweredLine.Constant constant) {
            Addressable base = constant.base();
            return (base == null ? Optional.of(0) : address(base))
                    .map(at -> CObject.fixed((at + constant.number()) & 0xFFFF));
        }
        if (held instanceof LoweredLine.Saved saved) {
            return address(saved.storage())
                    .filter(at -> !astray.contains(new VariableWord(saved.storage(), saved.offset())))
                    .map(at -> cell(at + saved.offset()));
        }
        return frame.calls() == 0 ? running(held) : waiting(held);
    }

    /** A spill is left out, as the word that stores it may be still to come. */
    private Optional<Location> running(LoweredLine.Held held) {
        return sight.map(seen -> held instanceof LoweredLine.InRegister in
                        ? seen.registers().get(in.register())
                        : held instanceof LoweredLine.InVariable in
                                ? seen.variables().get(number(in.name()))
                                : null)
                .filter(home -> !(home instanceof PackedBlock.Spilled))
                .flatMap(home -> home instanceof PackedBlock.Known known
                        ? Optional.of(CObject.fixed(known.value()))
                        : new BlockVariables(context).location(home));
    }

    private int number(String name) {
        List<PackedBlock.Variable> variables = packed.orElseThrow().block().variables();
        return IntStream.range(0, variables.size())
                .filter(each -> variables.get(each).name().equals(name))
                .findFirst()
                .orElse(-1);
    }

    /** A caller's value is what it will be when the call has returned. */
    private Optional<Location> waiting(LoweredLine.Held held) {
        return held instanceof LoweredLine.InRegister in && in.register().isRegister()
                ? resumed(frame.calls() - 1)
                        .map(after ->
                                CObject.fixed(after.registers()[in.register().index()]))
                : Optional.empty();
    }
}
