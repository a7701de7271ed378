package i750.assembler.pack;

import i750.assembler.expand.Layout;
import i750.isa.DataBus;
import i750.isa.Operand;
import i750.isa.image.Origin;
import i750.isa.image.PackedBlock;
import i750.packer.model.Datum;
import i750.packer.model.LoopFacts;
import i750.packer.model.Packing;
import i750.packer.model.Route;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what debuggers and reports need to know of a block's words. */
final class BlockFacts {
    private final BlockWords block;
    private final BlockSteps graph;
    private final BitSet live;

    /** The lines at which a breakpoint stops, by the place of the word. */
    private final Map<Integer, Set<Origin>> stops = new HashMap<>();

    /** The steps of those lines. */
    private final Map<Integer, Set<Integer>> stopping = new HashMap<>();

    /** The line of each call, by the packer's number of the word that it returns to. */
    private final Map<Integer, Origin> calls = new HashMap<>();

    private final List<PackedBlock.Line> lines = new ArrayList<>();

    private BlockFacts(BlockWords block) {
        this.block = block;
        graph = block.graph;
        LineTallies tallies = new LineTallies(block);
        live = graph.reachedFrom(graph.entries);
        live.stream().forEach(step -> {
            if (graph.steps.get(step).route() instanceof Route.Call call) {
                calls.put(block.packing.starts().getOrDefault(call.resume(), -1), graph.origin(step));
            }
        });
        StopWords stopWords = new StopWords(block);
        List<Integer> steps = live.stream()
                .filter(step -> !graph.isAfterthought(step))
                .boxed()
                .toList();
        // A compiler's line is many steps, and its own routines and its functions' ways in have no lines.
        for (int first = 0, end = 0; first < steps.size(); first = end) {
            while (end < steps.size() && graph.isOneLine(steps.get(first), steps.get(end))) {
                end++;
            }
            if (graph.origin(steps.get(first)).span().line() == 0
                    || graph.isPrologue(steps.get(first))
                    || (first > 0 && resumes(steps.get(first), steps.get(first - 1)))) {
                continue;
            }
            PackedBlock.Line line = new PackedBlock.Line(graph.origin(steps.get(first)), tallies.of(steps.get(first)));
            lines.add(line);
            for (int place : stopWords.of(steps.subList(first, end), line.tallies()).stream()
                    .toArray()) {
                if (stops.computeIfAbsent(place, unused -> new LinkedHashSet<>())
                        .add(line.origin())) {
                    stopping.computeIfAbsent(place, unused -> new LinkedHashSet<>())
                            .addAll(steps.subList(first, end));
                }
            }
        }
    }

    /** The facts for words that start at {@code firstWord}, with any spills in data block {@code spillsAt}. */
    static PackedBlock of(BlockWords block, int firstWord, int spillsAt) {
        BlockFacts facts = new BlockFacts(block);
        Packing packing = block.packing;
        List<Packing.Word> words = block.words();
        return new PackedBlock(
                block.graph.source.origin,
                firstWord,
                packing.spills() == 0 ? 0 : spillsAt,
                packing.spills(),
                block.graph.source.variables(),
                IntStream.range(0, words.size())
                        .mapToObj(place -> facts.work(words.get(place), place))
                        .toList(),
                facts.lines,
                block.searched ? packing.loops().stream().map(facts::cost).toList() : List.of(),
                facts.unreachable());
    }

    /** Whether {@code step} only goes on with its line, after a function that is inlined there. */
    private boolean resumes(int step, int before) {
        Origin line = graph.origin(step).wholeLine();
        return graph.origin(before).macros().stream()
                .anyMatch(call -> call.site().wholeLine().equals(line));
    }

