package i750.assembler.pack;

import i750.assembler.expand.Messages;
import i750.assembler.object.CodeWord;
import i750.assembler.object.Flow;
import i750.assembler.object.ObjectFile;
import i750.assembler.object.Target;
import i750.isa.Instruction;
import i750.isa.effects.Footprint;
import i750.isa.effects.Part;
import i750.isa.effects.PartSet;
import i750.isa.image.Origin;
import i750.packer.model.Datum;
import i750.packer.model.Held;
import i750.packer.model.Route;
import i750.packer.model.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Follows the latches, {@code alu}, {@code shift} and the flags through a whole file, to say for each exit of a block
 * which of them the code there reads, and which reach code that cannot be seen.
 */
final class HeldFlow {
    private static final Map<Held, Part> PARTS = new EnumMap<>(
            Map.of(Held.A, Part.A, Held.B, Part.B, Held.ALU, Part.ALU, Held.SHIFT, Part.SHIFT, Held.FLAGS, Part.FLAGS));

    /** One word or step, or the way out of a block. */
    private static final class Point {
        final Footprint footprint;
        final @Nullable Origin origin;
        final List<Point> before = new ArrayList<>();

        /** What it passes on to code that cannot be seen. */
        final Set<Held> unseen = EnumSet.noneOf(Held.class);

        /** For each that is read from here on before it is written, a line that reads it. */
        final Map<Held, Origin> readers = new EnumMap<>(Held.class);

        /** What is given up here, whatever unseen code may want. */
        Set<Held> dropped = Set.of();

        boolean reachesUnseen;

        Point(Footprint footprint, @Nullable Origin origin) {
            this.footprint = footprint;
            this.origin = origin;
        }

        boolean passes(Held held) {
            return !footprint.writes(part(held));
        }
    }

    private final LabelUses labels;
    private final List<Point> points = new ArrayList<>();
    private final Point elsewhere = point(Footprint.NONE, null);
    private final Map<BlockSteps, List<Point>> exits = new HashMap<>();

    /** The point of each line. */
    private final Point[] lines;

    /** {@code file} has one word for each line. The blocks' tables have been routed, but not their returns. */
    HeldFlow(ObjectFile file, List<BlockSteps> blocks, LabelUses labels, Messages messages) {
        this.labels = labels;
        lines = new Point[file.code().size()];
        Map<BlockSteps, List<Point>> steps = new LinkedHashMap<>();
        BitSet packed = new BitSet();
        for (BlockSteps block : blocks) {
            List<Point> own = new ArrayList<>();
            for (int step = 0; step < block.steps.size(); step++) {
                own.add(point(footprint(block.steps.get(step)), block.origin(step)));
            }
            steps.put(block, own);
            packed.set(block.source.first, block.source.end);
            for (int line = block.source.first; line < block.source.end; line++) {
                lines[line] = own.get(line - block.source.first);
            }
        }
        List<Integer> words = IntStream.range(0, lines.length)
                .filter(line -> !packed.get(line))
                .boxed()
                .toList();
        for (int line : words) {
            CodeWord word = file.code().get(line);
            lines[line] = point(Footprint.of(Instruction.decode(file.format(), word.bits())), word.origin());
        }
        words.forEach(line -> connect(line, file.code().get(line), packed, messages));
        steps.forEach(this::connect);
        spread();
    }

    /** A line that reads {@code held} as the block leaves it at exit {@code id}, if there is one. */
    @Nullable
    Origin reader(BlockSteps block, int id, Held held) {
        return exit(block, id).readers.get(held);
    }

    Set<Held> kept(BlockSteps block, int id) {
        return exit(block, id).unseen;
    }

    boolean reachesUnseen(BlockSteps block, int id) {
        return exit(block, id).reachesUnseen;
    }

    private Point exit(BlockSteps block, int id) {
        return Objects.requireNonNull(exits.get(block)).get(id);
    }

    private Point point(Footprint footprint, @Nullable Origin origin) {
        Point point = new Point(footprint, origin);
        points.add(point);
        return point;
    }

    private void connect(int line, CodeWord word, BitSet packed, Messages messages) {
        Point from = lines[line];
        if (word.flow() instanceof Flow.Raw) {
            elsewhere.before.add(from);
        }
        for (Target target : word.flow().targets()) {
            Point to = target instanceof Target.Self || target instanceof Target.OffTheEnd ? from : at(target);
            if (from.footprint.writes(Part.PC)) {
                if (labels.line(target) >= 0 && packed.get(labels.line(target))) {
                    messages.report(word.origin()
                            .error("one more line runs after a write of pc, and here that is in a packed block")
                            .withHelp("add nop before the block"));
                }
                to = point(to.footprint, to.origin);
                elsewhere.before.add(to);
            }
            to.before.add(from);
        }
    }

