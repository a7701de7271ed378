package i750.cli;

import i750.assembler.pack.PackMode;
import i750.toolchain.build.BuildOptions;
import i750.toolchain.build.PlainText;
import i750.toolchain.build.Project;
import i750.toolchain.build.Sources;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "pack",
        description =
                "Prints a source with each packed block replaced by plain lines, which assemble to the same words.",
        footer = {"  i750 pack filter.uc", "  i750 pack filter.uc -D TAPS=5 > by-hand.uc"})
final class PackCommand extends BaseCommand {

    @Parameters(paramLabel = "FILE", description = "A source.")
    private Path file = Path.of("");

    @Mixin
    private SourceOptions reading = new SourceOptions();

    @Option(names = "--no-pack", description = PackOption.NO_PACK)
    private boolean inOrder;

    @Override
    public Integer call() {
        BuildOptions base =
                Project.around(file, Sources.DISK).map(Project::options).orElse(BuildOptions.DEFAULT);
        out().print(PlainText.of(
                file, reading.over(base), inOrder ? Sources.DISK.packing(PackMode.NONE) : Sources.DISK));
        return 0;
    }
}
