package i750.compiler.syntax;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.isa.image.Origin;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The errors and warnings of one compilation. */
public final class Complaints {
    private final Set<Diagnostic> found = new LinkedHashSet<>();
    private int errors;
    private boolean isQuiet;

    public static InputException error(Origin origin, String message) {
        return new InputException(origin.error(message));
    }

    public static InputException error(Origin origin, String message, @Nullable String help) {
        return new InputException(origin.error(message).withHelp(help));
    }

    /** An error about something that also stands at {@code earlier}. */
    public static InputException clash(Origin origin, String message, Origin earlier) {
        return new InputException(origin.error(message).withNote(earlier.span(), "the earlier one is here"));
    }

    /** Gives what {@code work} does, with no warnings if it is code that never runs. */
    public <T> T unlessDead(boolean isDead, Supplier<T> work) {
        boolean before = isQuiet;
        isQuiet |= isDead;
        try {
            return work.get();
        } finally {
            isQuiet = before;
        }
    }

    public void add(Diagnostic diagnostic) {
        boolean hasRoom = diagnostic.isError() ? errors < CLimits.ERRORS : !isQuiet && found.size() < CLimits.ERRORS;
        if (hasRoom && found.add(diagnostic) && diagnostic.isError()) {
            errors++;
        }
    }

    /** Runs {@code work}, and keeps what it throws. */
    public boolean attempt(Runnable work) {
        try {
            work.run();
            return true;
        } catch (InputException e) {
            e.diagnostics().forEach(this::add);
            return false;
        }
    }

    public boolean hasError() {
        return errors > 0;
    }

    public List<Diagnostic> list() {
        return List.copyOf(found);
    }
}
