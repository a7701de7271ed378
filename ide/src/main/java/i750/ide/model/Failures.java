package i750.ide.model;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.debugger.session.DebugException;
import i750.editor.Refusal;

/** Puts failures into words. */
public final class Failures {
    private Failures() {}

    /** One line for the user. */
    public static String describe(Throwable failure) {
        if (failure instanceof InputException input) {
            Diagnostic first = input.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .findFirst()
                    .orElse(input.diagnostics().get(0));
            return Wording.place(first.span()) + ": " + Wording.message(first);
        }
        if (failure instanceof Refusal) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; give Java more with I750_JAVA_OPTS=-Xmx1g";
        }
        return failure instanceof DebugException refusal ? refusal.getMessage() : "internal error: " + failure;
    }
}
