package i750.ide.model;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Span;
import i750.lsp.editor.Refusal;
import i750.simulator.debug.DebugException;
import java.io.File;

/** Puts failures into words. */
public final class Failures {
    private Failures() {}

    /** One line for the user. */
    public static String describe(Throwable failure) {
        if (failure instanceof InputException input) {
            Diagnostic first = input.diagnostics().get(0);
            return place(first.span()) + ": " + first.message() + (first.help() == null ? "" : "; " + first.help());
        }
        if (failure instanceof Refusal) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; give Java more with I750_JAVA_OPTS=-Xmx1g";
        }
        return failure instanceof DebugException refusal ? refusal.getMessage() : "internal error: " + failure;
    }

    /** The file's name without its folder, and the line if there is one. */
    public static String place(Span span) {
        return new File(span.file()).getName() + (span.line() == 0 ? "" : ":" + span.line());
    }
}