    private void connect(BlockSteps block, List<Point> steps) {
        List<Point> ways = new ArrayList<>();
        for (Target target : block.exits) {
            ways.add(wayOut(block, target instanceof Target.OffTheEnd ? point(Footprint.NONE, null) : at(target)));
        }
        exits.put(block, ways);
        Point computed = wayOut(block, elsewhere);
        for (int step = 0; step < steps.size(); step++) {
            Point from = steps.get(step);
            Route route = block.steps.get(step).route();
            for (Route.To to : route.targets()) {
                (to instanceof Route.Inside inside ? steps.get(inside.index()) : ways.get(((Route.Outside) to).id()))
                        .before.add(from);
            }
            if (route instanceof Route.Indirect jump) {
                jump.inside().forEach(next -> steps.get(next).before.add(from));
                if (jump.outside() != null) {
                    computed.before.add(from);
                }
            }
        }
    }

    private Point wayOut(BlockSteps block, Point to) {
        Point way = point(Footprint.NONE, null);
        way.dropped = block.source.dropped;
        to.before.add(way);
        return way;
    }

    private Point at(Target target) {
        int line = labels.line(target);
        return line == LabelUses.NO_LINE ? elsewhere : lines[line];
    }

    private void spread() {
        back(List.of(elsewhere), (from, to) -> !to.reachesUnseen, (from, to) -> to.reachesUnseen = true);
        for (Held held : Held.values()) {
            back(
                    List.of(elsewhere),
                    (from, to) -> to.passes(held) && !to.dropped.contains(held) && !to.unseen.contains(held),
                    (from, to) -> to.unseen.add(held));
            List<Point> readers = points.stream()
                    .filter(point ->
                            point.origin != null && point.footprint.inputs().has(part(held)))
                    .toList();
            readers.forEach(point -> point.readers.put(held, Objects.requireNonNull(point.origin)));
            back(
                    readers,
                    (from, to) -> to.passes(held) && !to.readers.containsKey(held),
                    (from, to) -> to.readers.put(held, Objects.requireNonNull(from.readers.get(held))));
        }
    }

    /** Walks against the flow from {@code starts}, taking each step that {@code wanted} allows. */
    private static void back(List<Point> starts, BiPredicate<Point, Point> wanted, BiConsumer<Point, Point> take) {
        for (Deque<Point> open = new ArrayDeque<>(starts); !open.isEmpty(); ) {
            Point from = open.remove();
            for (Point to : from.before) {
                if (wanted.test(from, to)) {
                    take.accept(from, to);
                    open.add(to);
                }
            }
        }
    }

    private static Part part(Held held) {
        return Objects.requireNonNull(PARTS.get(held));
    }

    static Footprint footprint(Step step) {
        Footprint reads = step.route() instanceof Route.Branch branch
                ? Footprint.testing(branch.condition(), step.counter())
                : Footprint.NONE;
        Footprint writes = Footprint.NONE;
        for (Step.Move move : step.moves()) {
            reads = reads.and(reading(move.from(), step));
            writes = writes.and(writing(move.to()));
        }
        Step.Shift shift = step.shift();
        if (shift != null) {
            reads = reads.and(reading(shift.data(), step)).and(reading(shift.count(), step));
            writes = writes.and(Footprint.writing(shift.shifter()));
        }
        Footprint all = reads.then(writes).then(Footprint.computing(step.operation(), step.keepsFlags()));
        for (Step.Move result : step.results()) {
            all = all.then(writing(result.to()));
        }
        return all;
    }

    private static Footprint reading(Datum source, Step step) {
        return source instanceof Datum.Fixed fixed
                ? Footprint.reading(fixed.operand(), step.counter())
                : Footprint.NONE;
    }

    private static Footprint writing(Datum destination) {
        if (destination instanceof Datum.Latch latch) {
            return new Footprint(PartSet.NONE, PartSet.NONE, PartSet.of(latch == Datum.Latch.A ? Part.A : Part.B));
        }
        return destination instanceof Datum.Fixed fixed ? Footprint.writing(fixed.operand()) : Footprint.NONE;
    }
}
