package i750.assembler.pack;

import i750.assembler.encode.LinkedValues;
import i750.assembler.encode.StepEncoder;
import i750.assembler.encode.StepLine;
import i750.assembler.expand.Expander;
import i750.assembler.expand.Layout;
import i750.assembler.expand.Messages;
import i750.assembler.expand.PackSource;
import i750.assembler.object.ObjectFile;
import i750.assembler.object.Target;
import i750.common.text.InputException;
import i750.isa.image.Origin;
import i750.isa.image.PackedBlock;
import i750.packer.Packer;
import i750.packer.model.Block;
import i750.packer.model.BlockRefusal;
import i750.packer.model.Held;
import i750.packer.model.Packing;
import i750.packer.model.Route;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Turns an object that has one word for each line into one in which each block's lines are packed. */
public final class BlockPacker {
    private final Expander expansion;
    private final Messages messages;
    private final PackMode mode;
    private final boolean drafts;
    private final Map<PackSource, Lines> read = new LinkedHashMap<>();
    private boolean provisional;

    private record Lines(List<StepLine> steps, LinkedValues linked) {}

    public BlockPacker(Expander expansion, PackMode mode, boolean drafts) {
        this.expansion = expansion;
        this.drafts = drafts;
        this.mode = mode;
        messages = expansion.messages;
    }

    /** Whether some block's words only stand in, as {@link PackMode#DRAFT} allows. */
    public boolean isProvisional() {
        return provisional;
    }

    /** Reads the next line of block {@code source}. */
    public void read(Layout.Slot line, PackSource source) {
        if (source.end - source.first > Block.MAX_STEPS) {
            throw new InputException(source.origin
                    .error("this block has more lines than the limit of " + Block.MAX_STEPS)
                    .withHelp("divide it into several blocks"));
        }
        if (!Objects.equals(line.overlay, source.overlay)) {
            messages.report(source.origin
                    .error("a packed block stays in the section that it starts in")
                    .withHelp("put .endpack before the .code or .overlay"));
        }
        Lines lines = read.computeIfAbsent(
                source,
                first -> new Lines(new ArrayList<>(), new LinkedValues(expansion.evaluator, expansion.format())));
        expansion.symbols.enter(source);
        StepLine step = new StepEncoder(expansion.evaluator, messages, expansion.format(), lines.linked()).encode(line);
        expansion.symbols.enter(null);
        if (step != null) {
            lines.steps().add(step);
        }
    }

    /** The packed object or, if there are mistakes, {@code file} as it is. */
    public ObjectFile pack(ObjectFile file) {
        List<Layout.Slot> slots = expansion.layout.code;
        if (slots.stream().allMatch(slot -> slot.block == null && slot.budget == null)) {
            return file;
        }
        LabelUses labels = new LabelUses(file);
        List<BlockSteps> blocks = new ArrayList<>();
        read.forEach(
                (source, lines) -> blocks.add(new BlockSteps(source, slots, lines.steps(), lines.linked(), labels)));
        if (!messages.hasErrors()) {
            blocks.forEach(block -> block.connect(messages));
        }
        if (!messages.hasErrors()) {
            route(file, blocks, labels);
        }
        List<BlockWords> packed = new ArrayList<>();
        List<Order> orders = messages.hasErrors()
                ? List.of()
                : blocks.stream().map(this::order).toList();
        List<Optional<Packings.Answer>> answers = answers(orders);
        for (int i = 0; i < orders.size(); i++) {
            BlockSteps block = orders.get(i).graph();
            try {
                packed.add(words(orders.get(i), answers.get(i)));
            } catch (BlockRefusal refusal) {
                messages.report(RefusalMessages.explain(refusal, block, mode));
            } catch (CancellationException interrupted) {
                throw interrupted;
            } catch (RuntimeException fault) {
                messages.report(RefusalMessages.fault(fault, block, mode));
            }
        }
        return messages.hasErrors() ? file : new Splicer(file, slots, packed, messages).object();
    }

    /** Finds each block's entries, where its computed jumps go, and what its exits keep. */
    private void route(ObjectFile file, List<BlockSteps> blocks, LabelUses labels) {
        Map<BlockSteps, Map<String, List<Integer>>> tables = labels.enter(blocks);
        BitSet unnamed = labels.unnamed();
        for (BlockSteps block : blocks) {
            Map<String, List<Integer>> own = Objects.requireNonNull(tables.get(block));
            enterUnnamed(block, own, unnamed.get(block.source.first, block.source.end));
            TableJumps.route(block, own);
        }
        HeldFlow flow = new HeldFlow(file, blocks, labels, messages);
        for (BlockSteps block : blocks) {
            Returns.route(block, exit -> flow.reachesUnseen(block, exit));
            block.reachedFrom(block.entries).stream().forEach(step -> block.route(step, leaving(block, step, flow)));
        }
    }

