package i750.packer.schedule;

import java.util.Arrays;
import java.util.List;

/**
 * The cycles that a pass takes in the long run. Where passes overlap, the words between two of the loop's branches may do more
 * or less than one pass's work, so only a whole round of the words says what the loop costs.
 */
final class MeanPass {
    private static final long UNREACHED = Long.MIN_VALUE / 2;

    /** The words from the start of one pass to that of the next. Starts are numbered from 0. */
    record Leg(int from, int to, int words) {}

    private MeanPass() {}

    static double least(int starts, List<Leg> legs) {
        return -most(
                starts,
                legs.stream()
                        .map(leg -> new Leg(leg.from(), leg.to(), -leg.words()))
                        .toList());
    }

    /** Karp's formula for the greatest mean of a cycle. */
    static double most(int starts, List<Leg> legs) {
        long[][] longest = new long[starts + 1][starts];
        for (int passes = 1; passes <= starts; passes++) {
            Arrays.fill(longest[passes], UNREACHED);
            for (Leg leg : legs) {
                longest[passes][leg.to()] =
                        Math.max(longest[passes][leg.to()], longest[passes - 1][leg.from()] + leg.words());
            }
        }
        double most = Double.NEGATIVE_INFINITY;
        for (int start = 0; start < starts; start++) {
            double least = Double.POSITIVE_INFINITY;
            for (int passes = 0; passes < starts; passes++) {
                least = Math.min(least, (longest[starts][start] - longest[passes][start]) / (double) (starts - passes));
            }
            most = Math.max(most, least);
        }
        return most;
    }
}
