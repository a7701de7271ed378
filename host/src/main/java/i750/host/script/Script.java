package i750.host.script;

import i750.common.text.Diagnostic;
import i750.common.text.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A script as read, with its includes in place. It can be run if there are no {@code errors}.
 *
 * @param definitions the {@code define} statements, by name
 * @param files the script and its includes
 */
public record Script(
        String file,
        List<Case> cases,
        Map<String, ScriptStatement> definitions,
        List<Path> files,
        List<Diagnostic> errors) {
    /**
     * What runs on one board. The commands before the first {@code test} are a case with an empty title.
     *
     * @param values for one of the cases that {@code for} makes, what each name stands for
     */
    public record Case(String title, Span span, List<ScriptStatement> statements, Map<String, Word> values) {

        /** The title, then any values: {@code clamps (GAIN=3, WIDTH=8)}. */
        public String name() {
            if (values.isEmpty()) {
                return title;
            }
            return values.entrySet().stream()
                    .map(value -> value.getKey() + "=" + value.getValue().text())
                    .collect(Collectors.joining(", ", title.isEmpty() ? "(" : title + " (", ")"));
        }
    }
}
