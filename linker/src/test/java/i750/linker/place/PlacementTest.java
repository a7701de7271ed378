package i750.linker.place;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds placement against a search that tries every position for every table and pair. */
class PlacementTest {
    private static final int IMPOSSIBLE = 1000;
    private static final int CASES = Integer.getInteger("cases", 400);

    @Test
    void copiesAreAsFewAsAnExhaustiveSearchFinds() {
        int fitted = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed * 7919L);
            int capacity = 10 + 2 * random.nextInt(3);
            Demand demand = demand(random, capacity);
            int[] slots = new int[capacity];
            Arrays.fill(slots, Placement.FREE);
            demand.pins().forEach((address, word) -> slots[address] = word);
            int fewest = fewest(demand, slots, 0, IMPOSSIBLE);

            Optional<Placement> placed = Placement.of(demand, capacity, new BitSet());

            placed.ifPresent(placement -> assertMeets(placement, demand));
            assertThat(placed.map(placement -> placement.taken().cardinality()).orElse(IMPOSSIBLE))
                    .as("%s in %d", demand, capacity)
                    .isEqualTo(fewest);
            fitted += placed.isPresent() ? 1 : 0;
        }
        assertThat(fitted).isBetween(CASES / 2, CASES - 1);
    }

    @Test
    void aUniqueWordIsNotCopiedIfThereIsAnyOtherWay() {
        int fitted = 0;
        for (int seed = 0; seed < CASES / 2; seed++) {
            Demand any = demand(new Random(seed * 7919L), 12);
            Demand demand = new Demand(any.words(), any.pins(), any.pairs(), any.tables(), Set.of(0));
            int[] slots = new int[12];
            Arrays.setAll(slots, address -> demand.pins().getOrDefault(address, Placement.FREE));
            if (fewest(demand, slots, 0, IMPOSSIBLE) != IMPOSSIBLE) {
                assertThat(Placement.of(demand, 12, new BitSet()).orElseThrow().addresses(0))
                        .as("%s", demand)
                        .hasSize(1);
                fitted++;
            }
        }
        assertThat(fitted).isGreaterThan(CASES / 10);
    }

    @Test
    void wordsStandInOrderButLeaveRoomForThePairs() {
        List<Pair> pair = List.of(new Pair(1, 2));
        assertThat(slots(new Demand(List.of(0, 1, 2, 3, 4), Map.of(), pair, List.of(), Set.of()), 8))
                .containsExactly(0, 3, 1, 2, 4, -1, -1, -1);
        assertThat(slots(new Demand(List.of(0, 3, 1, 2, 4, 5), Map.of(5, 4, 7, 5), pair, List.of(), Set.of()), 8))
                .containsExactly(0, 3, 1, 2, -1, 4, -1, 5);
        assertThat(slots(new Demand(List.of(0, 3, 1, 2, 4, 5), Map.of(3, 4, 5, 5), pair, List.of(), Set.of()), 6))
                .containsExactly(1, 2, 0, 4, 3, 5);
        assertThat(slots(new Demand(List.of(0, 3, 6, 1, 2, 4), Map.of(5, 4), pair, List.of(), Set.of()), 6))
                .containsExactly(0, 3, 1, 2, 6, 4);
    }

    private static List<Integer> slots(Demand demand, int capacity) {
        Placement placement = Placement.of(demand, capacity, new BitSet()).orElseThrow();
        return IntStream.range(0, capacity).mapToObj(placement::wordAt).toList();
    }

    @Test
    void whatDoesNotFitIsCountedExactlyOrIfItIsHugeAtLeast() {
        List<Pair> pairs = List.of(new Pair(0, 1), new Pair(0, 2));
        List<List<Integer>> tables = List.of(List.of(3, 3, 3), List.of(2, 1));
        Demand small = new Demand(
                List.of(0, 1, 2, 3), Map.of(), List.of(), List.of(List.of(0, 1, 2), List.of(3, 1, 3)), Set.of());
        assertThat(Placement.placesWanted(small, 2)).isEqualTo(Map.of(0, 1, 1, 2, 2, 1, 3, 2));
        Demand huge = new Demand(IntStream.range(0, 5000).boxed().toList(), Map.of(0, 6000), pairs, tables, Set.of());
        assertThat(Placement.placesWanted(huge, 2)).containsAllEntriesOf(Map.of(0, 2, 1, 1, 3, 3, 4999, 1, 6000, 1));
    }

    private static Demand demand(Random random, int capacity) {
        int words = 3 + random.nextInt(5);
        Map<Integer, Integer> pins = new LinkedHashMap<>();
        for (int word = random.nextInt(4); word > 0; word--) {
            pins.put(random.nextInt(capacity), word - 1);
        }
        Set<Pair> pairs = new LinkedHashSet<>();
        for (int left = random.nextInt(6); left > 0; left--) {
            int even = random.nextInt(words);
            pairs.add(new Pair(even, (even + 1 + random.nextInt(words - 1)) % words));
        }
        List<List<Integer>> tables = new ArrayList<>();
        for (int left = random.nextInt(4); left > 0; left--) {
            tables.add(random.ints(1 + random.nextInt(4), 0, words).boxed().toList());
        }
        return new Demand(IntStream.range(0, words).boxed().toList(), pins, List.copyOf(pairs), tables, Set.of());
    }

    /** The fewest words, below {@code best}, once the tables and pairs from number {@code item} on are added. */
    private static int fewest(Demand demand, int[] slots, int item, int best) {
        int words = 0;
        int present = 0;
        for (int word : slots) {
            words += word >= 0 ? 1 : 0;
            present |= word >= 0 ? 1 << word : 0;
        }
        for (int unique : demand.unique()) {
            if (Arrays.stream(slots).filter(word -> word == unique).count() > 1) {
                return best;
            }
        }
        words += demand.words().size() - Integer.bitCount(present);
        int tables = demand.tables().size();
        if (words >= best || words > slots.length) {
            return best;
        }
        if (item == tables + demand.pairs().size()) {
            return words;
        }
        Pair pair = item < tables ? null : demand.pairs().get(item - tables);
        List<Integer> row = pair == null ? demand.tables().get(item) : List.of(pair.even(), pair.odd());
        int least = best;
        for (int start = 0; start + row.size() <= slots.length; start += pair == null ? 1 : 2) {
            int[] with = slots.clone();
            boolean agrees = true;
            for (int i = 0; i < row.size(); i++) {
                agrees &= with[start + i] < 0 || with[start + i] == row.get(i);
                with[start + i] = row.get(i);
            }
            least = agrees ? fewest(demand, with, item + 1, least) : least;
        }
        return least;
    }

    private static void assertMeets(Placement placement, Demand demand) {
        demand.words().forEach(word -> assertThat(placement.addresses(word)).isNotEmpty());
        demand.pins()
                .forEach(
                        (address, word) -> assertThat(placement.wordAt(address)).isEqualTo(word));
        for (Pair pair : demand.pairs()) {
            int even = placement.address(pair);
            assertThat(even).isEven();
            assertThat(new Pair(placement.wordAt(even), placement.wordAt(even + 1)))
                    .isEqualTo(pair);
        }
        for (int table = 0; table < demand.tables().size(); table++) {
            int start = placement.tableStart(table);
            List<Integer> entries = demand.tables().get(table);
            assertThat(IntStream.range(start, start + entries.size()).map(placement::wordAt))
                    .containsExactlyElementsOf(entries);
        }
    }

    @Test
    void manyTablesFillTheRamWhenEachMustServeItsPairs() {
        List<Integer> words = IntStream.range(0, 512).boxed().toList();
        List<List<Integer>> tables = new ArrayList<>();
        List<Pair> pairs = new ArrayList<>();
        for (int start = 0; start < 510; start += 17) {
            tables.add(words.subList(start, start + 17));
            int even = (start + 2) & ~1;
            pairs.add(new Pair(even, even + 1));
        }
        Collections.shuffle(tables, new Random(1));
        Demand demand = new Demand(words, Map.of(), pairs, tables, Set.of());
        assertMeets(Placement.of(demand, 512, new BitSet()).orElseThrow(), demand);
    }
}
