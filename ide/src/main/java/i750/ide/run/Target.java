package i750.ide.run;

import i750.common.file.InputFiles;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.ide.files.FileType;
import i750.ide.files.Folders;
import i750.simulator.script.Literals;
import i750.simulator.script.Script;
import i750.simulator.script.ScriptReader;
import i750.simulator.script.Statement;
import i750.toolchain.build.Project;
import i750.toolchain.build.Sources;
import i750.toolchain.debug.Launch;
import i750.toolchain.play.ClipScript;
import i750.toolchain.run.Scripts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a run is of.
 *
 * @param onlyCase the one case of a script to run; empty for all
 */
public record Target(Path file, Optional<String> onlyCase) {
    public Target(Path file) {
        this(file, Optional.empty());
    }

    /**
     * What Run means while a file is in front. A script is run itself. For a source, it is a script in its folder or
     * its project's that loads it, the one of the same name first; with no such script, the bare program.
     */
    static Target of(Path file, Sources sources) {
        if (InputFiles.hasExtension(file, Scripts.EXTENSION)) {
            return new Target(file);
        }
        Path folder = file.resolveSibling("");
        Optional<Path> project = Project.locate(folder, sources);
        Comparator<Path> namesakeFirst =
                Comparator.comparing(script -> !stem(script).equals(stem(file)));
        List<Path> scripts = Stream.concat(Stream.of(folder), project.map(found -> found.resolveSibling("")).stream())
                .flatMap(Target::scripts)
                .sorted(namesakeFirst)
                .toList();
        Stream<Path> loading = Stream.concat(Stream.of(file), project.stream())
                .flatMap(loaded -> scripts.stream().filter(script -> uses(script, loaded, sources)));
        Stream<Path> any = InputFiles.hasExtension(file, ".inc") ? scripts.stream() : Stream.empty();
        return new Target(Stream.concat(loading, any).findFirst().orElse(file));
    }

    public String title() {
        return file.getFileName() + onlyCase.map(name -> ": " + name).orElse("");
    }

    /** How to start it from the editor's texts. It reads files, so it is not for the JavaFX thread. */
    Launch launch(Map<Path, String> texts) {
        Map<Path, String> buffers = new HashMap<>(texts);
        Path launched = file;
        // Launch can write a clip's script itself, but would then build the decoder from the disk.
        if (FileType.of(file) == FileType.CLIP) {
            launched = Path.of(file + Scripts.EXTENSION);
            buffers.put(launched, ClipScript.of(file));
        }
        Launch launch = new Launch(launched).sources(Sources.withBuffers(buffers));
        onlyCase.ifPresent(launch::onlyCase);
        return launch;
    }

    private static Stream<Path> scripts(Path folder) {
        return Folders.entries(folder).stream().filter(file -> InputFiles.hasExtension(file, Scripts.EXTENSION));
    }

    /** Whether a script loads or includes a file. As under DOS, a name in the wrong case will do. */
    private static boolean uses(Path path, Path file, Sources sources) {
        Script script = ScriptReader.read(text(path, sources), included -> text(included, sources));
        return Stream.concat(
                        script.cases().stream().flatMap(each -> each.statements().stream()),
                        script.definitions().values().stream())
                .flatMap(statement -> files(statement).stream())
                .anyMatch(used -> used.normalize().toString().equalsIgnoreCase(file.toString()));
    }

    /** The file that a statement stands in, and those that it makes a program of. */
    private static List<Path> files(Statement statement) {
        Stream<Path> programs = statement.words("FILE").stream().map(Literals::input);
        try {
            return Stream.concat(Stream.of(Path.of(statement.span().file())), programs)
                    .toList();
        } catch (InputException e) {
            return List.of();
        }
    }

    /** Empty for what cannot be read, and for a device or a pipe, which could keep the window waiting. */
    private static Source text(Path file, Sources sources) {
        Source nothing = new Source(file.toString(), "");
        try {
            return Files.isRegularFile(file) ? sources.read(file) : nothing;
        } catch (InputException e) {
            return nothing;
        }
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }
}
