package i750.assembler.pack;

import i750.assembler.encode.LinkedValues;
import i750.assembler.encode.StepLine;
import i750.assembler.expand.Layout;
import i750.assembler.expand.Messages;
import i750.assembler.expand.PackSource;
import i750.assembler.object.Target;
import i750.assembler.object.Value;
import i750.assembler.syntax.Mistake;
import i750.isa.Operand;
import i750.isa.image.Origin;
import i750.packer.model.Datum;
import i750.packer.model.Route;
import i750.packer.model.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The steps of one block and where each goes. Line {@code i} of the block is step {@code i}; the steps after those are
 * the copies that follow a write of {@code pc}, and the places where calls resume.
 */
final class BlockSteps {
    final PackSource source;
    final LinkedValues linked;
    final List<Step> steps = new ArrayList<>();

    /** The line that each step comes from. */
    final List<Layout.Slot> lines = new ArrayList<>();

    /** The places outside the block, by {@link Route.Outside#id}. */
    final List<Target> exits = new ArrayList<>();

    /** For each step that follows a write of {@code pc}, the step that writes it. */
    final Map<Integer, Integer> pcWriters = new TreeMap<>();

    /** The steps that end a {@code return}. */
    final Set<Integer> returns = new TreeSet<>();

    /** The name of each address that a call returns to, and its step. */
    final Map<String, Integer> resumes = new LinkedHashMap<>();

    final Set<Integer> entries = new TreeSet<>();

    private final BitSet afterthoughts = new BitSet();
    private final LabelUses labels;
    private final List<StepLine> read;
    private final Map<Object, Integer> exitNumbers = new HashMap<>();

    BlockSteps(PackSource source, List<Layout.Slot> slots, List<StepLine> read, LinkedValues linked, LabelUses labels) {
        this.source = source;
        this.read = read;
        this.linked = linked;
        this.labels = labels;
        for (int i = 0; i < read.size(); i++) {
            add(read.get(i).step(), slots.get(source.first + i));
        }
    }

    /** Gives each step its route. Those of computed jumps lead nowhere yet, and exits keep nothing. */
    void connect(Messages messages) {
        for (int i = 0; i < read.size(); i++) {
            try {
                StepLine line = read.get(i);
                steps.set(
                        i,
                        switch (line.kind()) {
                            case CALL -> call(i, line);
                            case RETURN -> line.step().withRoute(Route.to(returnAfter(i)));
                            case PLAIN -> line.step().withRoute(route(i, line));
                        });
            } catch (Mistake mistake) {
                messages.report(mistake);
            }
        }
    }

    Origin origin(int step) {
        return lines.get(step).origin;
    }

    /** Whether a compiler made {@code step} for a function's heading, where it also puts the {@code .pack}. */
    boolean isPrologue(int step) {
        return origin(step).equals(source.origin);
    }

    boolean isOneLine(int step, int other) {
        return origin(step).wholeLine().equals(origin(other).wholeLine()) && isPrologue(step) == isPrologue(other);
    }

    /** Whether {@code step} only finishes what an earlier step of its line began. */
    boolean isAfterthought(int step) {
        return afterthoughts.get(step);
    }

    int addAfterthought(Step step, int after) {
        afterthoughts.set(steps.size());
        return add(step, lines.get(after));
    }

    void route(int step, Route route) {
        steps.set(step, steps.get(step).withRoute(route));
    }

    /** The steps that can run next. After a call, that is the routine and also the place where it resumes. */
    List<Integer> successors(int step) {
        Route route = steps.get(step).route();
        List<Integer> next = new ArrayList<>(route instanceof Route.Indirect jump ? jump.inside() : List.of());
        for (Route.To target : route.targets()) {
            if (target instanceof Route.Inside inside) {
                next.add(inside.index());
            }
        }
        if (route instanceof Route.Call call) {
            next.add(call.resume());
        }
        return next;
    }

    BitSet reachedFrom(Collection<Integer> starts) {
        return reachedFrom(starts, this::successors);
    }

