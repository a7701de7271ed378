package i750.simulator.debug;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;

/** A request that cannot be met. Its message is one line for the user, and the session goes on. */
public final class DebugException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public DebugException(String message) {
        super(message, null, false, false);
    }

    /** The first fault of an expression, without its place. */
    static DebugException of(InputException failure) {
        Diagnostic first = failure.diagnostics().get(0);
        return new DebugException(first.message() + (first.help() == null ? "" : "; " + first.help()));
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
