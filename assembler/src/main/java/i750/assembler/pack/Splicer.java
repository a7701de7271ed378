package i750.assembler.pack;

import i750.assembler.expand.Layout;
import i750.assembler.expand.Messages;
import i750.assembler.expand.PackSource;
import i750.assembler.object.BinaryOperator;
import i750.assembler.object.CodeWord;
import i750.assembler.object.DataBlock;
import i750.assembler.object.Flow;
import i750.assembler.object.LatchLoad;
import i750.assembler.object.ObjectFile;
import i750.assembler.object.Symbol;
import i750.assembler.object.Target;
import i750.assembler.object.Value;
import i750.isa.image.Origin;
import i750.isa.image.PackedBlock;
import i750.packer.model.Datum;
import i750.packer.model.Packing;
import i750.packer.model.Route;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Puts each block's words in the place of its lines, and renumbers all that names a word. */
final class Splicer {
    private static final int NO_WORD = -1;

    private final ObjectFile file;
    private final List<Layout.Slot> slots;
    private final Messages messages;

    /** Each block by its first line. */
    private final Map<Integer, BlockWords> blocks = new HashMap<>();

    /** The word of each line, which for a line of a block may be {@link #NO_WORD}. */
    private final int[] words;

    private final List<CodeWord> code = new ArrayList<>();
    private final List<DataBlock> data;
    private final List<Symbol> symbols = new ArrayList<>();
    private final List<ObjectFile.Assertion> assertions;
    private final List<PackedBlock> facts = new ArrayList<>();
    private final List<ObjectFile.Budget> budgets = new ArrayList<>();

    /** {@code file} has one word for each of {@code slots}. */
    Splicer(ObjectFile file, List<Layout.Slot> slots, List<BlockWords> packed, Messages messages) {
        this.file = file;
        this.slots = slots;
        this.messages = messages;
        data = new ArrayList<>(file.data());
        assertions = new ArrayList<>(file.assertions());
        packed.forEach(block -> blocks.put(block.graph.source.first, block));
        words = new int[slots.size()];
        for (int line = 0, count = 0; line < words.length; ) {
            BlockWords block = blocks.get(line);
            if (block == null) {
                words[line++] = count++;
                continue;
            }
            int[] places = block.placesOfSteps();
            for (int step = 0; line < block.graph.source.end; step++) {
                words[line++] = places[step] < 0 ? NO_WORD : count + places[step];
            }
            count += block.packing.words().size();
        }
    }

    ObjectFile object() {
        for (Symbol symbol : file.symbols()) {
            if (!(symbol.definition() instanceof Symbol.Code label)) {
                symbols.add(symbol);
            } else if (words[label.index()] != NO_WORD) {
                symbols.add(new Symbol(
                        symbol.name(),
                        new Symbol.Code(words[label.index()]),
                        symbol.global(),
                        symbol.used(),
                        symbol.silenced(),
                        symbol.origin()));
            }
        }
        for (int line = 0; line < slots.size(); line++) {
            BlockWords block = blocks.get(line);
            Layout.Budget budget = slots.get(line).budget;
            if (block != null) {
                add(block);
            } else if (slots.get(line).block == null) {
                code.add(renumbered(file.code().get(line)));
                if (budget != null && blocks.values().stream().allMatch(each -> each.searched)) {
                    budgets.add(new ObjectFile.Budget(words[line], budget.cycles(), budget.origin()));
                }
            }
        }
        return file.packed(code, data, symbols, assertions, facts, budgets);
    }

    private CodeWord renumbered(CodeWord word) {
        List<Target> targets =
                word.flow().targets().stream().map(this::renumbered).toList();
        return new CodeWord(
                word.bits(),
                word.literal(),
                targets.isEmpty() ? word.flow() : flow(targets),
                word.pin(),
                word.overlay(),
                word.loadA(),
                word.loadB(),
                word.names(),
                word.silenced(),
                word.origin());
    }

    private Target renumbered(Target target) {
        return target instanceof Target.Following next ? new Target.Following(words[next.index()]) : target;
    }

    private static Flow flow(List<Target> targets) {
        return targets.size() == 2
                ? new Flow.Branch(targets.get(0), targets.get(1))
                : new Flow.Jump(targets.isEmpty() ? new Target.Self() : targets.get(0));
    }

