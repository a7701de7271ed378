package i750.host.script;

import java.util.Locale;
import java.util.Optional;

/**
 * How two arrays differ by more than a tolerance.
 *
 * @param first the index of the first cell that does
 * @param wrong how many of the {@code cells} do
 * @param largest the largest difference
 */
record ArrayMismatch(int first, int wrong, int cells, int largest, int tolerance) {
    /** Compares within the statement's TOLERANCE, if it has one. */
    static Optional<ArrayMismatch> of(Call call, CellType type, byte[] actual, byte[] wanted) {
        int tolerance = tolerance(call);
        int cells = type.count(call, wanted.length);
        int first = 0;
        int wrong = 0;
        int largest = 0;
        for (int index = cells - 1; index >= 0; index--) {
            int difference = Math.abs(type.get(actual, index) - type.get(wanted, index));
            largest = Math.max(largest, difference);
            if (difference > tolerance) {
                first = index;
                wrong++;
            }
        }
        return wrong == 0 ? Optional.empty() : Optional.of(new ArrayMismatch(first, wrong, cells, largest, tolerance));
    }

    static int tolerance(Call call) {
        return call.has("TOLERANCE") ? call.integer("TOLERANCE", 0, 0xFFFF) : 0;
    }

    /** Such as "3 of 64 values differ by more than 1". */
    String count(String things) {
        return String.format(Locale.ROOT, "%,d of %,d %s %s", wrong, cells, things, wrong == 1 ? "differs" : "differ")
                + (tolerance == 0 ? "" : " by more than " + tolerance);
    }

    /** The same, and the largest difference. */
    String summary(String things) {
        return count(things) + (wrong == 1 ? "" : ", and the largest difference is " + largest);
    }
}
