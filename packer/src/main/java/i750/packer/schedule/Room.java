package i750.packer.schedule;

import i750.packer.flow.ControlFlow.Circuit;
import i750.packer.trace.Terrain;
import i750.packer.words.WordGraph;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** How many words a block's loops may grow by, going by the block packed run by run. It ends hopeless searches early. */
final class Room {
    /** The share of the chip that is left for the linker's copies, and for the ways into and out of loops. */
    private static final double RESERVE = 1 / 16.0;

    private final Terrain terrain;
    private final @Nullable WordGraph small;
    private int left;

    Room(Terrain terrain, @Nullable WordGraph small) {
        this.terrain = terrain;
        this.small = small;
        left = small == null
                ? Integer.MAX_VALUE / 2
                : (int) (terrain.format.capacity() * (1 - RESERVE))
                        - small.words().size();
    }

    /** The most words for the whole block. */
    int forAll() {
        int plenty = 3 * terrain.graph.size() + 60;
        return small == null ? plenty : Math.min(plenty, terrain.format.capacity() + terrain.format.capacity() / 8);
    }

    /** The most words for {@code loop}: what the chip has left, and no more than halving its cycles would pay for. */
    int forLoop(Circuit loop, double wordCost) {
        int plenty = 4 * loop.members().cardinality() + 20;
        if (small == null) {
            return plenty;
        }
        int own = wordsOf(loop);
        double worth = terrain.flow.frequency(loop.head()) * own / 2 / wordCost;
        return (int) Math.min(plenty, own + Math.min(Math.max(left, 0), worth));
    }

    /** Notes that {@code loop} has got a kernel of so many words. */
    void spend(Circuit loop, int words) {
        left -= Math.max(0, words - wordsOf(loop));
    }

    private int wordsOf(Circuit loop) {
        BitSet steps = new BitSet();
        loop.members().stream().forEach(node -> steps.set(terrain.graph.origin(node)));
        return small == null
                ? 0
                : (int) small.words().stream()
                        .filter(word -> steps.get(word.word().step()))
                        .count();
    }
}
