package i750.debugger.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that happened in one step.
 *
 * @param execution null if no word ran: the step was a script's command, or a cycle with the processor halted
 * @param changes a block transfer's bytes are not among them
 */
public record StepEffects(@Nullable Execution execution, List<Change> changes, List<Transfer> transfers) {
    public StepEffects {
        changes = List.copyOf(changes);
        transfers = List.copyOf(transfers);
    }
}
