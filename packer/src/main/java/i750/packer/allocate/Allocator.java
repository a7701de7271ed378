package i750.packer.allocate;

import i750.isa.Format;
import i750.packer.flow.ControlFlow;
import i750.packer.flow.Liveness;
import i750.packer.flow.Places;
import i750.packer.flow.StepGraph;
import i750.packer.flow.Steps;
import i750.packer.model.Block;
import i750.packer.model.Datum;
import i750.packer.model.Route;
import i750.packer.model.Step;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Runs this package's passes, spilling more variables until the rest have registers. */
public final class Allocator {
    /** The worth of a register to a variable that has nowhere else to go. */
    private static final double VITAL = 1e30;

    private final StepGraph base;
    private final Liveness baseLiveness;
    private final int scratch;
    private final BitSet spilled = new BitSet();

    private Allocator(StepGraph base) {
        this.base = base;
        baseLiveness = Liveness.of(base);
        scratch = Places.maskOf(base.block().scratch()) & (base.block().format() == Format.PA ? ~0xFF00 : -1);
    }

    /**
     * Allocates registers for {@code block}.
     *
     * @param dropsDeadWork whether to leave out clauses whose results nothing uses
     * @throws i750.packer.model.BlockRefusal if the block is at fault
     */
    public static Allotment allot(Block block, boolean dropsDeadWork) {
        StepGraph graph = new StepGraph(block);
        Results.split(graph);
        Liveness liveness = Liveness.of(graph);
        Blame.checkSet(graph, liveness);
        Blame.checkRoom(graph, liveness);
        if (dropsDeadWork) {
            Liveness useful = Liveness.ofUsefulWork(graph);
            for (int node = 0; node < graph.size(); node++) {
                graph.set(node, Steps.useful(graph.step(node), useful.after(node)::get, block.volatiles()));
            }
            liveness = Liveness.of(graph);
        }
        Webs.split(graph, liveness);
        return new Allocator(graph).run();
    }

    private Allotment run() {
        boolean canSpill = Spiller.pointers(base) != 0;
        for (int node = 0; node < base.size(); node++) {
            if (base.route(node) instanceof Route.Call call && call.routine() instanceof Route.Outside) {
                BitSet across = variables(baseLiveness.after(node));
                if (!canSpill && !across.isEmpty()) {
                    throw Blame.acrossCall(base, node, across);
                }
                spilled.or(across);
            }
        }
        while (true) {
            Map<Integer, Integer> slots = slots();
            StepGraph graph = new StepGraph(base);
            if (!slots.isEmpty()) {
                Spiller.spill(graph, Liveness.of(base), slots);
            }
            Splitter.split(graph);
            Liveness liveness = graph.size() == base.size() && slots.isEmpty() ? baseLiveness : Liveness.of(graph);
            Attempt attempt = new Attempt(graph, liveness, slots);
            if (attempt.colour(scratch & Places.REGISTERS, canSpill)) {
                return attempt.result(false);
            }
            if (!canSpill || !spillMore(attempt)) {
                attempt.colour(scratch & (Places.REGISTERS | Places.COUNTERS), false);
                return attempt.result(true);
            }
        }
    }

    /** Spills each variable that got no register or, for a temporary, the neighbour that minds least. */
    private boolean spillMore(Attempt attempt) {
        BitSet more = attempt.uncoloured().get(0, base.places());
        if (more.isEmpty()) {
            BitSet[] clashes = Interference.of(attempt.graph, attempt.liveness);
            attempt.uncoloured().stream()
                    .mapToObj(temporary -> variables(clashes[temporary].get(0, base.places())))
                    .filter(others -> !others.intersects(more))
                    .forEach(others -> others.stream()
                            .boxed()
                            .min(Comparator.comparingDouble(
                                    other -> attempt.uses[other] / clashes[other].cardinality()))
                            .ifPresent(more::set));
        }
        spilled.or(more);
        return !more.isEmpty();
    }

    /** Variables that are never live together share a word. */
    private Map<Integer, Integer> slots() {
        Map<Integer, Integer> slots = new TreeMap<>();
        if (!spilled.isEmpty()) {
            BitSet[] clashes = Interference.of(base, baseLiveness);
            spilled.stream().forEach(variable -> {
                BitSet taken = new BitSet();
                clashes[variable].stream()
                        .mapToObj(slots::get)
                        .filter(slot -> slot != null)
                        .forEach(taken::set);
                slots.put(variable, taken.nextClearBit(0));
            });
        }
        return slots;
    }

