package i750.debugger.session;

import i750.debugger.trace.Site;
import i750.isa.Format;
import i750.isa.image.DebugInfo;
import i750.isa.image.Origin;
import i750.isa.image.PackedBlock;
import i750.simulator.board.Location;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;

/** Finds the {@code .var}s of the packed block that the word at {@code pc} is in. */
final class BlockVariables {
    /** A compiler's own variables start with this. */
    private static final String HIDDEN = "__";

    private final Context context;

    BlockVariables(Context context) {
        this.context = context;
    }

    /** Those that the present line can name. A macro's local ones are in reach while it is one of the line's. */
    List<BlockVariable> all() {
        return inReach().keySet().stream()
                .filter(name -> !name.startsWith(HIDDEN))
                .flatMap(name -> find(name).stream())
                .toList();
    }

    Optional<BlockVariable> find(String name) {
        return Optional.ofNullable(inReach().get(name)).map(number -> {
            PackedBlock.Home home = home(number).orElse(null);
            if (home instanceof PackedBlock.Known known) {
                return new BlockVariable(name, "a constant", OptionalLong.of(known.value()));
            }
            return Optional.ofNullable(home)
                    .flatMap(this::location)
                    .map(place -> new BlockVariable(
                            name,
                            "in " + place.name(),
                            OptionalLong.of(
                                    Objects.requireNonNull(place.reader()).getAsLong())))
                    .orElse(new BlockVariable(name, "nowhere", OptionalLong.empty()));
        });
    }

    /** Where the variable called {@code name} is, if there is one. It throws {@link DebugException} if that is no place. */
    Optional<Location> location(String name) {
        return Optional.ofNullable(inReach().get(name))
                .map(number -> home(number).flatMap(this::location).orElseThrow(() -> nowhere(name)));
    }

    static DebugException nowhere(String name) {
        return new DebugException(name + " is in no register or memory here; --no-pack keeps it longer");
    }

    /** Whether any block of any program has a variable called {@code name}. */
    boolean existsAnywhere(String name) {
        return context.programs.stream()
                .flatMap(program -> program.debug().blocks().stream())
                .flatMap(block -> block.variables().stream())
                .anyMatch(variable -> variable.name().equals(name));
    }

    /** Where a variable is that the line on show starts from. */
    private Optional<PackedBlock.Home> home(int number) {
        List<Origin> path = context.path();
        return packed().flatMap(word -> word.work().sight(path.get(path.size() - 1)))
                .map(sight -> sight.variables().get(number));
    }

    private Optional<DebugInfo.Packed> packed() {
        return context.site().map(Site::packed);
    }

    /** The number of each variable, by name. */
    private Map<String, Integer> inReach() {
        List<PackedBlock.Variable> variables = packed().filter(word ->
                        context.site().flatMap(site -> context.c(site.origin())).isEmpty())
                .map(word -> word.block().variables())
                .orElse(List.of());
        Map<String, Integer> numbers = new LinkedHashMap<>();
        List<Origin> path = variables.isEmpty() ? List.of() : context.path();
        for (int number = 0; number < variables.size(); number++) {
            PackedBlock.Variable variable = variables.get(number);
            List<Origin.Expansion> macros = variable.origin().macros();
            if (!variable.name().startsWith("@") || macros.stream().allMatch(call -> path.contains(call.site()))) {
                numbers.put(variable.name(), number);
            }
        }
        return numbers;
    }

    Optional<Location> location(PackedBlock.Home home) {
        if (home instanceof PackedBlock.Spilled spilled) {
            int address = packed().orElseThrow().block().spillsAt() + spilled.offset();
            return Optional.of(new MemoryCell("dram", address % Format.RAM_WORDS).on(context.board()));
        }
        if (home instanceof PackedBlock.InLatch latch) {
            return context.cells().location(latch.bus().latch);
        }
        return home instanceof PackedBlock.InOperand in
                ? context.cells().location(in.operand().spelling()).filter(place -> place.reader() != null)
                : Optional.empty();
    }
}
