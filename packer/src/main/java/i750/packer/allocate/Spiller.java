package i750.packer.allocate;

import i750.packer.flow.Liveness;
import i750.packer.flow.Places;
import i750.packer.flow.StepGraph;
import i750.packer.flow.Steps;
import i750.packer.model.Datum;
import i750.packer.model.Step;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Keeps some variables in data RAM: a step loads those that it reads into new variables, and stores those that it writes. */
final class Spiller {
    private final StepGraph graph;
    private final Map<Integer, Integer> slots;
    private final int pointers;

    private Spiller(StepGraph graph, Map<Integer, Integer> slots) {
        this.graph = graph;
        this.slots = slots;
        pointers = pointers(graph);
    }

    /** The pointers that it may use. */
    static int pointers(StepGraph graph) {
        return Places.maskOf(graph.block().scratch()) & Places.POINTERS;
    }

    /** {@code slots} has the data RAM word for each place that is spilled. */
    static void spill(StepGraph graph, Liveness liveness, Map<Integer, Integer> slots) {
        Spiller spiller = new Spiller(graph, slots);
        for (int node = 0, size = graph.size(); node < size; node++) {
            spiller.rewrite(node, liveness);
        }
    }

    private void rewrite(int node, Liveness liveness) {
        Step step = graph.step(node);
        List<Integer> read = spilled(Steps.reads(step));
        List<Integer> written = spilled(Steps.writes(step));
        if (read.isEmpty() && written.isEmpty()) {
            return;
        }
        Map<Datum, Datum> loaded = copies(read);
        Map<Datum, Datum> stored = copies(written);
        List<Step> pieces = new ArrayList<>();
        access(read, liveness.before(node), pieces, loaded, true);
        pieces.add(Steps.renamed(
                        step, datum -> loaded.getOrDefault(datum, datum), datum -> stored.getOrDefault(datum, datum))
                .withInterrupt(step.interrupts() && written.isEmpty()));
        BitSet after = liveness.after(node);
        if (Steps.tested(step) != Places.NONE) {
            after.set(Steps.tested(step));
        }
        access(written, after, pieces, stored, false);
        if (step.interrupts() && !written.isEmpty()) {
            pieces.add(Steps.EMPTY.withInterrupt(true));
        }
        Pieces.replace(graph, node, pieces);
    }

    private List<Integer> spilled(BitSet places) {
        return places.stream().filter(slots::containsKey).boxed().toList();
    }

    private Map<Datum, Datum> copies(List<Integer> places) {
        Map<Datum, Datum> copies = new HashMap<>();
        places.forEach(place -> copies.put(Places.datum(place), Places.datum(graph.newVariable(-1))));
        return copies;
    }

    /** Goes through a pointer that is not {@code live}, or else borrows one. */
    private void access(List<Integer> places, BitSet live, List<Step> pieces, Map<Datum, Datum> copies, boolean loads) {
        if (places.isEmpty()) {
            return;
        }
        int free = pointers;
        for (int place = Places.DRAM1; place < Places.ALU; place++) {
            free &= live.get(place) ? ~(1 << place) : -1;
        }
        int pointer = 31 - Integer.numberOfLeadingZeros(free != 0 ? free : pointers);
        Datum word = Datum.of(Places.dataWord(pointer, 0));
        Consumer<Datum> point = address -> pieces.add(Steps.move(Places.datum(pointer), address));
        Datum saved = free != 0 ? null : Places.datum(graph.newVariable(-1));
        if (saved != null) {
            pieces.add(Steps.move(saved, Places.datum(pointer)));
        }
        for (int place : places) {
            Datum copy = copies.getOrDefault(Places.datum(place), Steps.NULL);
            point.accept(new Datum.Spill(slots.getOrDefault(place, 0)));
            pieces.add(loads ? Steps.move(copy, word) : Steps.move(word, copy));
        }
        if (saved != null) {
            point.accept(saved);
        }
    }
}
