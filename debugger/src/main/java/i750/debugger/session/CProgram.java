package i750.debugger.session;

import i750.assembler.object.Symbol;
import i750.compiler.emit.Lowered;
import i750.compiler.emit.LoweredFunction;
import i750.compiler.emit.LoweredLine;
import i750.compiler.ir.SourcePoint;
import i750.compiler.ir.Storage;
import i750.compiler.tree.Enumerator;
import i750.isa.image.DebugInfo;
import i750.isa.image.Origin;
import i750.isa.image.PackedBlock;
import i750.isa.image.Program;
import i750.toolchain.build.CompiledC;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Ties the words of a program to the functions and variables of its C. */
final class CProgram {
    private final Lowered lowered;
    private final Program program;

    /** Each step has an origin of its own, though many are equal. */
    private final IdentityHashMap<Origin, LoweredLine> lines = new IdentityHashMap<>();

    private final Map<String, Integer> symbols = new HashMap<>();

    CProgram(CompiledC c, Program program) {
        lowered = c.lowered();
        this.program = program;
        c.forEachStep(lines::put);
        Set<Origin> own = c.assembly().objectOrThrow().symbols().stream()
                .map(Symbol::origin)
                .collect(Collectors.toSet());
        for (DebugInfo.Symbol symbol : program.debug().symbols()) {
            if (own.contains(symbol.origin()) || !symbols.containsKey(symbol.name())) {
                symbols.put(symbol.name(), (int) symbol.value());
            }
        }
    }

    boolean holds(Origin step) {
        return lines.containsKey(step);
    }

    LoweredLine line(Origin step) {
        return Objects.requireNonNull(lines.get(step));
    }

    List<Storage> globals() {
        return lowered.globals();
    }

    List<Enumerator> enumerators() {
        return lowered.enumerators();
    }

    /** Whether any variable or enumerator has this name. */
    boolean declares(String name) {
        return Stream.concat(
                                globals().stream(),
                                lowered.functions().stream().flatMap(function -> function.variables().stream()))
                        .anyMatch(storage -> storage.entity != null && storage.entity.name.equals(name))
                || enumerators().stream().anyMatch(constant -> constant.name().equals(name));
    }

    Optional<Integer> symbol(String name) {
        return Optional.ofNullable(symbols.get(name));
    }

    Optional<LoweredFunction> function(String symbol) {
        return lowered.functions().stream()
                .filter(function -> function.symbol().equals(symbol))
                .findFirst();
    }

    /** The function that starts at a microcode address. */
    Optional<String> functionAt(int address) {
        return lowered.functions().stream()
                .filter(function -> symbol(function.symbol()).equals(Optional.of(address)))
                .map(function -> function.point().function())
                .findFirst();
    }

    /** The first line of each body of {@code function}, inlined or not, once its parameters are in place. */
    Set<Origin> firstStatements(String function) {
        Map<Optional<SourcePoint>, Origin> firsts = new HashMap<>();
        for (PackedBlock block : program.debug().blocks()) {
            Set<Origin> begun = block.begun();
            for (PackedBlock.Line line : block.lines()) {
                Origin origin = line.origin();
                for (SourcePoint point = holds(origin) && begun.contains(origin)
                                ? line(origin).point()
                                : null;
                        point != null;
                        point = point.caller()) {
                    if (point.function().equals(function)) {
                        firsts.putIfAbsent(Optional.ofNullable(point.caller()), origin);
                    }
                }
            }
        }
        return Set.copyOf(firsts.values());
    }
}