    static BitSet variables(BitSet places) {
        BitSet variables = (BitSet) places.clone();
        variables.clear(0, Places.FIXED);
        return variables;
    }

    /** The block with one choice of variables spilled. */
    private final class Attempt {
        private final StepGraph graph;
        private final Liveness liveness;
        private final Map<Integer, Integer> slots;
        private final BitSet variables = new BitSet();
        private final BitSet crossing = new BitSet();
        private final double[] uses;
        private final int[] spans;
        private final List<RegisterColouring.Copy> copies = new ArrayList<>();
        private int[] colours = new int[0];

        Attempt(StepGraph graph, Liveness liveness, Map<Integer, Integer> slots) {
            this.graph = graph;
            this.liveness = liveness;
            this.slots = slots;
            uses = new double[graph.places()];
            spans = new int[graph.places()];
            ControlFlow flow = new ControlFlow(graph.routes(), graph.block().entries(), graph.starts());
            for (int node = 0; node < graph.size(); node++) {
                count(node, flow);
            }
            variables.clear(0, Places.FIXED);
        }

        private void count(int node, ControlFlow flow) {
            BitSet after = liveness.after(node);
            // A variable that nothing reads needs no register.
            Step step = Steps.renamed(
                    graph.step(node),
                    datum -> datum,
                    datum -> datum instanceof Datum.Var && !after.get(Places.of(datum)) ? Steps.NULL : datum);
            graph.set(node, step);
            double weight = Math.min(flow.frequency(node), 1e9) + 1e-3;
            BitSet touched = Steps.reads(step);
            touched.or(Steps.writes(step));
            touched.stream().forEach(place -> uses[place] += weight);
            after.stream().forEach(place -> spans[place]++);
            variables.or(touched);
            if (flow.isJoin(node)) {
                crossing.or(liveness.before(node));
            }
            if (!(step.route() instanceof Route.Goto) || step.interrupts()) {
                crossing.or(after);
            }
            for (Step.Move move : step.moves()) {
                int to = Places.of(move.to());
                int from = to == Places.NONE ? to : Interference.copied(step, to);
                if (from != Places.NONE && Math.max(to, from) >= Places.FIXED) {
                    copies.add(new RegisterColouring.Copy(to, from, weight));
                }
            }
        }

        /** With no spilling, those that do best without a register are short-lived, in straight code. */
        boolean colour(int registers, boolean spills) {
            double[] worth = new double[uses.length];
            variables.stream()
                    .forEach(place -> worth[place] = spills
                            ? place < base.places() ? uses[place] / Math.min(spans[place] + 1, 4) : VITAL
                            : crossing.get(place) ? VITAL : StrictMath.pow(spans[place], 3));
            colours = new RegisterColouring(variables, Interference.of(graph, liveness), worth, registers).run(copies);
            return uncoloured().isEmpty();
        }

        BitSet uncoloured() {
            BitSet left = new BitSet();
            variables.stream().filter(place -> colours[place] == Places.NONE).forEach(left::set);
            return left;
        }

        Allotment result(boolean lacking) {
            for (int node = 0; node < graph.size(); node++) {
                graph.set(node, Steps.renamed(graph.step(node), this::coloured, this::coloured));
            }
            int spills =
                    slots.values().stream().mapToInt(slot -> slot + 1).max().orElse(0);
            return new Allotment(
                    graph, spills, this::homes, lacking ? Blame.tooFew(graph, liveness, uncoloured()) : null);
        }

        private Datum coloured(Datum datum) {
            int place = Places.of(datum);
            return place < Places.FIXED || colours[place] == Places.NONE ? datum : Places.datum(colours[place]);
        }

        private Map<Datum, Datum> homes(int node) {
            Map<Datum, Datum> homes = new LinkedHashMap<>();
            BitSet inBase = baseLiveness.before(node < base.size() ? node : graph.origin(node));
            slots.forEach((place, slot) -> {
                if (inBase.get(place) && graph.variableOf(place) >= 0) {
                    homes.put(new Datum.Var(graph.variableOf(place)), new Datum.Spill(slot));
                }
            });
            liveness.before(node).stream().forEach(place -> {
                if (place < Places.ALU) {
                    homes.put(Places.datum(place), Places.datum(place));
                } else if (graph.variableOf(place) >= 0) {
                    homes.put(new Datum.Var(graph.variableOf(place)), coloured(Places.datum(place)));
                }
            });
            return homes;
        }
    }
}
