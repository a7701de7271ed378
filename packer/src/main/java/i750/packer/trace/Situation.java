package i750.packer.trace;

import i750.packer.flow.Places;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How things stand between two words: the steps up to {@code visit} have been done, but for the {@code pending} tasks.
 *
 * @param contents what each of the processor's places holds, where that matters
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
public record Situation(
        Visit visit, List<Task> pending, @Nullable Quantity[] contents) {
    /** Nothing is pending, and everything is where the steps have it. */
    public static Situation settled(Visit visit) {
        return new Situation(visit, List.of(), Arrays.copyOf(visit.values(), Places.FIXED));
    }
}
