package i750.linker.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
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

    private final Needs needs;
    private final List<List<Integer>> tables;
    private final int[] pinned;
    private final Random random = new Random(750);
    private long work;

    TableSearch(Needs needs, List<List<Integer>> tables, int[] pinned) {
        this.needs = needs;
        this.tables = tables;
        this.pinned = pinned;
    }

    /** Each table's address, or {@link #NOWHERE}. No arrangement can take less than {@code fewestWords}. */
    int[] starts(int fewestWords) {
        int[] best = new int[tables.size()];
        Arrays.fill(best, NOWHERE);
        List<Integer> order = new ArrayList<>(IntStream.range(0, best.length)
                .boxed()
                .sorted(Comparator.comparingInt(table -> -tables.get(table).size()))
                .toList());
        order.forEach(table -> best[table] = bestStart(best, table, false));
        Score bestScore = score(best, slots(best));
        int[] current = best.clone();
        work = 0;
        while (!order.isEmpty()
                && (bestScore.fits()
                        ? bestScore.words() > fewestWords && work < WORK_TO_IMPROVE
                        : work < WORK_TO_FIT)) {
            Collections.shuffle(order, random);
            int[] trial = moved(current, order.subList(0, 1 + random.nextInt(Math.min(MOST_MOVED, order.size()))));
            Score score = score(trial, slots(trial));
            int comparison = BETTER.compare(score, bestScore);
            if (comparison <= 0) {
                current = trial;
            }
            if (comparison < 0) {
                System.arraycopy(trial, 0, best, 0, best.length);
                bestScore = score;
            }
            if (order.size() == 1) {
                break;
            }
        }
        return best;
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
                trial[table] = bestStart(trial, table, true);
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

    private int bestStart(int[] starts, int table, boolean anyOfTheBest) {
        int[] without = slots(starts);
        List<Integer> places = places(without, tables.get(table));
        if (anyOfTheBest) {
            Collections.shuffle(places, random);
        }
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

    /** Where {@code entries} can stand over or near other words. Addresses 0 and 1 come last, to spare the entry. */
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
        places.sort(Comparator.comparing(start -> start < 2));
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
