package i750.packer.allocate;

import i750.packer.flow.Places;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * Gives variables registers, as Chaitin and Briggs do: merges the two ends of a copy where that is safe, sets aside the
 * variables that are sure of a register and then those that would miss it least, and colours them in the opposite order.
 */
final class RegisterColouring {
    /** A move between two places, which costs nothing if they share a register. */
    record Copy(int to, int from, double weight) {}

    private final BitSet[] clashes;
    private final double[] worth;
    private final int registers;
    private final BitSet variables;
    private final int[] merged;
    private final int[] colours;
    private final List<List<Integer>> partners = new ArrayList<>();

    /**
     * @param clashes from {@link Interference}; it is changed
     * @param worth what it costs each variable to go without a register
     * @param registers the mask of those that can be given
     */
    RegisterColouring(BitSet variables, BitSet[] clashes, double[] worth, int registers) {
        this.variables = (BitSet) variables.clone();
        this.clashes = clashes;
        this.worth = worth.clone();
        this.registers = registers;
        merged = new int[clashes.length];
        colours = new int[clashes.length];
        Arrays.setAll(merged, place -> place);
        Arrays.setAll(colours, place -> place < Places.FIXED ? place : Places.NONE);
        for (int place = 0; place < clashes.length; place++) {
            partners.add(new ArrayList<>(0));
        }
    }

    /** The register of each place, or {@link Places#NONE}. */
    int[] run(List<Copy> copies) {
        for (Copy copy : copies.stream()
                .sorted(Comparator.comparingDouble(copy -> -copy.weight()))
                .toList()) {
            int to = find(copy.to());
            int from = find(copy.from());
            partners.get(to).add(from);
            partners.get(from).add(to);
            if (to != from && Math.min(to, from) >= Places.FIXED && !clashes[to].get(from) && isSafe(to, from)) {
                merge(to, from);
            }
        }
        for (int variable : order()) {
            colours[variable] = choose(variable);
        }
        int[] all = new int[colours.length];
        Arrays.setAll(all, place -> colours[find(place)]);
        return all;
    }

    private int find(int place) {
        int at = place;
        while (merged[at] != at) {
            merged[at] = merged[merged[at]];
            at = merged[at];
        }
        return at;
    }

    /** The registers that {@code others} leave free. */
    private int open(BitSet others) {
        int open = registers;
        for (int other = others.nextSetBit(0); other >= 0; other = others.nextSetBit(other + 1)) {
            open &= colours[other] == Places.NONE ? -1 : ~(1 << colours[other]);
        }
        return open;
    }

    private int degree(int variable) {
        return clashes[variable].get(Places.FIXED, clashes.length).cardinality();
    }

    private boolean isSafe(int one, int other) {
        BitSet both = (BitSet) clashes[one].clone();
        both.or(clashes[other]);
        int room = Integer.bitCount(open(both));
        for (int place = both.nextSetBit(Places.FIXED); place >= 0 && room > 0; place = both.nextSetBit(place + 1)) {
            room -= degree(place) >= Integer.bitCount(open(clashes[place])) ? 1 : 0;
        }
        return room > 0;
    }

    private void merge(int kept, int gone) {
        merged[gone] = kept;
        variables.clear(gone);
        worth[kept] += worth[gone];
        partners.get(kept).addAll(partners.get(gone));
        clashes[kept].or(clashes[gone]);
        clashes[gone].stream().forEach(other -> {
            clashes[other].clear(gone);
            clashes[other].set(kept);
        });
    }

    private Deque<Integer> order() {
        int[] degrees = new int[clashes.length];
        int[] room = new int[clashes.length];
        Deque<Integer> easy = new ArrayDeque<>();
        BitSet hard = new BitSet();
        variables.stream().forEach(variable -> {
            degrees[variable] = degree(variable);
            room[variable] = Integer.bitCount(open(clashes[variable]));
            if (degrees[variable] < room[variable]) {
                easy.push(variable);
            } else {
                hard.set(variable);
            }
        });
        Deque<Integer> order = new ArrayDeque<>();
        while (!easy.isEmpty() || !hard.isEmpty()) {
            int next = easy.isEmpty() ? cheapest(hard, degrees) : easy.pop();
            hard.clear(next);
            order.push(next);
            clashes[next].stream().filter(hard::get).forEach(other -> {
                if (--degrees[other] < room[other]) {
                    hard.clear(other);
                    easy.push(other);
                }
            });
        }
        return order;
    }

    private int cheapest(BitSet candidates, int[] degrees) {
        int best = candidates.nextSetBit(0);
        for (int other = best; other >= 0; other = candidates.nextSetBit(other + 1)) {
            best = worth[other] * (degrees[best] + 1) < worth[best] * (degrees[other] + 1) ? other : best;
        }
        return best;
    }

    /** A register that the other end of a copy has, or else one that no neighbour is hoping for; {@code r0} comes last. */
    private int choose(int variable) {
        int open = open(clashes[variable]);
        for (int partner : partners.get(variable)) {
            if (Places.isIn(open, colours[find(partner)])) {
                return colours[find(partner)];
            }
        }
        int hoped = 1 << Places.R0;
        BitSet others = clashes[variable];
        for (int other = others.nextSetBit(Places.FIXED); other >= 0; other = others.nextSetBit(other + 1)) {
            for (int partner : colours[other] == Places.NONE ? partners.get(other) : List.<Integer>of()) {
                hoped |= colours[find(partner)] == Places.NONE ? 0 : 1 << colours[find(partner)];
            }
        }
        for (int choices : new int[] {open & ~hoped & Places.REGISTERS, open & Places.REGISTERS & ~1, open}) {
            if (choices != 0) {
                return Integer.numberOfTrailingZeros(choices);
            }
        }
        return Places.NONE;
    }
}
