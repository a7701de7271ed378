package i750.debugger.session;

import i750.compiler.emit.LoweredFunction;
import i750.compiler.emit.LoweredLine;
import i750.compiler.emit.ProgramText;
import i750.compiler.ir.Addressable;
import i750.compiler.ir.Storage;
import i750.compiler.ir.VariableWord;
import i750.compiler.tree.CType;
import i750.isa.image.DebugInfo;
import i750.isa.image.Origin;
import i750.isa.image.PackedBlock;
import i750.simulator.board.Board;
import i750.simulator.board.Location;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
    }

    static CObject inMemory(Storage variable, Optional<Integer> address, Board board) {
        CType type = Objects.requireNonNull(variable.entity).type;
        return address.map(at -> CObject.at(type, at, board))
                .orElse(new CObject(type, offset -> Optional.empty(), OptionalInt.empty()));
    }

    CObject object(Storage variable) {
        // In the heading, the parameters are still on their way.
        boolean isEarly = variable.isLocal
                && function.filter(own -> own.point().equals(line.point())).isPresent();
        CObject own = inMemory(variable, isEarly ? Optional.empty() : address(variable), context.board());
        Map<VariableWord, LoweredLine.Held> held = line.held();
        return new CObject(
                own.type(),
                offset -> {
                    VariableWord word = new VariableWord(variable, offset);
                    LoweredLine.Held elsewhere = held.get(word);
                    return elsewhere != null
                            ? location(elsewhere)
                            : isAstray(word) ? Optional.empty() : own.words().apply(offset);
                },
                own.address());
    }

    /** Whether memory may have yet to get the word's value, or already have the next. */
    private boolean isAstray(VariableWord word) {
        Stream<Origin> stores = sight.map(seen -> seen.astray().stream())
                .orElseGet(() -> packed.stream()
                        .filter(running -> frame.calls() == 0)
                        .flatMap(running -> running.block().words().stream())
                        .flatMap(work -> work.clauses().values().stream()));
        return stores.anyMatch(
                step -> program.holds(step) && word.equals(program.line(step).stores()));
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
                    .filter(at -> !isAstray(new VariableWord(saved.storage(), saved.offset())))
                    .map(at -> new MemoryCell("dram", at + saved.offset()).on(context.board()));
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
