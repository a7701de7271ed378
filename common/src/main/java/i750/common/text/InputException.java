package i750.common.text;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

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
        this(file, message, null);
    }

    /** Likewise, with what to do about it. */
    public InputException(String file, String message, @Nullable String help) {
        this(Diagnostic.error(Span.wholeFile(file), message).withHelp(help));
    }

    public InputException(Span place, String message) {
        this(Diagnostic.error(place, message));
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    @Override
    public String getMessage() {
        return diagnostics.stream().map(Diagnostic::render).collect(Collectors.joining());
    }
}
