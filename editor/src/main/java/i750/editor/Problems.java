package i750.editor;

import i750.assembler.library.Library;
import i750.common.text.Diagnostic;
import i750.common.text.Span;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gathers the diagnostics of every build that an open file belongs to, each where an editor can show it. */
final class Problems {
    private final Workspace workspace;
    private final Map<Path, List<Diagnostic>> found = new LinkedHashMap<>();
    private final Set<String> seen = new HashSet<>();

    private Problems(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Those of the builds that {@code files} belong to. Each of them is a key, with mistakes or without. */
    static Map<Path, List<Diagnostic>> of(Workspace workspace, Collection<Path> files) {
        Problems problems = new Problems(workspace);
        for (Path file : files) {
            problems.found.putIfAbsent(file, new ArrayList<>());
            if (!workspace.texts.isBuiltIn(file)) {
                problems.check(file);
            }
        }
        return problems.found;
    }

    private void check(Path file) {
        switch (workspace.texts.language(file)) {
            case MICROCODE, C -> workspace.units(file).forEach(this::add);
            case SCRIPT ->
                workspace.scripts(file).forEach(script -> {
                    script.allUnits().forEach(workspace.packer::pack);
                    script.diagnostics.forEach(one -> add(one, file));
                });
            case PROJECT -> {
                Projects.Reading project = workspace.projects.read(workspace.texts.spelling(file));
                project.errors().forEach(error -> add(error, file));
                if (!project.sources().isEmpty()) {
                    add(workspace.unit(workspace.plan(List.of(workspace.texts.spelling(file)))));
                }
            }
        }
    }

    private void add(BuiltProgram unit) {
        workspace.packer.pack(unit);
        Path project = unit.plan.project();
        Path home = project != null && workspace.isProject(unit.plan)
                ? project
                : unit.plan.files().stream()
                        .filter(workspace.texts::exists)
                        .findFirst()
                        .orElse(unit.plan.files().get(0));
        unit.diagnostics.forEach(diagnostic -> add(diagnostic, home));
    }

    /** A message about a built-in file goes to the line that led there, and one about a missing file to {@code home}. */
    private void add(Diagnostic diagnostic, Path home) {
        Diagnostic shown = diagnostic;
        if (!isShowable(diagnostic.span())) {
            List<Diagnostic.Note> notes = new ArrayList<>(diagnostic.notes());
            Optional<Diagnostic.Note> caller =
                    notes.stream().filter(note -> isShowable(note.span())).findFirst();
            caller.ifPresent(notes::remove);
            if (Library.holds(diagnostic.span().file())) {
                notes.add(0, new Diagnostic.Note(diagnostic.span(), "it arises here"));
            }
            shown = diagnostic
                    .movedTo(
                            caller.map(Diagnostic.Note::span).orElse(Span.wholeFile(home.toString())),
                            (caller.isPresent() ? "" : diagnostic.span().file() + ": ") + diagnostic.message())
                    .withNotes(notes);
        }
        Path file = workspace.texts.path(shown.span().file());
        if (seen.add(file + ":" + shown.span().line() + ":" + shown.span().column() + ":" + shown.message())) {
            found.computeIfAbsent(file, unused -> new ArrayList<>()).add(shown);
        }
    }

    private boolean isShowable(Span span) {
        try {
            return !Library.holds(span.file())
                    && (span.line() > 0 || workspace.texts.exists(workspace.texts.path(span.file())));
        } catch (InvalidPathException notAFile) {
            return false;
        }
    }
}
