package i750.cli;

import i750.common.file.FileErrors;
import i750.common.file.InputFiles;
import i750.common.file.OutputFiles;
import i750.common.text.InputException;
import i750.toolchain.build.Formatting;
import i750.toolchain.build.Project;
import i750.toolchain.build.Sources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fmt",
        description = "Lays sources out in the house style. A file with syntax errors is left alone.",
        footer = {"  i750 fmt filter.uc", "  i750 fmt --check ."})
final class FmtCommand extends BaseCommand {

    @Parameters(
            paramLabel = "PATH",
            description = "Sources, or folders of .uc and .inc files; by default the nearest project's folder.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--check", description = "Change nothing; name the files that would change, and exit 1 if any.")
    private boolean check;

    @Override
    public Integer call() {
        boolean sound = true;
        for (Path path : paths.isEmpty() ? List.of(projectFolder()) : paths) {
            for (Path file : Files.isDirectory(path) ? sourcesIn(path) : List.of(path)) {
                sound &= format(file);
            }
        }
        return sound ? 0 : Main.FAILED;
    }

    private Path projectFolder() {
        return Project.locate(Path.of(""), Sources.DISK)
                .orElseThrow(() -> wrong("name a source or a folder: there is no i750.toml here or above"))
                .resolveSibling("");
    }

    private static List<Path> sourcesIn(Path folder) {
        try (Stream<Path> all = Files.walk(folder.resolve("."))) {
            return all.filter(file -> InputFiles.hasExtension(file, ".uc") || InputFiles.hasExtension(file, ".inc"))
                    .filter(Files::isRegularFile)
                    .map(Path::normalize)
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw FileErrors.reading(folder, e);
        } catch (UncheckedIOException e) {
            throw FileErrors.reading(folder, Objects.requireNonNull(e.getCause()));
        }
    }

    private boolean format(Path file) {
        try {
            Optional<byte[]> changed = Formatting.changed(file);
            if (changed.isPresent() && check) {
                out().println(file + " is not formatted");
                return false;
            }
            changed.ifPresent(bytes -> OutputFiles.saveEdit(file, bytes));
            return true;
        } catch (InputException e) {
            err().print(e.getMessage());
            return false;
        }
    }
}
