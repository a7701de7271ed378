package i750.common.text;

import java.util.List;
import java.util.stream.Collectors;

/** A fault in the user's input. Front ends print its diagnostics, and never a stack trace. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Diagnostic> diagnostics;

    public InputException(List<Diagnostic> diagnostics) {
        this.diagnostics = List.copyOf(diagnostics);
    }

    public InputException(Diagnostic diagnostic) {
        this(List.of(diagnostic));
    }

    /** A fault in {@code file} as a whole. */
    public InputException(String file, String message) {
        this(Diagnostic.error(Span.wholeFile(file), message));
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    @Override
    public String getMessage() {
        return diagnostics.stream().map(Diagnostic::render).collect(Collectors.joining());
    }
}
