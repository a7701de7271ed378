package i750.packer.allocate;

import i750.packer.flow.StepGraph;
import i750.packer.model.BlockRefusal;
import i750.packer.model.Datum;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A block with registers in place of its variables, and each node a word.
 *
 * @param homes for a node, where each of the block's live variables and registers is before it
 * @param shortage not null if registers ran out. Some variables are then left in {@code graph}, or are in counters, and its
 *     nodes may be more than a word. Scheduling may find latches and buses for them; if not, this is the error.
 */
public record Allotment(
        StepGraph graph,
        int spills,
        IntFunction<Map<Datum, Datum>> homes,
        @Nullable BlockRefusal shortage) {}
