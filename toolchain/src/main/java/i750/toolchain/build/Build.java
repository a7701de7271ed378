package i750.toolchain.build;

import i750.assembler.Assembly;
import i750.assembler.object.ObjectFile;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.isa.image.Program;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What came of a build.
 *
 * @param program present if the build linked and there was no error
 * @param objects one for each input that was read and assembled without error
 * @param assemblies one for each microcode source that could be read, with errors or without: what editors ask
 * @param c the C sources, if there are any and they have no error. They make one object.
 * @param diagnostics errors and warnings
 * @param dependencies every file that was read
 */
public record Build(
        Optional<Program> program,
        List<ObjectFile> objects,
        List<Assembly> assemblies,
        Optional<CompiledC> c,
        List<Diagnostic> diagnostics,
        List<Path> dependencies) {

    public Build {
        objects = List.copyOf(objects);
        assemblies = List.copyOf(assemblies);
        diagnostics = List.copyOf(diagnostics);
        dependencies = List.copyOf(dependencies);
    }

    public boolean failed() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** Whether some packed block's words only stand in. Such a build may have no program, and yet no error. */
    public boolean isProvisional() {
        return assemblies.stream().anyMatch(Assembly::isProvisional)
                || c.filter(compiled -> compiled.assembly().isProvisional()).isPresent();
    }

    /**
     * The program.
     *
     * @throws InputException with every diagnostic, if there is none
     */
    public Program programOrThrow() {
        return program.orElseThrow(() -> new InputException(diagnostics));
    }
}
