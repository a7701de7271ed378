package i750.editor;

import i750.assembler.pack.PackMode;
import i750.common.text.Diagnostic;
import i750.isa.image.Program;
import i750.toolchain.build.Build;
import i750.toolchain.build.BuildOptions;
import i750.toolchain.build.Builder;
import i750.toolchain.build.Sources;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One build, with what editors ask of it worked out when they first do. */
final class BuiltProgram {
    final BuildPlan plan;
    final BuildOptions options;
    final Build build;

    /** Those of the build or, if the project file has mistakes, those. */
    final List<Diagnostic> diagnostics;

    private final Projects.Reading project;
    private final FileTexts texts;
    private final Sources sources;
    private final Stamps stamps;
    private @Nullable List<AssembledSource> modules;
    private volatile @Nullable Build searched;

    /** Builds at once. A packed block that has not been packed as it now stands gets stand-in words. */
    BuiltProgram(BuildPlan plan, Projects.Reading project, FileTexts texts) {
        this.plan = plan;
        this.project = project;
        this.texts = texts;
        options = project.options();
        sources = texts.sources();
        build = build(sources.packing(PackMode.DRAFT));
        diagnostics = project.errors().isEmpty() ? build.diagnostics() : project.errors();
        stamps = new Stamps(texts);
        Stream.concat(build.dependencies().stream(), Stream.ofNullable(plan.project()))
                .forEach(stamps::watch);
    }

    private BuiltProgram(BuiltProgram draft, Build packed) {
        plan = draft.plan;
        project = draft.project;
        texts = draft.texts;
        options = draft.options;
        sources = draft.sources;
        stamps = draft.stamps;
        build = packed;
        diagnostics = project.errors().isEmpty() ? build.diagnostics() : project.errors();
    }

    private Build build(Sources from) {
        return plan.links()
                ? Builder.build(plan.files(), options, from)
                : Builder.assemble(plan.files(), options, from);
    }

    /** Builds the same texts in full, which may take seconds, and gives whether that is news. It needs no lock. */
    boolean search() {
        boolean isNews = searched == null;
        if (isNews) {
            searched = build(sources);
        }
        return isNews;
    }

    /** This program with its real words, once the search has found them. */
    BuiltProgram latest() {
        Build packed = searched;
        return packed == null ? this : new BuiltProgram(this, packed);
    }

    /** The linked program, unless some of its words only stand in: its addresses and cycles then mean nothing. */
    Optional<Program> program() {
        return build.program().filter(unused -> !build.isProvisional());
    }

    boolean isCurrent() {
        return stamps.areCurrent();
    }

    boolean reads(Path file) {
        return stamps.contains(file);
    }

    /** One for each source. */
    List<AssembledSource> modules() {
        if (modules == null) {
            modules = build.assemblies().stream()
                    .map(assembly -> new AssembledSource(this, assembly, texts))
                    .toList();
        }
        return modules;
    }
}
