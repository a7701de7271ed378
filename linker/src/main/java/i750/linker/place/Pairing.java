package i750.linker.place;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The cheapest way to add the pairs to a RAM in which the pins and tables already stand.
 *
 * <p>A pair costs nothing if it is there already, one word if it can join a word that has a free slot beside it, and
 * two otherwise. So the fewest copies come from a maximum matching between pairs and those lone words.
 */
final class Pairing {
    private final DemandIndex needs;
    private final int[] slots;
    private final Set<Pair> present = new HashSet<>();
    private final Map<Pair, Integer> joined = new HashMap<>();
    private final Set<Integer> uniquePlaced = new HashSet<>();
    private int filled;
    private int free;
    private int freeCouples;
    private int forbiddenCopies;

    Pairing(DemandIndex needs, int[] slots) {
        this.needs = needs;
        this.slots = slots;
        List<Integer> lone = new ArrayList<>();
        for (int even = 0; even < slots.length; even += 2) {
            if (slots[even] == Placement.FREE && slots[even + 1] == Placement.FREE) {
                freeCouples++;
                free += 2;
            } else {
                survey(even, lone);
                survey(even + 1, lone);
            }
        }
        for (int address : lone) {
            join(address, new HashSet<>());
        }
        for (int word : uniquePlaced) {
            for (Pair pair : needs.pairsOf(word)) {
                Integer anchor = joined.get(pair);
                if (!present.contains(pair) && (anchor == null || slots[anchor] != word)) {
                    forbiddenCopies++;
                }
            }
        }
    }

    private void survey(int address, List<Integer> lone) {
        int word = slots[address];
        if (word < 0) {
            free += word == Placement.FREE ? 1 : 0;
            return;
        }
        filled++;
        boolean unique = needs.isUnique(word);
        if (unique && !uniquePlaced.add(word)) {
            forbiddenCopies++;
        }
        int beside = slots[address ^ 1];
        if (beside == Placement.FREE) {
            // A word that joins first stays joined, and one that cannot be copied has no other chance.
            lone.add(unique ? 0 : lone.size(), address);
        } else if (address % 2 == 0) {
            Pair pair = new Pair(word, beside);
            if (needs.wants(pair)) {
                present.add(pair);
            }
        }
    }

    /** Finds a pair for the lone word at {@code address}, moving others along an augmenting path if need be. */
    private boolean join(int address, Set<Pair> visited) {
        for (Pair pair : needs.pairsOf(slots[address])) {
            boolean suits = slots[address] == (address % 2 == 0 ? pair.even() : pair.odd());
            if (suits && !present.contains(pair) && visited.add(pair)) {
                Integer rival = joined.get(pair);
                if (rival == null || join(rival, visited)) {
                    joined.put(pair, address);
                    return true;
                }
            }
        }
        return false;
    }

    /** Writes the second word of each pair that joins a lone word. */
    void complete() {
        joined.forEach((pair, address) -> slots[address ^ 1] = address % 2 == 0 ? pair.odd() : pair.even());
    }

    /** Whether {@code pair} needs two slots of its own. */
    boolean isApart(Pair pair) {
        return !present.contains(pair) && !joined.containsKey(pair);
    }

    int apart() {
        return needs.pairCount() - present.size() - joined.size();
    }

    int freeCouples() {
        return freeCouples;
    }

    /** The size of the whole part. */
    int words() {
        return filled + added();
    }

    /** How many words find no room. */
    int shortage() {
        return Math.max(0, Math.max(added() - free, 2 * (apart() - freeCouples)));
    }

    int forbiddenCopies() {
        return forbiddenCopies;
    }

    private int added() {
        return joined.size() + 2 * apart() + needs.singles();
    }
}
