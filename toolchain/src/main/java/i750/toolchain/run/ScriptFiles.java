package i750.toolchain.run;

import i750.common.text.InputException;
import i750.common.text.Source;
import i750.host.script.Script;
import i750.host.script.ScriptReader;
import i750.host.script.ScriptStatement;
import i750.toolchain.build.Sources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Says which files a script uses, without running it. */
public final class ScriptFiles {
    private ScriptFiles() {}

    /** Whether a script loads or includes a file. As under DOS, a name in the wrong case will do. */
    public static boolean uses(Path path, Path file, Sources sources) {
        Script script = ScriptReader.read(text(path, sources), included -> text(included, sources));
        return Stream.concat(
                        script.cases().stream().flatMap(each -> each.statements().stream()),
                        script.definitions().values().stream())
                .flatMap(statement -> files(statement).stream())
                .anyMatch(used -> used.normalize().toString().equalsIgnoreCase(file.toString()));
    }

    /** The file that a statement stands in, and those that it makes a program of. */
    private static List<Path> files(ScriptStatement statement) {

        try {
            return Stream.concat(Stream.of(Path.of(statement.span().file())), statement.programFiles().stream())
                    .toList();
        } catch (InputException e) {
            return List.of();
        }
    }

    /** Empty for what cannot be read, and for a device or a pipe, which could keep the caller waiting. */
    private static Source text(Path file, Sources sources) {
        Source nothing = new Source(file.toString(), "");
        try {
            return Files.isRegularFile(file) ? sources.read(file) : nothing;
        } catch (InputException e) {
            return nothing;
        }
    }
}
