package i750.packer.trace;

import i750.isa.Format;
import i750.packer.flow.ControlFlow;
import i750.packer.flow.Liveness;
import i750.packer.flow.Places;
import i750.packer.flow.StepGraph;
import i750.packer.flow.Steps;
import i750.packer.model.Datum;
import i750.packer.model.Route;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What all the paths through one block share. Its steps have registers, except for a few variables that may have none. */
public final class Terrain {
    public final StepGraph graph;
    public final Format format;
    public final Liveness liveness;
    public final ControlFlow flow;
    public final Ordering ordering;

    /** The places that words may write: the scratch, and what the steps write themselves. */
    public final int usable;

    /** The steps that write data RAM. */
    public final Set<Integer> storingSteps;

    /** The places that a {@link Visit} has values for: the processor's, then the variables. */
    private final int[] places;

    private final int[] indices;
    private final Map<Datum, Quantity> constants = new HashMap<>();

    public Terrain(StepGraph graph) {
        this.graph = graph;
        format = graph.block().format();
        liveness = Liveness.of(graph);
        flow = new ControlFlow(graph.routes(), graph.block().entries(), graph.starts());
        ordering = new Ordering(graph.block());
        Set<Integer> storing = IntStream.range(0, graph.size())
                .filter(node -> graph.step(node).moves().stream().anyMatch(move -> Steps.isDataWord(move.to())))
                .mapToObj(graph::origin)
                .collect(Collectors.toCollection(TreeSet::new));
        storingSteps = Collections.unmodifiableSet(storing);
        BitSet written = new BitSet();
        IntStream.range(0, graph.size()).forEach(node -> written.or(Steps.writes(graph.step(node))));
        usable = Places.maskOf(graph.block().scratch()) | Places.HELD | Places.maskOf(written);
        written.set(0, Places.FIXED);
        places = written.stream().toArray();
        indices = new int[graph.places()];
        for (int index = 0; index < places.length; index++) {
            indices[places[index]] = index;
        }
    }

    /** Where {@code place} is in {@link Visit#values}. */
    public int index(int place) {
        return indices[place];
    }

    public Quantity constant(Datum constant) {
        return constants.computeIfAbsent(constant, Quantity::of);
    }

    public Quantity number(int value) {
        return constant(new Datum.Constant(value & 0xFFFF));
    }

    /** Arriving at {@code to} with nothing known. */
    public Situation unknownAt(Route.To to) {
        @Nullable Quantity[] values = new Quantity[places.length];
        for (int index = 0; index < places.length; index++) {
            values[index] = Quantity.unknown();
        }
        return Situation.settled(new Visit(to, only(liveness.at(to), values), 0, 0, true));
    }

    /** A copy of {@code values} without those that are dead. */
    @Nullable
    Quantity[] only(BitSet live, @Nullable Quantity[] values) {
        @Nullable Quantity[] kept = new Quantity[places.length];
        for (int index = 0; index < places.length; index++) {
            kept[index] = live.get(places[index]) ? values[index] : null;
        }
        return kept;
    }

    /** Whether every value at {@code visit} has a place in the processor. */
    public boolean canSettle(Visit visit) {
        return IntStream.range(Places.FIXED, places.length).allMatch(index -> visit.values()[index] == null);
    }
}
