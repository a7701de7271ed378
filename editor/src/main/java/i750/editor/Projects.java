package i750.editor;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Span;
import i750.toolchain.build.BuildOptions;
import i750.toolchain.build.Project;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads project files, each once for each change. */
final class Projects {
    /** What a project file says. One with mistakes has no sources, and the default options. */
    record Reading(
            String stamp,
            List<Path> sources,
            BuildOptions options,
            Map<String, Span> defined,
            List<Diagnostic> errors) {}

    private static final Reading NONE = new Reading("", List.of(), BuildOptions.DEFAULT, Map.of(), List.of());

    private final FileTexts texts;
    private final Map<Path, Reading> readings = new HashMap<>();

    Projects(FileTexts texts) {
        this.texts = texts;
    }

    void forget() {
        readings.clear();
    }

    @Nullable
    Path around(Path file) {
        return Project.locate(file.resolveSibling(""), texts.sources())
                .map(texts::spelling)
                .orElse(null);
    }

    Reading read(@Nullable Path file) {
        if (file == null) {
            return NONE;
        }
        String stamp = texts.stamp(file);
        Reading reading = readings.get(file);
        if (reading == null || !reading.stamp().equals(stamp)) {
            try {
                Project project = Project.read(file, texts.sources());
                reading = new Reading(
                        stamp,
                        project.sources().stream().map(texts::asNamed).toList(),
                        project.options(),
                        project.defined(),
                        List.of());
            } catch (InputException e) {
                reading = new Reading(stamp, List.of(), BuildOptions.DEFAULT, Map.of(), e.diagnostics());
            }
            readings.put(file, reading);
        }
        return reading;
    }
}
