package i750.assembler.pack;

import i750.isa.effects.Footprint;
import i750.isa.effects.Part;
import i750.isa.effects.PartSet;
import i750.packer.model.LoopFacts;
import i750.packer.model.Packing;
import i750.packer.model.Route;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The packer's words for one block, in the order that the object gets them, and what they say of its lines. */
final class BlockWords {
    /** Warnings that are about how a line is written as a word, or that the block's own checks stand in for. */
    private static final Set<String> NOT_OF_PACKED_WORDS = Set.of(
            "stale-flag",
            "implicit-latch",
            "delay-slot",
            "off-the-end",
            "unreachable",
            "unused-result",
            "shared-register");

    final BlockSteps graph;
    final Packing packing;

    /** Whether the packer did its best, so that the cycles mean something. */
    final boolean searched;

    /** The packer's numbers of the words in the order that the object gets them. */
    private final List<Integer> order;

    private final int[] places;

    BlockWords(BlockSteps graph, Packing packing, boolean searched) {
        this.graph = graph;
        this.packing = packing;
        this.searched = searched;
        order = ReadingOrder.of(packing);
        places = new int[order.size()];
        for (int place = 0; place < places.length; place++) {
            places[order.get(place)] = place;
        }
    }

    List<Packing.Word> words() {
        return order.stream().map(packing.words()::get).toList();
    }

    /** Where the packer's word {@code number} stands among {@link #words}. */
    int place(int number) {
        return places[number];
    }

    /** For each step, the place of the word that it is entered at or else that begins it; -1 if it has none. */
    int[] placesOfSteps() {
        int[] found = new int[graph.steps.size()];
        Arrays.fill(found, -1);
        for (int place = order.size() - 1; place >= 0; place--) {
            for (int step : packing.words().get(order.get(place)).begins()) {
                found[step] = place;
            }
        }
        for (LoopFacts loop : packing.loops()) {
            int head = found[loop.head()];
            if (head < 0 || !loop.words().contains(order.get(head))) {
                found[loop.head()] = place(loop.words().get(0));
            }
        }
        packing.starts().forEach((step, word) -> found[step] = place(word));
        BitSet reached = graph.reachedFrom(graph.entries);
        for (int step = found.length - 1; step >= 0; step--) {
            if (found[step] < 0
                    && reached.get(step)
                    && graph.steps.get(step).route() instanceof Route.Goto jump
                    && jump.target() instanceof Route.Inside next) {
                found[step] = found[next.index()];
            }
        }
        return found;
    }

    /** The warnings that {@code word} does not give. */
    Set<String> silenced(Packing.Word word) {
        Set<String> silenced = new HashSet<>(NOT_OF_PACKED_WORDS);
        Set<Integer> steps = new HashSet<>(word.serves().values());
        steps.add(word.step());
        Footprint asked = Footprint.NONE;
        for (int step : steps) {
            silenced.addAll(graph.lines.get(step).silenced);
            asked = asked.and(HeldFlow.footprint(graph.steps.get(step)));
        }
        // The packer may save and restore what nothing has set.
        PartSet inputs = asked.inputs();
        if (!inputs.has(Part.ALU) && !inputs.has(Part.SHIFT)) {
            silenced.add("unset-alu");
        }
        if (!inputs.has(Part.A) && !inputs.has(Part.B)) {
            silenced.add("unset-latch");
        }
        return silenced;
    }
}
