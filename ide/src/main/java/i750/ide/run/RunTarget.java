package i750.ide.run;

import i750.common.file.InputFiles;
import i750.debugger.launch.Launch;
import i750.ide.files.Folders;
import i750.toolchain.binary.BinarySource;
import i750.toolchain.build.Project;
import i750.toolchain.build.Sources;
import i750.toolchain.run.ScriptFiles;
import i750.toolchain.run.Scripts;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a run is of.
 *
 * @param onlyCase the one case of a script to run; empty for all
 */
public record RunTarget(Path file, Optional<String> onlyCase) {
    public RunTarget(Path file) {
        this(file, Optional.empty());
    }

    /**
     * What Run means while a file is in front. A script is run itself. For a source, it is a script in its folder or
     * its project's that loads it, the one of the same name first; with no such script, the bare program.
     */
    static RunTarget of(Path file, Sources sources) {
        if (InputFiles.hasExtension(file, Scripts.EXTENSION)) {
            return new RunTarget(file);
        }
        Path folder = file.resolveSibling("");
        Optional<Path> project = Project.locate(folder, sources);
        Comparator<Path> namesakeFirst =
                Comparator.comparing(script -> !stem(script).equals(stem(file)));
        List<Path> scripts = Stream.concat(Stream.of(folder), project.map(found -> found.resolveSibling("")).stream())
                .flatMap(RunTarget::scripts)
                .sorted(namesakeFirst)
                .toList();
        Stream<Path> loading = Stream.of(
                        Optional.of(file), project, BinarySource.named(file).map(BinarySource::binary))
                .flatMap(Optional::stream)
                .flatMap(loaded -> scripts.stream().filter(script -> ScriptFiles.uses(script, loaded, sources)));
        Stream<Path> any = InputFiles.hasExtension(file, ".inc") || InputFiles.hasExtension(file, ".h")
                ? scripts.stream()
                : Stream.empty();
        return new RunTarget(Stream.concat(loading, any).findFirst().orElse(file));
    }

    public String title() {
        return file.getFileName() + onlyCase.map(name -> ": " + name).orElse("");
    }

    /** How to start it from the editor's texts.  */
    Launch launch(Map<Path, String> texts) {
        Launch launch = new Launch(file).sources(Sources.withBuffers(texts)).live();
        onlyCase.ifPresent(launch::onlyCase);
        return launch;
    }

    private static Stream<Path> scripts(Path folder) {
        return Folders.entries(folder).stream().filter(file -> InputFiles.hasExtension(file, Scripts.EXTENSION));
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }
}
