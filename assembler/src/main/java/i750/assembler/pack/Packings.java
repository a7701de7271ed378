package i750.assembler.pack;

import i750.isa.Format;
import i750.isa.Operand;
import i750.packer.Packer;
import i750.packer.check.Mismatch;
import i750.packer.check.PackingCheck;
import i750.packer.model.Block;
import i750.packer.model.BlockRefusal;
import i750.packer.model.Packing;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Asks the packer, and remembers its latest answers by the block's content: an edit leaves most blocks as they were. */
final class Packings {
    /** How many steps the remembered blocks may have in all. */
    private static final int MOST_STEPS = 20_000;

    /** The answers are a function of the key alone, so all assemblies share them. */
    private static final Map<Key, Answer> ANSWERS = new LinkedHashMap<>(16, 0.75f, true);

    private static int steps;

    private record Key(Block block, Packer.Aim aim) {}

    /** Either words, or why there are none: a {@link BlockRefusal}, or a fault of the packer. */
    record Answer(@Nullable Packing packing, @Nullable RuntimeException failure) {
        Packing orThrow() {
            if (packing == null) {
                throw Objects.requireNonNull(failure);
            }
            return packing;
        }
    }

    private Packings() {}

    static synchronized @Nullable Answer remembered(Block block, Packer.Aim aim) {
        return ANSWERS.get(new Key(block, aim));
    }

    /** Words that have passed the independent check. */
    static Answer of(Block block, Packer.Aim aim) {
        Answer answer = remembered(block, aim);
        if (answer == null) {
            try {
                answer = new Answer(firstProved(block, aim), null);
            } catch (CancellationException interrupted) {
                throw interrupted;
            } catch (RuntimeException failure) {
                answer = new Answer(null, failure);
            }
            remember(new Key(block, aim), answer);
        }
        return answer;
    }

    /** The check rejects whatever it cannot prove, so a packing that it rejects is passed over for the next best. */
    private static Packing firstProved(Block block, Packer.Aim aim) {
        List<Supplier<Packing>> packings = Packer.packings(block, aim);
        int last = packings.size() - 1;
        for (int tried = 0; ; ) {
            Packing packing = packings.get(tried).get();
            if (tried == 0 && packing.words().size() > block.format().capacity()) {
                // No program can hold it, and the linker will say by how much.
                return packing;
            }
            try {
                PackingCheck.check(block, packing);
                return packing;
            } catch (Mismatch unproved) {
                if (tried == last) {
                    throw unproved;
                }
                tried = unproved.hasTooManyPaths() ? last : tried + 1;
            }
        }
    }

    /**
     * Words that go where the block's would, made without search or check, and with any scratch that it takes.
     *
     * @throws BlockRefusal for a fault that no packing would cure
     */
    static Packing standIn(Block block) {
        Set<Operand> all = EnumSet.range(Operand.R0, block.format() == Format.PB ? Operand.R15 : Operand.R7);
        all.addAll(EnumSet.range(Operand.DRAM1, Operand.DRAM4));
        try {
            return Packer.pack(block, Packer.Aim.PLAIN);
        } catch (BlockRefusal perhapsTooFewRegisters) {
            return Packer.pack(
                    new Block(
                            block.format(),
                            block.steps(),
                            block.variables(),
                            block.entries(),
                            all,
                            block.apart(),
                            block.volatiles()),
                    Packer.Aim.PLAIN);
        }
    }

    private static synchronized void remember(Key key, Answer answer) {
        if (ANSWERS.put(key, answer) == null) {
            steps += key.block().steps().size();
        }
        for (Iterator<Key> oldest = ANSWERS.keySet().iterator(); steps > MOST_STEPS && oldest.hasNext(); ) {
            steps -= oldest.next().block().steps().size();
            oldest.remove();
        }
    }
}