    private void add(BlockWords block) {
        BlockSteps graph = block.graph;
        Origin pack = graph.source.origin;
        int first = code.size();
        facts.add(BlockFacts.of(block, first, data.size()));
        Value.Name spills = new Value.Name("@spills." + graph.source.first, pack);
        if (block.packing.spills() > 0) {
            symbols.add(own(spills.symbol(), new Symbol.Data(data.size(), 0), pack));
            DataBlock.Cell zero = new DataBlock.Cell(new Value.Constant(0), pack);
            data.add(new DataBlock(null, Collections.nCopies(block.packing.spills(), zero), pack));
        }
        graph.resumes.forEach((name, step) -> {
            // Where a routine never returns, any address will do.
            int word = block.place(block.packing.starts().getOrDefault(step, 0));
            symbols.add(own(name, new Symbol.Code(first + word), graph.origin(step)));
        });
        for (Packing.Word word : block.words()) {
            Origin origin = graph.origin(word.step());
            List<Target> targets = word.route().targets().stream()
                    .map(to -> to instanceof Route.Inside inside
                            ? new Target.Following(first + block.place(inside.index()))
                            : renumbered(graph.exits.get(((Route.Outside) to).id())))
                    .toList();
            code.add(new CodeWord(
                    word.instruction().encode(file.format()),
                    word.literal() == null ? null : literal(word.literal(), graph, spills, origin),
                    word.route() instanceof Route.Indirect ? goingOn(block, first) : flow(targets),
                    code.size() == first ? slots.get(graph.source.first).pin : null,
                    graph.source.overlay,
                    LatchLoad.NAMED,
                    LatchLoad.NAMED,
                    List.of(),
                    block.silenced(word),
                    origin));
        }
        if (block.searched) {
            addBudgets(block, first);
        }
    }

    /** The flow of the next word, whose own successor is ignored: that of a line with no jump, so that it reads as one. */
    private Flow goingOn(BlockWords block, int first) {
        int after = slots.get(block.graph.source.end - 1).next;
        boolean last = code.size() + 1 == first + block.packing.words().size();
        return new Flow.Jump(
                !last
                        ? new Target.Following(code.size() + 1)
                        : after < 0 ? new Target.OffTheEnd() : new Target.Following(words[after]));
    }

    private static Symbol own(String name, Symbol.Definition definition, Origin origin) {
        return new Symbol(name, definition, false, true, Set.of(), origin);
    }

    private Value literal(Datum datum, BlockSteps graph, Value spills, Origin origin) {
        if (datum instanceof Datum.Spill spill) {
            return apply(spills, "+", spill.slot());
        }
        if (!(datum instanceof Datum.LinkedByte part)) {
            return graph.linked.value(((Datum.Linked) datum).id());
        }
        Value whole = graph.linked.value(part.id());
        if (part.high()) {
            Value fits = new Value.Binary(
                    BinaryOperator.LOGICAL_AND, apply(whole, ">=", Short.MIN_VALUE), apply(whole, "<=", 0xFFFF));
            assertions.add(new ObjectFile.Assertion(fits, "a constant is -32768 to 65535", origin));
        }
        return apply(part.high() ? apply(whole, ">>", 8) : whole, "&", 0xFF);
    }

    private static Value apply(Value value, String operator, int number) {
        return new Value.Binary(
                Objects.requireNonNull(BinaryOperator.named(operator)), value, new Value.Constant(number));
    }

    /** Hands each budget to the linker, with a word of its loop. */
    private void addBudgets(BlockWords block, int firstWord) {
        PackSource source = block.graph.source;
        for (int line = source.first; line < source.end; line++) {
            Layout.Budget budget = slots.get(line).budget;
            int step = line - source.first;
            if (budget == null) {
                continue;
            }
            List<Integer> loops = block.packing.loops().stream()
                    .filter(loop -> loop.head() == step)
                    .map(loop -> firstWord + block.place(loop.words().get(0)))
                    .toList();
            for (int word : loops.isEmpty() ? List.of(words[line]) : loops) {
                if (word == NO_WORD) {
                    messages.report(budget.origin().error(ObjectFile.Budget.NO_LOOP));
                } else {
                    budgets.add(new ObjectFile.Budget(word, budget.cycles(), budget.origin()));
                }
            }
        }
    }
}
