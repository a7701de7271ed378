package i750.cli;

import i750.toolchain.build.Build;
import i750.toolchain.build.BuildOptions;
import i750.toolchain.build.Builder;
import i750.toolchain.build.Project;
import i750.toolchain.build.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "link",
        description = "Joins objects from `i750 asm -c` into a program, and checks it as a whole.",
        footer = {
            "  i750 link main.o tables.o -o codec.bin --map codec.map",
            "  i750 link main.o --emit c -o microcode.c"
        })
final class LinkCommand extends BaseCommand {

    @Parameters(paramLabel = "OBJECT", arity = "1..*", description = "Without an .entry, the first holds the entry.")
    private List<Path> objects = new ArrayList<>();

    @Mixin
    private OutputOptions results = new OutputOptions();

    @Override
    public Integer call() {
        Optional<Project> project = Project.around(objects.get(0), Sources.DISK);
        BuildOptions options = project.map(Project::options).orElse(BuildOptions.DEFAULT);
        Build build = Builder.build(objects, results.withWarnings(options), Sources.DISK);
        if (!results.report(build)) {
            return Main.FAILED;
        }
        results.write(results.forInput(objects.get(0)), build, project);
        return 0;
    }
}
