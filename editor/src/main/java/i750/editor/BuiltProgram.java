package i750.editor;

import i750.common.text.Diagnostic;
import i750.toolchain.build.Build;
import i750.toolchain.build.BuildOptions;
import i750.toolchain.build.Builder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One build, with what editors ask of it worked out when they first do. */
final class BuiltProgram {
    final BuildPlan plan;
    final BuildOptions options;
    final Build build;

    /** Those of the build or, if the project file has mistakes, those. */
    final List<Diagnostic> diagnostics;

    private final FileTexts texts;
    private final Stamps stamps;
    private @Nullable List<AssembledSource> modules;

    BuiltProgram(BuildPlan plan, Projects.Reading project, FileTexts texts) {
        this.plan = plan;
        this.texts = texts;
        options = project.options();
        build = plan.links()
                ? Builder.build(plan.files(), options, texts.sources())
                : Builder.assemble(plan.files(), options, texts.sources());
        diagnostics = project.errors().isEmpty() ? build.diagnostics() : project.errors();
        stamps = new Stamps(texts);
        Stream.concat(build.dependencies().stream(), Stream.ofNullable(plan.project()))
                .forEach(stamps::watch);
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
