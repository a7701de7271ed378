package i750.assembler.pack;

import i750.common.text.Diagnostic;
import i750.common.text.Span;
import i750.isa.image.Origin;
import i750.packer.check.Mismatch;
import i750.packer.model.BlockRefusal;
import i750.packer.model.Datum;
import i750.packer.model.Held;
import i750.packer.model.Step;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Puts into words why a block cannot be packed. */
final class RefusalMessages {
    private static final int MOST_NOTES = 6;

    private RefusalMessages() {}

    static Diagnostic explain(BlockRefusal refusal, BlockSteps block, PackMode mode) {
        Diagnostic error = block.origin(refusal.step()).error(String.valueOf(refusal.getMessage()));
        Span pack = block.source.origin.span();
        return switch (refusal.reason()) {
            case UNSET_VARIABLE -> unset(error, refusal, block);
            case TOO_FEW_REGISTERS ->
                error.withNote(pack, "the block's scratch is listed here")
                        .withHelp(
                                "list more registers after .pack, or a data RAM pointer such as dram4 to spill through"
                                        + (mode == PackMode.NONE ? "; --no-pack can need more than packing does" : ""));
            case ALIVE_ACROSS_CALL ->
                error.withNote(pack, "the block's scratch is listed here")
                        .withHelp(
                                "list a data RAM pointer such as dram4 after .pack to spill through, or keep the value"
                                        + " in a register that the routine leaves alone");
            case TOO_LARGE -> block.source.origin.error(error.message()).withHelp("divide it into several blocks");
        };
    }

    /** The packer has failed, or the check has found that its words do not do what the lines say. */
    static Diagnostic fault(RuntimeException fault, BlockSteps block, PackMode mode) {
        if (fault instanceof Mismatch limit && limit.hasTooManyPaths()) {
            return block.source
                    .origin
                    .error("this block has more paths than its check can follow")
                    .withHelp("divide it into several blocks: each chain of calls inside one is followed by itself");
        }
        Diagnostic error = block.source
                .origin
                .error("this block is not built, through a fault of the assembler and not of the source: "
                        + (fault instanceof Mismatch ? "its words fail their check: " + fault.getMessage() : fault))
                .withHelp("please report it" + (mode == PackMode.NONE ? "" : "; until it is mended, try --no-pack"));
        return fault instanceof Mismatch wrong && wrong.step() >= 0 && wrong.step() < block.steps.size()
                ? error.withNote(block.origin(wrong.step()).span(), "the check stopped at this line")
                : error;
    }

    /** Names the entries other than the first line, where no variable is set, that lead to the read. */
    private static Diagnostic unset(Diagnostic error, BlockRefusal refusal, BlockSteps block) {
        List<Integer> entries = block.entries.stream()
                .filter(entry -> entry != 0)
                .filter(entry -> BlockSteps.reachedFrom(
                                List.of(entry),
                                step -> sets(block.steps.get(step), refusal) ? List.of() : block.successors(step))
                        .get(refusal.step()))
                .limit(MOST_NOTES)
                .toList();
        Diagnostic explained = error.withHelp(
                entries.isEmpty()
                        ? "give it a value on every path to this line"
                        : "a label that is named outside its block, or used as a value, is entered with no variable set");
        for (int entry : entries) {
            explained = explained.withNote(block.origin(entry).span(), "the block can be entered here");
        }
        return explained;
    }

    private static boolean sets(Step step, BlockRefusal refusal) {
        return Stream.concat(step.moves().stream(), step.results().stream())
                .anyMatch(move -> move.to() instanceof Datum.Var set
                        && refusal.variables().contains(set.index()));
    }

    static Diagnostic notCarriedOut(Held held, Origin reader, Origin exit) {
        String name = held.name().toLowerCase(Locale.ROOT);
        String what = switch (held) {
            case A, B -> "latch " + name;
            case ALU, SHIFT -> name;
            case FLAGS -> "the flags";
        };
        return reader.error("this line reads " + what + ", which a packed block does not carry out")
                .withNote(exit.span(), "the block is left here")
                .withHelp("move this line into the block, or pass the value in a register that is not scratch");
    }
}
