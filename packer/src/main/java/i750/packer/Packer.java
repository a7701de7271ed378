package i750.packer;

import i750.packer.allocate.Allocator;
import i750.packer.allocate.Allotment;
import i750.packer.model.Block;
import i750.packer.model.BlockRefusal;
import i750.packer.model.Packing;
import java.util.List;
import java.util.function.Supplier;

/** Chooses the words for a block. The same block and aim give the same words on every machine. */
public final class Packer {
    /** What to pack for. */
    public enum Aim {
        /** Each step by itself, in order, with no search: {@code --no-pack}, and what an editor can afford on every key. */
        PLAIN,
        /** The fewest words. */
        SIZE,
        /** Few cycles, spending words only where they buy many. */
        LEAN,
        /** The fewest cycles, spending words only where they buy some. */
        SPEED
    }

    private Packer() {}

    /**
     * The best packing of {@code block}.
     *
     * @throws BlockRefusal if the block is at fault
     */
    public static Packing pack(Block block, Aim aim) {
        return packings(block, aim).get(0).get();
    }

    /**
     * Every packing that the search came by, the best first and the plainest last. Each is finished only when it is asked for.
     *
     * @throws BlockRefusal if the block is at fault
     */
    public static List<Supplier<Packing>> packings(Block block, Aim aim) {
        if (block.steps().size() > Block.MAX_STEPS || block.variables().size() > Block.MAX_VARIABLES) {
            throw new BlockRefusal(
                    BlockRefusal.Reason.TOO_LARGE,
                    0,
                    List.of(),
                    "a block can have at most " + Block.MAX_STEPS + " lines and " + Block.MAX_VARIABLES + " variables");
        }
        Allotment allotment = Allocator.allot(block, aim != Aim.PLAIN);
        return Candidate.ranked(allotment, aim).stream()
                .<Supplier<Packing>>map(candidate -> () -> candidate.packing(aim))
                .toList();
    }
}
