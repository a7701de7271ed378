package i750.toolchain.flow;

import i750.assembler.dis.WordText;
import i750.common.text.Span;
import i750.isa.Numbers;
import i750.isa.effects.Footprint;
import i750.isa.effects.PartSet;
import i750.isa.image.DebugInfo;
import i750.isa.image.Image;
import i750.isa.image.Program;
import i750.linker.report.Loops;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the routines of a linked program that has debug information, as the disassembly of any binary has. */
public final class RoutineFinder {
    /** What running a routine does. {@code sets} is what it writes on every way to its end. */
    private record Effect(PartSet reads, PartSet writes, PartSet sets, PartSet touches) {
        static final Effect NONE = new Effect(PartSet.NONE, PartSet.NONE, PartSet.NONE, PartSet.NONE);
    }

    private final Program program;
    private final int overlay;
    private final PartFlow flow;
    private final Map<DebugInfo.Word, String> loops;
    private final Set<DebugInfo.Word> packed;
    private final Map<Integer, String> labels = new HashMap<>();
    private final Set<Integer> entries = new LinkedHashSet<>();
    private final Map<Integer, Effect> effects = new HashMap<>();

    private RoutineFinder(Program program, int overlay, Map<DebugInfo.Word, String> loops) {
        this.program = program;
        this.overlay = overlay;
        this.loops = loops;
        flow = new PartFlow(program, overlay);
        packed = program.debug().packed().keySet();
        for (DebugInfo.Symbol symbol : program.debug().symbols()) {
            if (symbol.kind() == DebugInfo.Kind.CODE
                    && (symbol.overlay() == overlay || symbol.overlay() == Image.RESIDENT)) {
                labels.merge(
                        flow.first((int) symbol.value()),
                        symbol.name(),
                        (one, other) -> one.contains("@") ? other : one);
            }
        }
        entries.add(flow.first(program.image().entry()));
        flow.words().keySet().forEach(word -> flow.callee(word).ifPresent(entries::add));
        flow.words().keySet().stream()
                .filter(word -> flow.graph.predecessors(word).isEmpty())
                .forEach(entries::add);
        entries.retainAll(flow.words().keySet());
        Set<Integer> covered =
                entries.stream().flatMap(entry -> members(entry).stream()).collect(Collectors.toSet());
        for (int word : flow.words().keySet()) {
            if (!covered.contains(word)) {
                entries.add(word);
                covered.addAll(members(word));
            }
        }
    }

    /** The resident routines and then each overlay's, in source order. */
    public static List<Routine> in(Program program) {
        Map<DebugInfo.Word, String> loops = new HashMap<>();
        Loops.of(program).forEach(loop -> loops.putIfAbsent(loop.head(), loop.cost()));
        List<RoutineFinder> parts = Stream.concat(Stream.of(Image.RESIDENT), program.image().overlays().stream())
                .map(overlay -> new RoutineFinder(program, overlay, loops))
                .toList();
        return parts.stream()
                .flatMap(part -> part.ownEntries().map(entry -> part.routine(entry, parts)))
                .toList();
    }

    private Stream<Integer> ownEntries() {
        return flow.words().keySet().stream()
                .filter(word -> entries.contains(word) && placed(word).overlay() == overlay);
    }

    private Routine routine(int entry, List<RoutineFinder> parts) {
        Effect effect = effect(entry);
        List<String> overlays = program.debug().overlays();
        return new Routine(
                name(entry),
                overlay == Image.RESIDENT ? "" : overlays.get(overlay - 1),
                blocks(entry),
                names(effect.reads()),
                names(effect.writes()),
                UnitNames.of(effect.touches()),
                parts.stream()
                        .filter(part ->
                                part.overlay == overlay || part.overlay == Image.RESIDENT || overlay == Image.RESIDENT)
                        .flatMap(part -> part.callsOf(entry))
                        .toList());
    }

    private Stream<Routine.Call> callsOf(int address) {
        return ownEntries()
                .flatMap(entry -> members(entry).stream()
                        .filter(word -> flow.callee(word).equals(Optional.of(address)))
                        .map(word -> new Routine.Call(
                                name(entry), placed(word).origin().span())));
    }

    /** The entry, and then the rest in source order. */
    private List<Integer> members(int entry) {
        BitSet start = new BitSet();
        start.set(entry);
        BitSet reached = flow.graph.reachedFrom(start);
        return Stream.concat(
                        Stream.of(entry),
                        flow.words().keySet().stream().filter(word -> word != entry && reached.get(word)))
                .toList();
    }

