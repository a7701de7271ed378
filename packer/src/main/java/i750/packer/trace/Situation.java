package i750.packer.trace;

import i750.packer.flow.Places;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How things stand between two words: the steps up to {@code visit} have been done, but for the {@code pending} tasks.
 *
 * @param contents what each of the processor's places holds, where that matters
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
public record Situation(
        Visit visit, List<Task> pending, @Nullable Quantity[] contents) {
    /** What the places hold that no step has come to yet: work that was done ahead of a branch, for its other way. */
    List<Quantity> workedAhead() {
        List<Quantity> ahead = Arrays.stream(contents)
                .filter(value -> value != null && value.computation() != null)
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        ahead.removeAll(Arrays.asList(visit.values()));
        pending.forEach(task -> ahead.removeAll(task.inputs));
        return ahead;
    }

    /** Nothing is pending, and everything is where the steps have it. */
    public static Situation settled(Visit visit) {
        return new Situation(visit, List.of(), Arrays.copyOf(visit.values(), Places.FIXED));
    }
}