    private PackedBlock.Work work(Packing.Word word, int place) {
        Map<PackedBlock.Slot, Origin> clauses = new EnumMap<>(PackedBlock.Slot.class);
        word.serves().forEach((part, step) -> clauses.put(PackedBlock.Slot.valueOf(part.name()), graph.origin(step)));
        if (word.route() instanceof Route.Call call) {
            clauses.put(PackedBlock.Slot.BRANCH, calls.getOrDefault(call.resume(), graph.origin(word.step())));
        }

        boolean returns = word.instruction().writes(Operand.PC)
                && word.route() instanceof Route.Goto jump
                && jump.target() instanceof Route.Inside next
                && Stream.concat(
                                word.serves().values().stream(),
                                Stream.of(
                                        block.packing.words().get(next.index()).step()))
                        .anyMatch(step -> graph.returns.contains(step)
                                || (graph.lines.get(step).subroutine != null
                                        && BlockSteps.pcSource(graph.steps.get(step)) != null));
        return new PackedBlock.Work(
                clauses,
                List.copyOf(stops.getOrDefault(place, Set.of())),
                sights(word, place),
                word.route() instanceof Route.Call call ? block.place(call.resume()) : PackedBlock.Work.NO_CALL,
                returns);
    }

    /** For each line that stops at the word, and for the word's own, that of the line's first step that has one. */
    private List<PackedBlock.Sight> sights(Packing.Word word, int place) {
        Set<Origin> seen = new HashSet<>();
        Origin own = graph.origin(word.step());
        boolean stopsForOwn = stops.getOrDefault(place, Set.of()).stream()
                .anyMatch(line -> line.wholeLine().equals(own.wholeLine()));
        return Stream.concat(
                        stopping.getOrDefault(place, Set.of()).stream(),
                        stopsForOwn ? Stream.of() : Stream.of(word.step()))
                .filter(step -> word.sights().containsKey(step)
                        && seen.add(graph.origin(step).wholeLine()))
                .map(step -> sight(
                        graph.origin(step), Objects.requireNonNull(word.sights().get(step))))
                .toList();
    }

    private PackedBlock.Sight sight(Origin step, Packing.Sight sight) {
        Map<Integer, PackedBlock.Home> variables = new TreeMap<>();
        Map<Operand, PackedBlock.Home> registers = new TreeMap<>();
        sight.homes().forEach((name, home) -> {
            if (name instanceof Datum.Var variable) {
                variables.put(variable.index(), home(home));
            } else {
                registers.put(((Datum.Fixed) name).operand(), home(home));
            }
        });
        return new PackedBlock.Sight(
                step,
                variables,
                registers,
                sight.astray().stream().map(graph::origin).toList());
    }

    private static PackedBlock.Home home(Datum datum) {
        if (datum instanceof Datum.Fixed fixed) {
            return new PackedBlock.InOperand(fixed.operand());
        }
        if (datum instanceof Datum.Latch latch) {
            return new PackedBlock.InLatch(latch == Datum.Latch.A ? DataBus.A : DataBus.B);
        }
        return datum instanceof Datum.Spill spill
                ? new PackedBlock.Spilled(spill.slot())
                : new PackedBlock.Known(((Datum.Constant) datum).value());
    }

    private PackedBlock.LoopCost cost(LoopFacts loop) {
        String limit = switch (loop.limit()) {
            case A_BUS -> "the A bus";
            case B_BUS -> "the B bus";
            case BOTH_BUSES -> "the two buses";
            case ALU -> "the ALU";
            case BRANCHES -> "the branches";
            case CHAIN -> "a chain";
        };
        return new PackedBlock.LoopCost(
                graph.origin(loop.head()),
                loop.words().stream().map(block::place).toList(),
                loop.fewest(),
                loop.most(),
                loop.bound(),
                limit,
                loop.chain().stream().map(graph::origin).toList(),
                loop.gains().stream().map(BlockFacts::gain).toList());
    }

    private static PackedBlock.Gain gain(LoopFacts.Gain gain) {
        return new PackedBlock.Gain(
                gain.promises().stream()
                        .map(pair -> ".apart " + name(pair.one()) + ", " + name(pair.other()))
                        .collect(Collectors.joining(" and ")),
                gain.cycles());
    }

    private static String name(Operand accessor) {
        return accessor.spelling().replace("*", "");
    }

    private List<Origin> unreachable() {
        Set<Layout.Slot> reached = new HashSet<>();
        live.stream().forEach(step -> reached.add(graph.lines.get(step)));
        List<Origin> firsts = new ArrayList<>();
        for (int step = 1; step < graph.source.end - graph.source.first; step++) {
            Layout.Slot line = graph.lines.get(step);
            if (!reached.contains(line)
                    && reached.contains(graph.lines.get(step - 1))
                    && !line.silenced.contains("unreachable")) {
                firsts.add(line.origin);
            }
        }
        return firsts;
    }
}
