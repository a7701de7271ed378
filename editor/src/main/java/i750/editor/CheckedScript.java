package i750.editor;

import i750.assembler.pack.PackMode;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Span;
import i750.host.script.ProgramTools;
import i750.host.script.Script;
import i750.host.script.ScriptCheck;
import i750.host.script.ScriptLiterals;
import i750.host.script.ScriptReader;
import i750.host.script.ScriptStatement;
import i750.host.script.ScriptWords;
import i750.host.script.Word;
import i750.isa.image.Program;
import i750.toolchain.build.Sources;
import i750.toolchain.build.StoredFiles;
import i750.toolchain.run.ScriptTools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One script with its includes and the programs that it names. */
final class CheckedScript implements ProgramTools {
    private static final int MOST_NOTES = 10;

    final Path file;
    final Script script;
    final List<Diagnostic> diagnostics = new ArrayList<>();

    private final Workspace workspace;
    private final Stamps stamps;
    private final Map<List<Path>, BuiltProgram> units = new LinkedHashMap<>();
    private final ScriptTools tools;
    private @Nullable NameTable names;

    CheckedScript(Path file, Workspace workspace) {
        this.file = file;
        this.workspace = workspace;
        stamps = new Stamps(workspace.texts);
        Sources sources = workspace.texts.sources().packing(PackMode.DRAFT);
        tools = new ScriptTools(unused -> {}, sources);
        script = ScriptReader.read(workspace.texts.read(stamps.watch(file)), included -> {
            if (!workspace.texts.exists(stamps.watch(included))) {
                throw new InputException(included.toString(), "there is no such file");
            }
            return sources.read(included);
        });
        for (Script.Case one : script.cases()) {
            for (ScriptStatement statement : one.statements()) {
                statement.words("PATH").forEach(path -> stamps.watch(ScriptLiterals.input(path)));
                List<Path> files = files(statement, workspace.texts);
                files.forEach(stamps::watch);
                if (!units.containsKey(files)) {
                    build(files).ifPresent(unit -> units.put(files, unit));
                }
            }
        }
        diagnostics.addAll(script.errors());
        diagnostics.addAll(ScriptCheck.check(script, this));
    }

    /** The files of the program that {@code statement} names, if it names one. */
    static List<Path> files(ScriptStatement statement, FileTexts texts) {
        return statement.programFiles().stream().map(texts::asNamed).toList();
    }

    /** A stored program needs no build, and a missing file or a project with no sources can have none. */
    private Optional<BuiltProgram> build(List<Path> files) {
        if (files.isEmpty()
                || StoredFiles.isProgram(files.get(0))
                || !files.stream().allMatch(workspace.texts::exists)) {
            return Optional.empty();
        }
        BuildPlan plan = workspace.plan(files);
        return plan.files().isEmpty() ? Optional.empty() : Optional.of(workspace.unit(plan));
    }

    boolean isCurrent() {
        return stamps.areCurrent()
                && units.values().stream()
                        .allMatch(unit -> workspace.unit(unit.plan).equals(unit));
    }

    boolean reads(Path file) {
        return stamps.contains(file);
    }

    /** A program's own mistakes become notes on one error, at the line that loads it. */
    @Override
    public Program program(List<Path> files, Map<String, Long> constants) {
        List<Path> keys = files.stream().map(workspace.texts::asNamed).toList();
        BuiltProgram unit = units.get(keys);
        if (unit == null || !constants.isEmpty()) {
            Optional<Path> missing =
                    keys.stream().filter(file -> !workspace.texts.exists(file)).findFirst();
            if (missing.isPresent()) {
                throw new InputException(String.valueOf(missing.get().getFileName()), "there is no such file");
            }
            return tools.program(files, constants);
        }
        List<Diagnostic> errors = unit.diagnostics.stream()
                .filter(Diagnostic::isError)
                .limit(MOST_NOTES)
                .toList();
        if (errors.isEmpty()) {
            return unit.build.programOrThrow();
        }
        Span place = script.cases().stream()
                .flatMap(one -> one.statements().stream())
                .filter(statement -> files(statement, workspace.texts).equals(keys))
                .findFirst()
                .orElseThrow()
                .span();
        Diagnostic failure = Diagnostic.error(
                place, "this program does not build: " + errors.get(0).message());
        for (Diagnostic error : errors) {
            failure = failure.withNote(error.span(), error.message());
        }
        throw new InputException(failure);
    }

    @Override
    public long evaluate(Span span, Function<String, OptionalLong> values, Iterable<String> known) {
        return tools.evaluate(span, values, known);
    }

    /** The builds whose names a line can use: those that its case has named by then or, outside a case, all. */
    List<BuiltProgram> unitsAt(Path file, int line) {
        List<BuiltProgram> named = List.of();
        for (Script.Case one : script.cases()) {
            if (isAbove(one.span(), file, line)) {
                named = unitsOf(one.statements().stream()
                        .filter(statement -> isAbove(statement.span(), file, line) || !isIn(statement.span(), file))
                        .toList());
            }
        }
        return named.isEmpty() ? allUnits() : named;
    }

    List<BuiltProgram> allUnits() {
        return List.copyOf(units.values());
    }

    /** The builds that {@code statements} name, as a run searches them: loaded, then stored, each latest first. */
    List<BuiltProgram> unitsOf(List<ScriptStatement> statements) {
        List<BuiltProgram> loaded = new ArrayList<>();
        List<BuiltProgram> stored = new ArrayList<>();
        for (ScriptStatement statement : statements) {
            BuiltProgram unit = units.get(files(statement, workspace.texts));
            if (unit != null) {
                (statement.is("load") ? loaded : stored).add(0, unit);
            }
        }
        loaded.addAll(stored);
        return loaded;
    }

    private boolean isAbove(Span span, Path file, int line) {
        return span.line() <= line && isIn(span, file);
    }

    private boolean isIn(Span span, Path file) {
        return workspace.texts.path(span.file()).equals(workspace.texts.key(file));
    }

    OptionalLong value(Word word) {
        List<Program> programs = unitsAt(
                        Path.of(word.span().file()), word.span().line())
                .stream()
                .flatMap(unit -> unit.program().stream())
                .toList();
        return ScriptWords.value(word, script, programs, this);
    }

    NameTable names() {
        if (names == null) {
            names = new ScriptNames(this).table(workspace.texts);
        }
        return names;
    }
}
