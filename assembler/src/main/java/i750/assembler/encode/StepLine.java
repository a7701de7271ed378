package i750.assembler.encode;

import i750.assembler.object.Flow;
import i750.isa.Condition;
import i750.packer.model.Datum;
import i750.packer.model.Step;
import org.jspecify.annotations.Nullable;

/**
 * One line of a packed block, before the block's labels and exits are worked out.
 *
 * @param step what it does; its route means nothing
 * @param link for a call, where the return address goes
 */
public record StepLine(
        Kind kind,
        Step step,
        Condition condition,
        Flow flow,
        @Nullable Datum link) {
    public enum Kind {
        PLAIN,
        /** {@code flow} goes to the routine. */
        CALL,
        /** {@code step} writes {@code pc}. */
        RETURN
    }
}
