package i750.linker.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Where the words of one part stand. */
public final class Placement {
    static final int FREE = -1;
    private static final int BLOCKED = -2;

    /** Past this many slots, a demand is too far from fitting for its exact size to matter. */
    private static final int LARGEST_TRIAL = 4096;

    private final int[] slots;
    private final int[] tableStarts;
    private final Map<Integer, List<Integer>> addresses = new HashMap<>();
    private final Map<Pair, Integer> pairAddresses = new HashMap<>();

    private Placement(int[] slots, int[] tableStarts) {
        this.slots = slots;
        this.tableStarts = tableStarts;
        for (int address = 0; address < slots.length; address++) {
            if (slots[address] >= 0) {
                addresses
                        .computeIfAbsent(slots[address], unused -> new ArrayList<>(1))
                        .add(address);
                if (address % 2 == 0) {
                    pairAddresses.putIfAbsent(new Pair(slots[address], slots[address + 1]), address);
                }
            }
        }
    }

    /**
     * Places {@code demand} in {@code capacity} slots, leaving the {@code blocked} ones alone. It is empty if there is
     * no room. A unique word is copied if there is no other way, for the caller to report.
     */
    public static Optional<Placement> of(Demand demand, int capacity, BitSet blocked) {
        DemandIndex needs = new DemandIndex(demand);
        int fewest =
                needs.fewestPlaces().values().stream().mapToInt(count -> count).sum();
        if (fewest > capacity - blocked.cardinality()) {
            return Optional.empty();
        }
        int[] pinned = new int[capacity];
        Arrays.fill(pinned, FREE);
        blocked.stream().forEach(address -> pinned[address] = BLOCKED);
        demand.pins().forEach((address, word) -> pinned[address] = word);
        TableSearch search = new TableSearch(needs, demand.tables(), pinned);
        int[] starts = search.starts(fewest);
        int[] slots = search.slots(starts);
        Pairing pairing = new Pairing(needs, slots);
        if (pairing.shortage() > 0 || Arrays.stream(starts).anyMatch(start -> start == TableSearch.NOWHERE)) {
            return Optional.empty();
        }
        pairing.complete();
        new Filling(slots, pairing).add(demand, needs);
        return Optional.of(new Placement(slots, starts));
    }

    /** How often each word would stand in a RAM that was large enough. */
    public static Map<Integer, Integer> placesWanted(Demand demand, int capacity) {
        long ample = capacity + demand.words().size() + 2L * demand.pairs().size();
        for (List<Integer> table : demand.tables()) {
            ample += table.size() + 2;
        }
        Optional<Placement> trial =
                ample > LARGEST_TRIAL ? Optional.empty() : of(demand, (int) (ample + ample % 2), new BitSet());
        if (trial.isEmpty()) {
            return new DemandIndex(demand).fewestPlaces();
        }
        Map<Integer, Integer> places = new HashMap<>();
        trial.get().addresses.forEach((word, its) -> places.put(word, its.size()));
        return places;
    }

    /** The addresses that hold a word. */
    public BitSet taken() {
        BitSet taken = new BitSet();
        addresses.values().forEach(its -> its.forEach(taken::set));
        return taken;
    }

    public int wordAt(int address) {
        return slots[address];
    }

    /** Every address of {@code word}, rising. */
    public List<Integer> addresses(int word) {
        return addresses.getOrDefault(word, List.of());
    }

    /** The even address of one of the demand's pairs. */
    public int address(Pair pair) {
        return Objects.requireNonNull(pairAddresses.get(pair));
    }

    public int tableStart(int table) {
        return tableStarts[table];
    }

    /** Puts the remaining pairs and single words at the lowest addresses, in order. There is room for them all. */
    private static final class Filling {
        private final int[] slots;
        private final Pairing pairing;
        private final Set<Pair> done = new HashSet<>();
        private int spareCouples;
        private int lowestCouple;
        private int lowestSlot;

        Filling(int[] slots, Pairing pairing) {
            this.slots = slots;
            this.pairing = pairing;
            spareCouples = pairing.freeCouples() - pairing.apart();
        }

        void add(Demand demand, DemandIndex needs) {
            for (int word : demand.words()) {
                if (needs.isSingle(word)) {
                    addSingle(word);
                }
                needs.pairsOf(word).forEach(this::addPair);
            }
            demand.pairs().forEach(this::addPair);
        }

        private void addPair(Pair pair) {
            if (pairing.isApart(pair) && done.add(pair)) {
                while (slots[lowestCouple] != FREE || slots[lowestCouple + 1] != FREE) {
                    lowestCouple += 2;
                }
                slots[lowestCouple] = pair.even();
                slots[lowestCouple + 1] = pair.odd();
            }
        }

        private void addSingle(int word) {
            while (slots[lowestSlot] != FREE || (slots[lowestSlot ^ 1] == FREE && spareCouples == 0)) {
                lowestSlot++;
            }
            spareCouples -= slots[lowestSlot ^ 1] == FREE ? 1 : 0;
            slots[lowestSlot] = word;
        }
    }
}
