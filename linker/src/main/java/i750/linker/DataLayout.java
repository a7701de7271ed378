package i750.linker;

import i750.assembler.object.DataBlock;
import i750.assembler.object.Linkage;
import i750.assembler.object.ObjectFile;
import i750.common.text.Diagnostic;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Gives each data block an address: pinned ones first, then the rest in order wherever they fit. */
final class DataLayout {
    private static final int MOST_TRIES = 200_000;
    private static final int MOST_NOTES = 5;
    private static final Comparator<DataBlock> LARGEST_FIRST =
            Comparator.comparingInt(block -> -block.cells().size());

    private final int capacity;
    private final Faults faults;
    private final IdentityHashMap<DataBlock, Integer> addresses = new IdentityHashMap<>();
    private final BitSet taken = new BitSet();
    private int tries;

    DataLayout(Linkage program, int capacity, Faults faults) {
        this.capacity = capacity;
        this.faults = faults;
        List<DataBlock> pinned = new ArrayList<>();
        List<DataBlock> loose = new ArrayList<>();
        for (ObjectFile object : program.objects()) {
            for (DataBlock block : object.data()) {
                if (block.pin() != null) {
                    pin(block, block.pin(), pinned);
                } else if (block.cells().isEmpty()) {
                    addresses.put(block, 0);
                } else {
                    loose.add(block);
                }
            }
        }
        long needed = taken.cardinality()
                + loose.stream().mapToLong(block -> block.cells().size()).sum();
        if (needed > capacity
                || !(fit(loose) || fit(loose.stream().sorted(LARGEST_FIRST).toList()))) {
            report(loose, needed);
        }
    }

    int address(DataBlock block) {
        return Objects.requireNonNull(addresses.get(block));
    }

    private void pin(DataBlock block, int start, List<DataBlock> pinned) {
        int end = start + block.cells().size();
        addresses.put(block, start);
        if (end > capacity) {
            faults.add(
                    block.origin(),
                    "the data at " + Faults.address(start) + " runs " + Faults.words(end - capacity)
                            + " past the end of the " + capacity + "-word data RAM");
            return;
        }
        int clash = taken.nextSetBit(start);
        if (clash >= 0 && clash < end) {
            Diagnostic error = cellAt(block, clash).error("two data words want address " + Faults.address(clash));
            for (DataBlock other : pinned) {
                if (address(other) <= clash
                        && clash < address(other) + other.cells().size()) {
                    error = error.withNote(cellAt(other, clash).span(), "the other is here");
                }
            }
            faults.add(error.withHelp("change or remove one .org"));
            return;
        }
        taken.set(start, end);
        pinned.add(block);
    }

    private Origin cellAt(DataBlock block, int address) {
        return block.cells().get(address - address(block)).origin();
    }

    private boolean fit(List<DataBlock> blocks) {
        tries = 0;
        return fit(blocks, 0);
    }

    /** Tries block {@code next} at the start of each gap. Of gaps of one size, only the first can matter. */
    private boolean fit(List<DataBlock> blocks, int next) {
        if (next == blocks.size()) {
            return true;
        }
        DataBlock block = blocks.get(next);
        int size = block.cells().size();
        Set<Integer> tried = new HashSet<>();
        for (int start = taken.nextClearBit(0); start < capacity && tries++ < MOST_TRIES; ) {
            int end = taken.nextSetBit(start) < 0 ? capacity : taken.nextSetBit(start);
            if (end - start >= size && tried.add(end - start)) {
                addresses.put(block, start);
                taken.set(start, start + size);
                if (fit(blocks, next + 1)) {
                    return true;
                }
                taken.clear(start, start + size);
            }
            start = taken.nextClearBit(end);
        }
        return false;
    }

    private void report(List<DataBlock> loose, long needed) {
        List<DataBlock> largest =
                loose.stream().sorted(LARGEST_FIRST).limit(MOST_NOTES).toList();
        Origin where = largest.get(0).origin();
        Diagnostic error = needed > capacity
                ? where.error("the data does not fit by " + Faults.words(needed - capacity) + ": it needs " + needed
                        + " and the data RAM has " + capacity)
                : where.error("the data does not fit in the gaps that .org leaves in the data RAM")
                        .withHelp("a file's data stays together up to its next .org; move or remove an .org");
        for (DataBlock block : largest) {
            error = error.withNote(
                    block.origin().span(),
                    "the data from here takes " + Faults.words(block.cells().size()));
        }
        faults.add(error);
    }
}
