package i750.packer.model;

import java.util.List;

/** A block cannot be packed, through a fault of its source. */
public final class BlockRefusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public enum Reason {
        /** The step reads the one variable, which some path has not set. */
        UNSET_VARIABLE,
        /** Too few scratch registers, and no pointer to spill through. Most variables are alive at the step. */
        TOO_FEW_REGISTERS,
        /** The variables are alive across the step's call out of the block, and there is no pointer to spill through. */
        ALIVE_ACROSS_CALL,
        /** The block is past {@link Block#MAX_STEPS} or {@link Block#MAX_VARIABLES}. */
        TOO_LARGE
    }

    private final Reason reason;
    private final int step;
    private final transient List<Integer> variables;

    /** The message is a diagnostic's, and names the variables. */
    public BlockRefusal(Reason reason, int step, List<Integer> variables, String message) {
        super(message, null, false, false);
        this.reason = reason;
        this.step = step;
        this.variables = List.copyOf(variables);
    }

    public Reason reason() {
        return reason;
    }

    public int step() {
        return step;
    }

    public List<Integer> variables() {
        return variables;
    }
}
