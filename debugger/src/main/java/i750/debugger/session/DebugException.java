package i750.debugger.session;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Spelling;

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

    /** {@code message}, and the nearest of {@code candidates} to {@code name} if one is near. */
    static DebugException suggesting(String message, String name, Iterable<String> candidates) {
        return new DebugException(message
                + Spelling.nearest(name, candidates)
                        .map(near -> "; did you mean `" + near + "`?")
                        .orElse(""));
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
