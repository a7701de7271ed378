package i750.host.script;

import i750.common.text.Diagnostic;
import i750.common.text.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A script as read, with its includes in place. It can be run if there are no {@code errors}.
 *
 * @param definitions the {@code define} statements, by name
 * @param files the script and its includes
 */
public record Script(
        String file, List<Case> cases, Map<String, Statement> definitions, List<Path> files, List<Diagnostic> errors) {
    /** What runs on one board. The commands before the first {@code test} are a case with an empty name. */
    public record Case(String name, Span span, List<Statement> statements) {}
}
