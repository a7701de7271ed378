package i750.linker.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Chooses where the jump tables start.
 *
 * <p>A table can share words with pins, pairs and other tables, and finding the best overlap is as hard as finding a
 * shortest common superstring. So each table first takes its best place, longest first. Unless that is provably the
 * best, a few tables at a time are then taken out and put back, by a seeded sequence and for a fixed amount of work.
 */
final class TableSearch {
    static final int NOWHERE = -1;

    /** Work is counted in slots examined, so the result does not depend on the machine. */
    private static final long WORK_TO_IMPROVE = 600_000;

    private static final long WORK_TO_FIT = 60_000_000;

    /** A few tables can be arranged in only a few ways: this many rounds, times the cube of their number, suffice. */
    private static final long ROUNDS = 20;

    private static final int MOST_MOVED = 4;

    /** A table need never stand further from its neighbour than the two words that complete their pairs. */
    private static final int SLACK = 2;

    private record Score(int homeless, int forbiddenCopies, int shortage, int words) {
        boolean fits() {
            return homeless == 0 && forbiddenCopies == 0 && shortage == 0;
        }
    }

    private static final Comparator<Score> BETTER = Comparator.comparingInt(Score::homeless)
            .thenComparingInt(Score::forbiddenCopies)
            .thenComparingInt(Score::shortage)
            .thenComparingInt(Score::words);

    /** Addresses 0 and 1 come last, so that the entry can have them. */
    private static final Comparator<Integer> SPARING_THE_ENTRY = Comparator.comparing(start -> start < 2);

    private final DemandIndex needs;
    private final List<List<Integer>> tables;
    private final int[] pinned;
    private final Random random = new Random(750);
    private long work;

    TableSearch(DemandIndex needs, List<List<Integer>> tables, int[] pinned) {
        this.needs = needs;
        this.tables = tables;
        this.pinned = pinned;
    }

    /** Each table's address, or {@link #NOWHERE}. No arrangement can take less than {@code fewestWords}. */
    int[] starts(int fewestWords) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, tables.size())
                .boxed()
                .sorted(Comparator.comparingInt(table -> -tables.get(table).size()))
                .toList());
        int[] best = nowhere();
        for (int table : order) {
            best[table] = bestStart(best, table, places -> places.sort(SPARING_THE_ENTRY));
        }
        if (order.size() < 2) {
            return best;
        }
        Score bestScore = score(best);
        int[] current = best;
        work = 0;
        long mostRounds = ROUNDS * order.size() * order.size() * order.size();
        for (long round = 0; round < mostRounds && goesOn(bestScore, fewestWords); round++) {
            Collections.shuffle(order, random);
            int[] trial = round == 0 && !bestScore.fits()
                    ? packed(order)
                    : moved(current, order.subList(0, 1 + random.nextInt(Math.min(MOST_MOVED, order.size()))));
            Score score = score(trial);
            int comparison = BETTER.compare(score, bestScore);
            current = comparison <= 0 ? trial : current;
            if (comparison < 0) {
                best = trial;
                bestScore = score;
            }
        }
        return best;
    }

    private boolean goesOn(Score best, int fewestWords) {
        return best.fits() ? best.words() > fewestWords && work < WORK_TO_IMPROVE : work < WORK_TO_FIT;
    }

    private int[] nowhere() {
        int[] starts = new int[tables.size()];
        Arrays.fill(starts, NOWHERE);
        return starts;
    }

    /** Fills the RAM from the bottom, each time with the table whose best place is lowest, so as to leave no gaps. */
    private int[] packed(List<Integer> order) {
        int[] starts = nowhere();
        List<Integer> left = new ArrayList<>(order);
        while (!left.isEmpty() && work < WORK_TO_FIT) {
            int chosen = 0;
            int lowest = NOWHERE;
            for (int i = 0; i < left.size(); i++) {
                int start = bestStart(starts, left.get(i), Collections::sort);
                if (start != NOWHERE && (lowest == NOWHERE || start < lowest)) {
                    chosen = i;
                    lowest = start;
                }
            }
            starts[left.remove(chosen)] = lowest;
        }
        return starts;
    }

    private int[] moved(int[] starts, List<Integer> chosen) {
        int[] trial = starts.clone();
        chosen.forEach(table -> trial[table] = NOWHERE);
        for (int i = 0; i < chosen.size(); i++) {
            int table = chosen.get(i);
            // A place that is worse for one table may be what the next one needs.
            if (i + 1 < chosen.size() && random.nextBoolean()) {
                List<Integer> places = places(slots(trial), tables.get(table));
                trial[table] = places.isEmpty() ? NOWHERE : places.get(random.nextInt(places.size()));
            } else {
                trial[table] = bestStart(trial, table, places -> Collections.shuffle(places, random));
            }
        }
        return trial;
    }

    /** The pins and every table that has a start. */
    int[] slots(int[] starts) {
        int[] slots = pinned.clone();
        for (int table = 0; table < starts.length; table++) {
            put(slots, table, starts[table]);
        }
        return slots;
    }

    private void put(int[] slots, int table, int start) {
        List<Integer> entries = tables.get(table);
        for (int i = 0; start != NOWHERE && i < entries.size(); i++) {
            slots[start + i] = entries.get(i);
        }
    }

    /** The best place for a table; of equals, the first after {@code arrange} has put them in order. */
    private int bestStart(int[] starts, int table, Consumer<List<Integer>> arrange) {
        int[] without = slots(starts);
        List<Integer> places = places(without, tables.get(table));
        arrange.accept(places);
        int best = NOWHERE;
        Score bestScore = null;
        for (int start : places) {
            int[] slots = without.clone();
            put(slots, table, start);
            Score score = score(starts, slots);
            if (bestScore == null || BETTER.compare(score, bestScore) < 0) {
                best = start;
                bestScore = score;
            }
            if (work > WORK_TO_FIT) {
                break;
            }
        }
        return best;
    }

    /** Where {@code entries} can stand over or near other words. */
    private List<Integer> places(int[] slots, List<Integer> entries) {
        int[] takenBefore = new int[slots.length + 1];
        for (int address = 0; address < slots.length; address++) {
            takenBefore[address + 1] = takenBefore[address] + (slots[address] == Placement.FREE ? 0 : 1);
        }
        work += slots.length;
        List<Integer> places = new ArrayList<>();
        for (int start = 0; start + entries.size() <= slots.length; start++) {
            int from = Math.max(0, start - SLACK - 1);
            int to = Math.min(slots.length, start + entries.size() + SLACK + 1);
            if ((from == 0 || takenBefore[to] > takenBefore[from]) && agrees(slots, entries, start)) {
                places.add(start);
            }
        }
        return places;
    }

    private static boolean agrees(int[] slots, List<Integer> entries, int start) {
        for (int i = 0; i < entries.size(); i++) {
            if (slots[start + i] != Placement.FREE && slots[start + i] != entries.get(i)) {
                return false;
            }
        }
        return true;
    }

    private Score score(int[] starts) {
        return score(starts, slots(starts));
    }

    private Score score(int[] starts, int[] slots) {
        Pairing pairing = new Pairing(needs, slots);
        // A word costs far more to examine than an empty slot.
        work += slots.length + 8L * (slots.length - 2L * pairing.freeCouples());
        int homeless = 0;
        for (int start : starts) {
            homeless += start == NOWHERE ? 1 : 0;
        }
        return new Score(homeless, pairing.forbiddenCopies(), pairing.shortage(), pairing.words());
    }
}
