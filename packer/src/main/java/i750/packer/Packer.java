package i750.packer;

import i750.packer.allocate.Allocator;
import i750.packer.allocate.Allotment;
import i750.packer.model.Block;
import i750.packer.model.Packing;
import i750.packer.model.Refusal;
import i750.packer.model.Route;
import i750.packer.schedule.LoopSurvey;
import i750.packer.schedule.Scheduler;
import i750.packer.trace.Terrain;
import i750.packer.words.Draft;
import i750.packer.words.Race;
import i750.packer.words.WordGraph;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Chooses the words for a block. The same block and aim give the same words on every machine. */
public final class Packer {
    /** What to pack for. */
    public enum Aim {
        /** Each step by itself, in order, with no search: {@code --no-pack}, and what an editor can afford on every key. */
        PLAIN,
        /** The fewest words. */
        SIZE,
        /** The fewest cycles, spending words only where they buy some. */
        SPEED
    }

    private Packer() {}

    /**
     * Packs {@code block}.
     *
     * @throws Refusal if the block is at fault
     */
    public static Packing pack(Block block, Aim aim) {
        if (block.steps().size() > Block.MAX_STEPS || block.variables().size() > Block.MAX_VARIABLES) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    0,
                    List.of(),
                    "a block can have at most " + Block.MAX_STEPS + " lines and " + Block.MAX_VARIABLES + " variables");
        }
        Allotment allotment = Allocator.allot(block, aim != Aim.PLAIN);
        Terrain terrain = new Terrain(allotment.graph());
        Scheduler scheduler = new Scheduler(terrain, allotment);
        WordGraph words = choose(allotment, terrain, scheduler, aim);
        return new Packing(
                words.words().stream().map(Draft::word).toList(),
                words.starts(),
                allotment.spills(),
                LoopSurvey.of(
                        terrain, words, (loop, cycles) -> aim == Aim.SPEED ? scheduler.gains(loop, cycles) : List.of()),
                words.cycles(terrain.graph, terrain.flow));
    }

    private static WordGraph choose(Allotment allotment, Terrain terrain, Scheduler scheduler, Aim aim) {
        Refusal shortage = allotment.shortage();
        if (shortage == null && aim == Aim.PLAIN) {
            return WordGraph.plain(allotment);
        }
        WordGraph fast = aim == Aim.SPEED ? scheduler.pathwise() : null;
        boolean byHand = shortage == null
                && allotment.graph().size() == allotment.graph().block().steps().size();
        if (fast != null && byHand && !Race.isNeverSlower(fast, WordGraph.plain(allotment))) {
            fast = null;
        }
        WordGraph small =
                fast != null && terrain.graph.routes().stream().noneMatch(Route.Branch.class::isInstance) && !byHand
                        ? fast
                        : scheduler.blockwise(aim == Aim.PLAIN);
        if (small == null && fast == null && aim != Aim.SPEED) {
            fast = scheduler.pathwise();
        }
        return Stream.of(small, fast)
                .filter(Objects::nonNull)
                .min(Comparator.<WordGraph, Boolean>comparing(
                                words -> words.words().size() > terrain.format.capacity())
                        .thenComparingDouble(words -> words.cycles(terrain.graph, terrain.flow)
                                + scheduler.wordCost() * words.words().size()))
                .orElseThrow(() -> Objects.requireNonNull(shortage));
    }
}
