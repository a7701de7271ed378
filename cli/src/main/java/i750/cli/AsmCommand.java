package i750.cli;

import i750.assembler.object.ObjectCodec;
import i750.toolchain.build.Build;
import i750.toolchain.build.BuildOptions;
import i750.toolchain.build.Builder;
import i750.toolchain.build.FileKind;
import i750.toolchain.build.Outputs;
import i750.toolchain.build.Project;
import i750.toolchain.build.Sources;
import i750.toolchain.build.StoredFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "asm",
        description =
                "Compiles C, and assembles, checks and links microcode. With no FILE it builds the nearest i750.toml.",
        footer = {
            "  i750 asm",
            "  i750 asm filter.uc tables.uc -o filter.bin --listing filter.lst",
            "  i750 asm filter.uc --emit hex -I include -D WIDTH=320 -Werror",
            "  i750 asm -S -Os blur.c",
            "  i750 asm -c filter.uc --depfile filter.d"
        })
final class AsmCommand extends BaseCommand {

    @Parameters(paramLabel = "FILE", description = "Sources and objects, or one project's folder or i750.toml.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "-c", description = "Write an object for each source, and do not link.")
    private boolean objectsOnly;

    @Option(names = "-S", description = "Write the packed blocks that the C becomes, as a .uc file, and no program.")
    private boolean loweredOnly;

    @Mixin
    private SourceOptions reading = new SourceOptions();

    @Mixin
    private PackOption pack = new PackOption();

    @Mixin
    private OutputOptions results = new OutputOptions();

    @Override
    public Integer call() {

        Path projectFile = namedProject();
        Optional<Project> project = projectFile != null
                ? Optional.of(Project.read(projectFile, Sources.DISK))
                : Project.around(files.get(0), Sources.DISK);
        BuildOptions options =
                results.withWarnings(reading.over(project.map(Project::options).orElse(BuildOptions.DEFAULT)));
        List<Path> inputs = projectFile != null ? project.orElseThrow().requireSources() : files;
        if (loweredOnly) {
            return writeLowered(inputs, options, project);
        }
        if (objectsOnly) {
            List<Path> objects = objectPaths(inputs);
            Build build = Builder.assemble(inputs, options, pack.sources());
            if (!results.report(build)) {
                return Main.FAILED;
            }
            results.name(Outputs.writeObjects(build, objects, results.depfile, OutputOptions.inputs(build, project)));
            return 0;
        }
        Build build = Builder.build(inputs, options, pack.sources());
        if (!results.report(build)) {
            return Main.FAILED;
        }
        Outputs outputs =
                projectFile != null ? results.over(project.orElseThrow().outputs()) : results.forInput(inputs.get(0));
        results.write(outputs, build, project);
        return 0;
    }

    /** A program that does not fit or link is written too: that is when the text is most wanted. */
    private int writeLowered(List<Path> inputs, BuildOptions options, Optional<Project> project) {
        Path first = inputs.stream().filter(FileKind::isC).findFirst().orElseThrow(() -> wrong("-S needs a .c source"));
        if (objectsOnly
                || results.emit != null
                || results.listing != null
                || results.map != null
                || results.depfile != null) {
            throw wrong(
                    "-S writes only the .uc file, so it does not go with -c, --emit, --listing, --map or --depfile");
        }
        Build build = Builder.build(inputs, options, pack.sources());
        if (inputs.size() == 1 && build.c().filter(c -> !c.lowered().hasEntry()).isPresent()) {
            build = Builder.assemble(inputs, options, pack.sources());
        }
        boolean isWhole = results.report(build);
        if (build.c().isPresent()) {
            Path path = results.output != null ? results.output : StoredFiles.withExtension(first, ".uc");
            results.name(Outputs.writeLowered(build, path, OutputOptions.inputs(build, project)));
        }
        return isWhole ? 0 : Main.FAILED;
    }

    /** The project file, if the call is for a whole project. */
    private @Nullable Path namedProject() {
        if (files.isEmpty()) {
            return Project.locate(Path.of(""), Sources.DISK)
                    .orElseThrow(() ->
                            wrong("name a source, or run this in a project: there is no i750.toml here or above"));
        }
        return files.size() == 1 ? Project.namedBy(files.get(0), Sources.DISK).orElse(null) : null;
    }

    private List<Path> objectPaths(List<Path> sources) {
        if (results.emit != null || results.listing != null || results.map != null) {
            throw wrong("--emit, --listing and --map need addresses, so they go with `i750 link`, not with -c");
        }
        if (results.output != null) {
            if (sources.size() > 1) {
                throw wrong("-c writes one object for each source, so -o needs exactly one source");
            }
            return List.of(results.output);
        }
        return sources.stream()
                .map(source -> StoredFiles.withExtension(source, ObjectCodec.EXTENSION))
                .toList();
    }
}