    /** Lets a host start at a label that nothing names, unless variables would then be unset on the way through it. */
    private static void enterUnnamed(BlockSteps block, Map<String, List<Integer>> tables, BitSet unnamed) {
        if (block.source.variables().isEmpty()) {
            unnamed.stream().forEach(block.entries::add);
        }
        List<Integer> starts = new ArrayList<>(block.entries);
        tables.values().forEach(starts::addAll);
        unnamed.andNot(block.reachedFrom(starts));
        while (!unnamed.isEmpty()) {
            int step = unnamed.nextSetBit(0);
            block.entries.add(step);
            unnamed.andNot(block.reachedFrom(List.of(step)));
        }
    }

    /** The route of {@code step}, with what each of its exits keeps. */
    private Route leaving(BlockSteps block, int step, HeldFlow flow) {
        Route route = block.steps.get(step).route();
        List<Route.To> targets = route.targets().stream()
                .map(to -> to instanceof Route.Outside exit ? leaving(block, step, exit.id(), flow) : to)
                .toList();
        if (route instanceof Route.Indirect jump && jump.outside() != null) {
            Set<Held> kept = EnumSet.allOf(Held.class);
            kept.removeAll(block.source.dropped);
            return new Route.Indirect(jump.inside(), kept, jump.returns());
        }
        if (route instanceof Route.Branch branch) {
            return new Route.Branch(branch.condition(), targets.get(0), targets.get(1));
        }
        if (route instanceof Route.Call call) {
            return new Route.Call(targets.get(0), call.resume());
        }
        return route instanceof Route.Goto ? new Route.Goto(targets.get(0)) : route;
    }

    private Route.To leaving(BlockSteps block, int step, int exit, HeldFlow flow) {
        if (block.exits.get(exit) instanceof Target.OffTheEnd) {
            messages.report(block.origin(step)
                    .error("the program runs off the end of this block, and no line follows it")
                    .withHelp("end with halt or a jump"));
        }
        for (Held held : Held.values()) {
            Origin reader = flow.reader(block, exit, held);
            if (reader != null) {
                messages.report(RefusalMessages.notCarriedOut(held, reader, block.origin(step)));
            }
        }
        return new Route.Outside(exit, flow.kept(block, exit), block.exits.get(exit) instanceof Target.Address);
    }

    /** A block as the packer takes it. {@code fences} are those that were added to it, if any. */
    private record Order(
            BlockSteps graph,
            Block block,
            Packer.Aim aim,
            @Nullable Fences fences) {}

    private Order order(BlockSteps graph) {
        PackSource source = graph.source;
        Fences fences = mode == PackMode.BY_LINE ? new Fences(graph) : null;
        Block block = new Block(
                expansion.format(),
                List.copyOf(graph.steps),
                source.variables().stream().map(PackedBlock.Variable::name).toList(),
                List.copyOf(graph.entries),
                source.scratch,
                source.apart,
                source.volatiles);
        Packer.Aim aim = mode == PackMode.NONE
                ? Packer.Aim.PLAIN
                : mode == PackMode.SMALL || mode == PackMode.BY_LINE || source.small
                        ? Packer.Aim.SIZE
                        : mode == PackMode.LEAN ? Packer.Aim.LEAN : Packer.Aim.SPEED;
        return new Order(graph, block, aim, fences);
    }

    /** Each answer depends on its block alone, so the searches can run side by side. A draft has none for a new block. */
    private List<Optional<Packings.Answer>> answers(List<Order> orders) {
        return drafts
                ? orders.stream()
                        .map(order -> Optional.ofNullable(Packings.remembered(order.block(), order.aim())))
                        .toList()
                : orders.parallelStream()
                        .map(order -> Optional.of(Packings.of(order.block(), order.aim())))
                        .toList();
    }

    private BlockWords words(Order order, Optional<Packings.Answer> answer) {
        if (answer.isEmpty()) {
            provisional = true;
            return new BlockWords(order.graph(), Packings.standIn(order.block()), false);
        }
        Packing packing = answer.get().orThrow();
        Fences fences = order.fences();
        return new BlockWords(
                order.graph(),
                fences == null ? packing : fences.removedFrom(packing, expansion.format()),
                mode != PackMode.NONE);
    }
}
