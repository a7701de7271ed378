package i750.packer.search;

import i750.packer.flow.Places;
import org.jspecify.annotations.Nullable;

/** The state of a search after some words. */
final class SearchState {
    private static final int[] NOTHING_KNOWN = {};

    /** The value in each place, or {@link Agenda#NONE} if it holds nothing that is needed. */
    final short[] holds = new short[Places.FIXED];

    /** The places that hold a value, and those that hold their goal. */
    int occupied;

    int met;

    /** Every job before {@code base} is done; bit n of {@code done} says whether the job n after it is. */
    int base;

    long done;

    /** {@link Appraisal}'s sums over the jobs that are left. */
    int work;

    int aluJobs;
    int writes;

    /** Where the tallest job that is left stands in {@link Appraisal}'s order. */
    int tallest;

    /** The last word wrote {@code pc}, so exactly one more must follow. */
    boolean jumping;

    /** What the ways off the path so far will have to pay: see {@link Appraisal#toll}. */
    int toll;

    int score;
    long hash;

    @Nullable
    SearchState parent;

    /** The word that led here. */
    @Nullable
    Play play;

    /** If that word branches, how things stand on the other way. */
    @Nullable
    SearchState exit;

    /** For each value, where it is, apart from the {@link #changed} places. It spares most of a look through them all. */
    private int[] known = NOTHING_KNOWN;

    private int changed = -1;

    /** Becomes a copy of {@code other}, in which each value has the places that {@code placesOf} gives. */
    void copyFrom(SearchState other, int[] placesOf) {
        copyFrom(other);
        known = placesOf;
        changed = 0;
    }

    void copyFrom(SearchState other) {
        changed = -1;
        System.arraycopy(other.holds, 0, holds, 0, Places.FIXED);
        occupied = other.occupied;
        met = other.met;
        base = other.base;
        done = other.done;
        work = other.work;
        aluJobs = other.aluJobs;
        writes = other.writes;
        tallest = other.tallest;
        jumping = other.jumping;
        toll = other.toll;
        score = other.score;
        hash = other.hash;
    }

    SearchState copy() {
        SearchState copy = new SearchState();
        copy.copyFrom(this);
        return copy;
    }

    boolean isDone(int job) {
        return job < base || (job < base + Long.SIZE && (done >>> (job - base) & 1) != 0);
    }

    /** The places that hold {@code value}. */
    int placesOf(int value) {
        int places = changed == -1 ? 0 : known[value] & occupied & ~changed;
        for (int left = occupied & changed; left != 0; left &= left - 1) {
            places |= holds[Integer.numberOfTrailingZeros(left)] == value ? left & -left : 0;
        }
        return places;
    }

    void hold(int place, int value) {
        holds[place] = (short) value;
        occupied |= 1 << place;
        changed |= 1 << place;
    }

    void clear(int places) {
        for (int left = places; left != 0; left &= left - 1) {
            holds[Integer.numberOfTrailingZeros(left)] = Agenda.NONE;
        }
        occupied &= ~places;
        met &= ~places;
    }
}