    static BitSet reachedFrom(Collection<Integer> starts, IntFunction<List<Integer>> successors) {
        BitSet reached = new BitSet();
        for (Deque<Integer> open = new ArrayDeque<>(starts); !open.isEmpty(); ) {
            int step = open.remove();
            if (!reached.get(step)) {
                reached.set(step);
                open.addAll(successors.apply(step));
            }
        }
        return reached;
    }

    static @Nullable Datum pcSource(Step step) {
        return Stream.concat(step.moves().stream(), step.results().stream())
                .filter(move -> move.to().is(Operand.PC))
                .map(Step.Move::from)
                .findFirst()
                .orElse(null);
    }

    private int add(Step step, Layout.Slot line) {
        steps.add(step);
        lines.add(line);
        return steps.size() - 1;
    }

    private Route route(int number, StepLine line) {
        boolean writesPc = pcSource(line.step()) != null;
        List<Route.To> targets = new ArrayList<>();
        for (Target target : line.flow().targets()) {
            Route.To to = to(number, target);
            targets.add(writesPc ? new Route.Inside(delayed(number, to)) : to);
        }
        if (targets.size() == 2) {
            return new Route.Branch(line.condition(), targets.get(0), targets.get(1));
        }
        boolean stays = targets.get(0).equals(new Route.Inside(number));
        return stays && line.step().equals(Step.of(List.of(), line.step().route()))
                ? new Route.Halt()
                : new Route.Goto(targets.get(0));
    }

    private Route.To to(int from, Target target) {
        int line = target instanceof Target.Self ? source.first + from : labels.line(target);
        if (source.holds(line)) {
            return new Route.Inside(line - source.first);
        }
        Object place = line >= 0 ? (Object) line : target instanceof Target.Label label ? label.symbol() : target;
        int id = exitNumbers.computeIfAbsent(place, unused -> {
            exits.add(target);
            return exits.size() - 1;
        });
        return new Route.Outside(id, Set.of());
    }

    /** A copy of the line that runs after step {@code writer} has written {@code pc}. */
    private int delayed(int writer, Route.To next) {
        if (!(next instanceof Route.Inside inside)) {
            throw new Mistake(origin(writer)
                    .error("one more line runs after a write of pc, and it must be in the block")
                    .withHelp("add nop, or write return REGISTER"));
        }
        StepLine line = read.get(inside.index());
        if (line.kind() != StepLine.Kind.PLAIN || pcSource(line.step()) != null) {
            throw new Mistake(origin(inside.index())
                    .error("the line after a write of pc cannot call, return or write pc")
                    .withNote(origin(writer).span(), "pc is written here")
                    .withHelp("put nop between them"));
        }
        return jumpAfter(writer, line.step(), lines.get(inside.index()));
    }

    private int returnAfter(int writer) {
        int step = jumpAfter(writer, Step.of(List.of(), new Route.Halt()), lines.get(writer));
        returns.add(step);
        afterthoughts.set(step);
        return step;
    }

    private int jumpAfter(int writer, Step step, Layout.Slot line) {
        int number = add(step.withRoute(new Route.Indirect(List.of(), null, false)), line);
        pcWriters.put(number, writer);
        return number;
    }

    private Step call(int number, StepLine line) {
        Layout.Slot slot = lines.get(number);
        Route.To next = to(number, slot.next < 0 ? new Target.OffTheEnd() : new Target.Following(slot.next));
        int resume = next instanceof Route.Inside inside
                ? inside.index()
                : addAfterthought(Step.of(List.of(), new Route.Goto(next)), number);
        String name = "@return." + (source.first + number);
        resumes.put(name, resume);
        Step.Move link =
                new Step.Move(Objects.requireNonNull(line.link()), linked.linked(new Value.Name(name, slot.origin)));
        return Step.of(
                List.of(link), new Route.Call(to(number, line.flow().targets().get(0)), resume));
    }
}