    private List<Routine.Block> blocks(int entry) {
        List<Integer> members = members(entry);
        List<Integer> leaders = members.stream()
                .filter(word -> word == entry || leads(word, members))
                .toList();
        List<Routine.Block> blocks = new ArrayList<>();
        for (int leader : leaders) {
            List<Routine.Word> words = new ArrayList<>(List.of(word(leader)));
            int last = leader;
            while (flow.graph.successors(last).size() == 1
                    && !leaders.contains(flow.graph.successors(last).get(0))) {
                last = flow.graph.successors(last).get(0);
                words.add(word(last));
            }
            int end = last;
            String test = words.get(words.size() - 1).text();
            blocks.add(new Routine.Block(
                    labels.getOrDefault(leader, ""),
                    loops.getOrDefault(placed(leader), ""),
                    List.copyOf(words),
                    flow.graph.successors(end).stream()
                            .map(next -> new Routine.Edge(leaders.indexOf(next), flow.when(end, test, next)))
                            .toList()));
        }
        return List.copyOf(blocks);
    }

    private boolean leads(int word, List<Integer> members) {
        List<Integer> before =
                flow.graph.predecessors(word).stream().filter(members::contains).toList();
        return before.size() != 1
                || flow.graph.successors(before.get(0)).size() != 1
                || loops.containsKey(placed(word));
    }

    /** A line stands for its word, unless it is packed or in a macro, where the same line can make other words. */
    private Routine.Word word(int word) {
        DebugInfo.Word placed = placed(word);
        Span source = placed.origin().span();
        String text = packed.contains(placed)
                        || !placed.origin().macros().isEmpty()
                        || source.text().isBlank()
                ? WordText.of(program.image().format(), flow.bits(word), word, this::name)
                        .text()
                : source.text().strip();
        return new Routine.Word(
                flow.copies(word),
                text,
                source,
                flow.callee(word).map(this::name).orElse(""));
    }

    /** Works forwards, keeping for each word what is sure to have been written before it. */
    private Effect effect(int entry) {
        Effect known = flow.words().containsKey(entry) ? effects.putIfAbsent(entry, Effect.NONE) : Effect.NONE;
        if (known != null) {
            return known;
        }
        Map<Integer, PartSet> written = new HashMap<>(Map.of(entry, PartSet.NONE));
        Effect sum = new Effect(PartSet.NONE, PartSet.NONE, PartSet.where(part -> true), PartSet.NONE);
        for (Deque<Integer> open = new ArrayDeque<>(List.of(entry)); !open.isEmpty(); ) {
            int word = open.remove();
            PartSet before = written.getOrDefault(word, PartSet.NONE);
            Footprint own = Footprint.of(flow.instruction(word));
            Effect called = flow.callee(word).map(this::effect).orElse(Effect.NONE);
            PartSet after = before.or(own.replaces()).or(called.sets());
            sum = new Effect(
                    sum.reads()
                            .or(own.inputs().without(before))
                            .or(called.reads().without(before.or(own.replaces()))),
                    sum.writes().or(own.writes()).or(called.writes()),
                    flow.graph.successors(word).isEmpty() ? sum.sets().and(after) : sum.sets(),
                    sum.touches().or(own.touches()).or(called.touches()));
            for (int next : flow.graph.successors(word)) {
                PartSet old = written.get(next);
                if (!written.merge(next, after, PartSet::and).equals(old)) {
                    open.add(next);
                }
            }
        }
        effects.put(entry, sum);
        return sum;
    }

    /** Those of {@code parts} that a programmer passes values in: registers, pointers and memories. */
    private List<String> names(PartSet parts) {
        return parts.list().stream()
                .filter(part -> part.isWorking() || part.isMemory() || UnitNames.isPointer(part))
                .map(part -> switch (part) {
                    case DATA_RAM -> "data RAM";
                    case CODE_RAM -> "microcode RAM";
                    case MEMORY -> "VRAM";
                    default -> withAlias(part.spelling());
                })
                .toList();
    }

    /** A register that has one name in the whole program is given with it, as in {@code r5 pitch}. */
    private String withAlias(String register) {
        List<String> aliases = program.debug().aliases().stream()
                .filter(alias -> alias.register().spelling().equals(register))
                .map(DebugInfo.Alias::name)
                .distinct()
                .toList();
        return aliases.size() == 1 ? register + " " + aliases.get(0) : register;
    }

    private String name(int address) {
        return labels.getOrDefault(flow.first(address), Numbers.wide(address, 9));
    }

    private DebugInfo.Word placed(int word) {
        return Objects.requireNonNull(flow.words().get(word));
    }
}
