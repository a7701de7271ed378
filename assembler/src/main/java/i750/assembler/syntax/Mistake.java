package i750.assembler.syntax;

import i750.common.text.Diagnostic;
import i750.common.text.Span;

/** Gives up on one line or clause. Whoever reads the next one catches it. */
public final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    public Mistake(Diagnostic diagnostic) {
        super(null, null, false, false);
        this.diagnostic = diagnostic;
    }

    Mistake(Span span, String message) {
        this(Diagnostic.error(span, message));
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
