package i750.toolchain.run;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Printable;
import i750.common.text.Span;
import java.nio.file.Path;
import java.util.List;

/**
 * How one case ended.
 *
 * @param name empty for a case that has no {@code test} line
 * @param failures empty if it passed
 * @param written the files that it saved or recorded
 */
public record Outcome(
        String script,
        String name,
        Span span,
        List<Diagnostic> failures,
        long cycles,
        long nanoseconds,
        List<Path> written) {
    /** The one outcome of a script that cannot be read. */
    public static Outcome unreadable(Path script, InputException fault) {
        return new Outcome(
                script.toString(), "", Span.wholeFile(script.toString()), fault.diagnostics(), 0, 0, List.of());
    }

    public boolean passed() {
        return failures.isEmpty();
    }

    /** The failures as the command line prints them, then the case. */
    public String report() {
        StringBuilder text = new StringBuilder();
        failures.forEach(failure -> text.append(failure.render()));
        if (!passed() && !name.isEmpty()) {
            text.append("  in case: ").append(Printable.of(name)).append('\n');
        }
        return text.toString();
    }
}
