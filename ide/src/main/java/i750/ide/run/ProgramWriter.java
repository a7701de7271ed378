package i750.ide.run;

import i750.common.text.Diagnostic;
import i750.ide.editor.Editors;
import i750.ide.editor.LiveAnalysis;
import i750.ide.files.Document;
import i750.ide.files.Documents;
import i750.ide.model.Simulation;
import i750.ide.model.Workbench;
import i750.ide.model.Worker;
import i750.ide.ui.Overlay;
import i750.linker.emit.OutputFormat;
import i750.toolchain.build.Build;
import i750.toolchain.build.Builder;
import i750.toolchain.build.Outputs;
import i750.toolchain.build.Project;
import i750.toolchain.build.Sources;
import i750.toolchain.build.StoredFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Build and Export: writes the program of the file in front, as {@code i750 asm} would, and says what went where. */
public final class ProgramWriter implements AutoCloseable {
    /** Something to write in place of, or beside, a program's usual outputs. */
    public record Export(String title, String extension, UnaryOperator<Outputs> outputs) {}

    public static final List<Export> EXPORTS = Stream.concat(
                    Stream.of(OutputFormat.values()).map(ProgramWriter::image),
                    Stream.of(
                            new Export(
                                    "Listing",
                                    ".lst",
                                    usual -> new Outputs(
                                            usual.output(),
                                            usual.emit(),
                                            beside(usual, usual.listing(), ".lst"),
                                            null,
                                            null)),
                            new Export(
                                    "Map",
                                    ".map",
                                    usual -> new Outputs(
                                            usual.output(),
                                            usual.emit(),
                                            null,
                                            beside(usual, usual.map(), ".map"),
                                            null))))
            .toList();

    private record Built(List<Diagnostic> warnings, List<Path> files, List<String> notes) {}

    private final Workbench workbench;
    private final Documents documents;
    private final Editors editors;
    private final LiveAnalysis analysis;
    private final Overlay overlay;
    private final OutputLog output;
    private final Worker worker;

    public ProgramWriter(
            Workbench workbench,
            Documents documents,
            Editors editors,
            LiveAnalysis analysis,
            Overlay overlay,
            OutputLog output) {
        this.overlay = overlay;
        this.workbench = workbench;
        this.documents = documents;
        this.editors = editors;
        this.analysis = analysis;
        this.output = output;
        worker = new Worker("export", workbench::say);
    }

    public void build() {
        write(UnaryOperator.identity());
    }

    public void export(Export kind) {
        write(kind.outputs());
    }

    @Override
    public void close() {
        worker.finish();
    }

    /** Sources are saved first, so that the debug file's lines are those on disk. */
    private void write(UnaryOperator<Outputs> wanted) {
        Optional<Path> front =
                editors.active().get().filter(Document::isProgramText).map(Document::path);
        if (front.isEmpty()) {
            workbench.say("Open a source, a script or a project to build");
            return;
        }
        documents.saveAll(
                documents.all().stream().filter(Document::isProgramText).toList(),
                () -> analysis.ask(
                        services -> services.programs(front.get()), programs -> choose(front.get(), programs, wanted)));
    }

    private void choose(Path front, List<List<Path>> programs, UnaryOperator<Outputs> wanted) {
        if (programs.isEmpty()) {
            workbench.say("There is nothing to build: " + front.getFileName() + " is part of no program");
        } else if (programs.size() == 1) {
            start(programs.get(0), wanted);
        } else {
            overlay.pick(
                    "Build which program?",
                    programs.stream()
                            .map(files -> new Overlay.Choice(names(files), "", () -> start(files, wanted)))
                            .toList());
        }
    }

    private void start(List<Path> files, UnaryOperator<Outputs> wanted) {
        workbench.say("Building " + names(files));
        worker.ask(() -> write(files, wanted), built -> report(files, built), failure -> {
            clearUnlessInSession();
            output.refusal("Cannot build", failure);
        });
    }

    private static Built write(List<Path> files, UnaryOperator<Outputs> wanted) {
        Optional<Project> project =
                Optional.of(files.get(0)).filter(Project::isProjectFile).map(file -> Project.read(file, Sources.DISK));
        Build build = project.map(whole -> whole.build(Sources.DISK)).orElseGet(() -> Builder.build(files));
        Outputs usual = project.map(Project::outputs)
                .orElseGet(() -> new Outputs(
                        StoredFiles.withExtension(files.get(0), ".bin"), OutputFormat.BIN, null, null, null));
        Outputs outputs = wanted.apply(usual);
        return new Built(build.diagnostics(), outputs.write(build, build.dependencies()), outputs.notes(build));
    }

    private void report(List<Path> program, Built built) {
        clearUnlessInSession();
        output.note("built " + names(program), () -> {});
        built.warnings().forEach(output::report);
        built.files().forEach(file -> output.file("wrote", file));
        built.notes().forEach(note -> output.note(note, () -> {}));
        workbench.reveal("output");
        workbench.say(
                "Wrote " + names(built.files()) + " in " + built.files().get(0).getParent());
    }

    /** What a session has printed stays. */
    private void clearUnlessInSession() {
        if (workbench.simulation().state().get() == Simulation.State.NONE
                || workbench.simulation().hasEnded()) {
            output.clear();
        }
    }

    private static Export image(OutputFormat kind) {
        String title = switch (kind) {
            case BIN -> "Program";
            case RAW -> "Raw Image";
            case HEX -> "Intel HEX";
            case MEM -> "Verilog Memory";
            case C -> "C Arrays";
        };
        return new Export(
                title,
                kind.extension(),
                usual -> new Outputs(
                        beside(usual, kind == usual.emit() ? usual.output() : null, kind.extension()),
                        kind,
                        null,
                        null,
                        null));
    }

    /** The file that the project names, or else one beside its output. */
    private static Path beside(Outputs usual, @Nullable Path named, String extension) {
        return named != null ? named : StoredFiles.withExtension(usual.output(), extension);
    }

    private static String names(List<Path> files) {
        return files.stream().map(file -> String.valueOf(file.getFileName())).collect(Collectors.joining(", "));
    }
}
