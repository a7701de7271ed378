package i750.cli;

import i750.common.text.InputException;
import i750.ide.Ide;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "ide",
        description = "Opens the desktop IDE: an editor, a debugger and views of the whole board.",
        footer = {"  i750 ide", "  i750 ide samples/mandelbrot", "  i750 ide clip.avi"})
final class IdeCommand extends BaseCommand {

    @Parameters(
            arity = "0..1",
            paramLabel = "PATH",
            description = "A folder, source, host script, .bin, snapshot or AVI clip. Without it, the start page.")
    private @Nullable Path path;

    @Override
    public Integer call() {
        if (path != null && !Files.exists(path)) {
            throw new InputException(path.toString(), "there is no such file or folder");
        }
        return WindowOpener.open(err(), () -> Ide.run(path));
    }
}
