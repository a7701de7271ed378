package i750.cli;

import i750.toolchain.Sample;
import i750.toolchain.build.NewProject;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "new",
        description = "Makes a working project: i750.toml, a program, and a host script that tests it.",
        footer = {"  i750 new filter && cd filter && i750 asm && i750 test .", "  i750 new --sample mandelbrot fractal"
        })
final class NewCommand extends BaseCommand {

    @Parameters(paramLabel = "DIR", description = "The project's folder. No file in it is replaced.")
    private Path folder = Path.of("");

    @Option(names = "--sample", paramLabel = "NAME", description = "Copy this sample there. A wrong name lists them.")
    private @Nullable String sample;

    @Option(names = "--c", description = "Write the program in C.")
    private boolean isInC;

    @Override
    public Integer call() {
        if (sample != null && isInC) {
            throw wrong("--c and --sample each choose the program: give one");
        }
        if (sample != null) {
            Sample chosen = Sample.named(sample);
            NewProject.copy(chosen, folder).forEach(file -> out().println("wrote " + file));
            out().println("In that folder, `i750 run " + chosen.script().getFileName() + "` runs it.");
            return 0;
        }
        List<Path> files = isInC ? NewProject.createInC(folder) : NewProject.create(folder);
        files.forEach(file -> out().println("wrote " + file));
        out().println("In that folder, `i750 asm` builds it and `i750 test .` tests it.");
        return 0;
    }
}
